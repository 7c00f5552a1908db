import { expect, test } from 'vitest';
import {
  above,
  CODE,
  example,
  expectMalformed,
  expectRefusal,
  expectTags,
  findings,
  statuses,
  TEST,
  testExample,
} from './notation.js';

const DOOR = 'reqs/sys/SYS002.yml';
const COVERED = { SYS001: 'covered', SDD001: 'covered', SDD002: 'covered' };
const kiln = () => example('doorstop');
const withDoor = (attributes) => kiln().write(DOOR, `${attributes}\ntext: The door shall lock.\n`);

testExample('doorstop', {
  definitions: ['SYS001! SYS001.yml:1', 'SDD001! SDD001.md:1', 'SDD002! SDD002.md:1'],
  heat: 'SDD001',
  cool: 'SDD002',
  top: 'SYS001',
  title: 'Heat ramp',
});

test.each([
  ['active: true', { SYS002: 'uncovered' }],
  ['active: false', {}],
  ['normative: false', {}],
])('an item with %j adds the requirements %j', async (attributes, added) => {
  expect(await statuses(withDoor(attributes))).toEqual({ ...COVERED, ...added });
});

test.each([
  [{ 'reqs/sys/door/SYS002.yml': 'text: Lock\n' }, { SYS002: 'uncovered' }],
  [{ 'reqs/sys/notes.yml': 'text: Lock\n' }, {}],
  [{ 'reqs/SYS002.yml': 'text: Lock\n' }, {}],
  [
    { 'gas/.doorstop.yml': 'settings:\n  prefix: GAS\n  sep: "-"\n', 'gas/GAS-valve.yml': 'text: Shut\n' },
    { 'GAS-valve': 'uncovered' },
  ],
  [
    { 'gas/.doorstop.yml': 'settings:\n  prefix: GAS\n', 'gas/.doorstop.skip': '', 'gas/GAS001.yml': 'text: Shut\n' },
    {},
  ],
])('%j adds the requirements %j', async (files, added) => {
  expect(await statuses(kiln().add(files))).toEqual({ ...COVERED, ...added });
});

test.each(['links:\n- SYS001', 'links: [SYS001]', 'links:\n- SYS001: c2l4dGVlbg==', 'links:\n- sys-1'])(
  '%j names the parent',
  async (links) => {
    const p = withDoor(links);
    expect([await above(p, 'SYS002'), (await statuses(p)).SYS001]).toEqual([['SYS001'], 'uncovered']);
  },
);

test.each([
  ['links:\n- SYS009', ['error unknown-id SYS002.yml:2']],
  ['links:\n- SYS002', ['error dependency-cycle SYS002.yml:2']],
  ['ref: lockTheDoor', ['warning broken-reference SYS002.yml:1']],
  ['references:\n- path: src/door.ts\n  type: file', ['error broken-reference SYS002.yml:2']],
  [`references:\n- path: ${CODE}\n  keyword: lock\n  type: file`, ['error broken-reference SYS002.yml:2']],
  ['active: false\nref: lockTheDoor', []],
])('%j gives %j', (attributes, faults) => expect(findings(withDoor(attributes), /^not-/)).toEqual(faults));

test.each([
  ['ref: kiln.ts', 'untested'],
  ['ref: function cool', 'untested'],
  ['ref: cools', 'unimplemented'],
  [`references:\n- path: ${CODE}\n- path: ${TEST}\n  keyword: cools`, 'covered'],
])('%j leaves the item %s', async (attributes, status) => {
  const p = withDoor(attributes);
  expect([(await statuses(p)).SYS002, findings(p, /^not-/)]).toEqual([status, []]);
});

test('a phrase is found in a file that holds no tag', async () => {
  const p = withDoor('ref: lockTheDoor').write('src/door.ts', 'export function lockTheDoor() {}\n');
  expect(findings(p)).toEqual(['warning not-validated SYS002.yml:1']);
});

test('a test case needs no code, and is real among the tests', async () => {
  const p = kiln().add({
    'tests/cases/.doorstop.yml': 'settings:\n  prefix: TST\n  parent: SDD\n',
    'tests/cases/TST001.yml': 'links: [SDD001]\nref: cools\ntext: Fire a load.\n',
  });
  expect([findings(p), await statuses(p)]).toEqual([[], { ...COVERED, TST001: 'covered' }]);
});

test('a review stamp is no change to the text', async () => {
  const p = kiln().commit();
  const changed = async () => (await p.json('impact', '--since', 'HEAD')).changed;
  p.append('reqs/sys/SYS001.yml', 'reviewed: c2l4dGVlbg==\n');
  expect(await changed()).toEqual([]);
  p.edit('reqs/sys/SYS001.yml', 'pots', 'tiles');
  expect(await changed()).toEqual(['SYS001']);
});

test.each([
  ['', 1, 'no attributes'],
  ['links:\n- the safe firing\n', 2, 'names no UID'],
  ['links:\n- [SYS001]\n', 2, 'names no UID'],
])('%j is malformed, and the rest is read', async (text, line, cause) => {
  const p = kiln().write(DOOR, text);
  expectMalformed(p, `SYS002.yml:${line}`, cause);
  expect(await statuses(p)).toMatchObject(COVERED);
});

test.each([
  ['reqs/sys/SYS001.yml', 'links: []', 'links: ['],
  ['reqs/sdd/SDD001.md', 'active: true', 'active: [true'],
])('broken YAML in %s is one error, and what cites the item is not blamed', (file, from, to) => {
  expect(kiln().edit(file, from, to).lint().findings).toMatchObject([
    { file, severity: 'error', message: expect.stringMatching(/YAML|front matter/) },
  ]);
});

test('an item in the other format than its document has is not passed over in silence', () => {
  expect(JSON.stringify(kiln().write('reqs/sdd/SDD003.yml', 'text: Lock\n').lint())).toContain('SDD003');
});

test('rename refuses', () => expectRefusal(kiln(), ['rename', 'SDD001', 'SDD007'], 'Doorstop'));

test('tag writes a keyword', () => expectTags(kiln(), 'SDD002', 'Implements: SDD002', 'Validates: SDD002'));
