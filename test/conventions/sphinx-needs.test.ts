import { expect, test } from 'vitest';
import {
  above,
  CODE,
  example,
  expectMalformed,
  expectRename,
  expectTags,
  findings,
  statuses,
  TEST,
  testExample,
} from './notation.js';

const [RST, MYST] = ['docs/door.rst', 'docs/door.md'];
const COVERED = { REQ_KLN_1: 'covered', SPEC_KLN_1: 'covered', SPEC_KLN_2: 'covered' };
const LOCK = '.. req:: Lock\n   :id: REQ_DOOR_1\n';
const indented = (text) => text.replace(/^(?=.)/gm, '   ');
const kiln = () => example('sphinx-needs');

testExample('sphinx-needs', {
  definitions: ['REQ_KLN_1! requirements.rst:5', 'SPEC_KLN_1! requirements.rst:11', 'SPEC_KLN_2! cooling.md:4'],
  heat: 'SPEC_KLN_1',
  cool: 'SPEC_KLN_2',
  top: 'REQ_KLN_1',
  title: 'Heat ramp',
});

test.each([
  [RST, '.. safety_goal:: Lock\n   :id: REQ_DOOR_1\n', true],
  [RST, '.. req:: A title that\n   wraps\n   :id: REQ_DOOR_1\n', true],
  [RST, `.. only:: html\n\n${indented(LOCK)}`, true],
  [MYST, ':::{req} Lock\n:id: REQ_DOOR_1\n:::\n', true],
  [MYST, '```{req} Lock\n---\nid: REQ_DOOR_1\n---\nIt locks.\n```\n', true],
  [MYST, `\`\`\`{eval-rst}\n${LOCK}\`\`\`\n`, true],
  [RST, `${LOCK}   :status: deprecated\n`, false],
  [RST, `.. code-block:: rst\n\n${indented(LOCK)}`, false],
  [RST, `Write this::\n\n${indented(LOCK)}`, false],
  [RST, `..\n${indented(LOCK)}`, false],
  [RST, '.. figure:: door.png\n   :id: REQ_DOOR_1\n', false],
  [MYST, `\`\`\`rst\n${LOCK}\`\`\`\n`, false],
  [MYST, '````md\n```{req} Lock\n:id: REQ_DOOR_1\n```\n````\n', false],
])('%s with %j adds a requirement: %s', async (file, text, adds) => {
  const p = kiln().write(file, text);
  expect([await statuses(p), findings(p, /^not-/)]).toEqual([
    { ...COVERED, ...(adds && { REQ_DOOR_1: 'uncovered' }) },
    [],
  ]);
});

test.each([
  [':links: REQ_KLN_1, SPEC_KLN_1', ['REQ_KLN_1', 'SPEC_KLN_1']],
  [':links: REQ_KLN_1;\n      SPEC_KLN_1', ['REQ_KLN_1', 'SPEC_KLN_1']],
  [':verifies: SPEC_KLN_2', ['REQ_KLN_1', 'SPEC_KLN_2']],
  [':links: [[copy("links")]]', []],
  [':tags: REQ_KLN_1', []],
])('%j puts a test below %j', async (option, ids) => {
  const p = kiln().write(RST, `.. test:: Firing\n   :id: TC_1\n   ${option}\n`);
  expect([(await above(p, 'TC_1')).sort(), findings(p)]).toEqual([ids, ['warning not-validated door.rst:2']]);
});

test('a link from a requirement to a specification points down', async () => {
  const p = kiln().write(RST, `${LOCK}   :links: SPEC_KLN_2\n`);
  expect([findings(p), await statuses(p)]).toEqual([[], { ...COVERED, REQ_DOOR_1: 'covered' }]);
});

test.each([
  [`${LOCK}   :links: REQ_KLN_9\n`, ['error unknown-id door.rst:3']],
  [`${LOCK}   :links: IMPORTED_7\n`, ['warning unknown-id door.rst:3']],
  ['See :need:`REQ_KLN_1` and\n:need:`the ramp <SPEC_KLN_9>`.\n', ['error unknown-id door.rst:2']],
  [`${LOCK}\n   :np:\`(bolt) It has a bolt.\`\n\nSee :need:\`REQ_DOOR_1.bolt\`.\n`, []],
  ['.. req:: Lock\n   :id: REQ_KLN_1\n', ['error duplicate-id requirements.rst:5']],
  [`${LOCK}   :links: REQ_DOOR_2\n\n.. req:: Bolt\n   :id: REQ_DOOR_2\n   :links: REQ_DOOR_1\n`, []],
])('%j gives %j', (text, faults) => expect(findings(kiln().write(RST, text), /^not-/)).toEqual(faults));

test('needs that only link one another cover nothing', async () => {
  const p = kiln().write(
    RST,
    `${LOCK}   :links: REQ_DOOR_2\n\n.. req:: Bolt\n   :id: REQ_DOOR_2\n   :links: REQ_DOOR_1\n`,
  );
  expect(await statuses(p)).toEqual({ ...COVERED, REQ_DOOR_1: 'uncovered', REQ_DOOR_2: 'uncovered' });
});

test('an ID with no number can be cited', () => {
  const p = kiln().write(RST, '.. req:: Lock\n   :id: REQ_DOOR_LOCK\n');
  expect(
    findings(p.append(CODE, '// @requirement REQ_DOOR_LOCK\n').append(TEST, '// Validates: REQ_DOOR_LOCK\n')),
  ).toEqual([]);
});

test('an unknown ID in code is an error', () => {
  expect(findings(kiln().append(CODE, '// @requirement SPEC_KLN_9\n'))).toEqual(['error unknown-id kiln.ts:6']);
});

test.each([
  ['.. req:: Lock\n\n   It locks.\n', `coverage was not checked for 1 item with no ID, in ${RST}`],
  ['.. needimport:: needs.json\n', 'needimport'],
])('%j is noted', (text, note) => {
  expect(kiln().write(RST, text).lint().summary.notes).toEqual([expect.stringContaining(note)]);
});

test.each(['REQ DOOR 1', ''])('the ID %j is malformed, and the rest is read', async (id) => {
  const p = kiln().write(RST, `.. req:: Bolt\n   :id: ${id}\n\n${LOCK}`);
  expectMalformed(p, 'door.rst:2', ':id: is not valid');
  expect(await statuses(p)).toEqual({ ...COVERED, REQ_DOOR_1: 'uncovered' });
});

test('a need of a custom type, with a blank line before its ID, is not passed over in silence', () => {
  expect(JSON.stringify(kiln().write(RST, '.. sw_req:: Lock\n\n   :id: REQ_DOOR_1\n').lint())).toContain(RST);
});

test.each([
  ['REQ_KLN_1', 'REQ_KLN_7'],
  ['SPEC_KLN_2', 'SPEC_COOL_DOWN'],
])('%s is renamed to %s', (from, to) => expectRename(kiln(), from, to));

test('tag writes a keyword', () => expectTags(kiln(), 'SPEC_KLN_2', 'Implements: SPEC_KLN_2', 'Validates: SPEC_KLN_2'));

test.each([
  [`${LOCK}   :blocks: REQ_KLN_9\n`, ['warning unknown-id door.rst:3']],
  [`${LOCK}   :links: R_F4722\n`, ['warning unknown-id door.rst:3']],
  ['.. needextend:: REQ_KLN_1\n   :+links: REQ_KLN_9\n', ['error unknown-id door.rst:2']],
])('the links of %j are checked', (text, expected) =>
  expect(findings(kiln().write(RST, text), /^not-/)).toEqual(expected),
);

test.each(['@design SPEC_LOCK', 'Locks the door (SPEC_LOCK).'])('%j cites an ID with no number', async (tag) => {
  const p = kiln().write(RST, '.. spec:: Lock\n   :id: SPEC_LOCK\n').write('src/door.c', `// ${tag}\n`);
  expect((await statuses(p.config({ mentions: 'cover' }))).SPEC_LOCK).toBe('untested');
});
