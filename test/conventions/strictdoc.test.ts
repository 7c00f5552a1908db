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

const [SYSTEM, SOFTWARE, DOOR] = ['docs/system.sdoc', 'docs/software.sdoc', 'docs/door.sdoc'];
const MARKER = '@relation(KLN-2, scope=function)';
const COVERED = { 'SYS-1': 'covered', 'KLN-1': 'covered', 'KLN-2': 'covered' };
const kiln = () => example('strictdoc');
/** The text starts on line 4. */
const withDoor = (text) => kiln().write(DOOR, `[DOCUMENT]\nTITLE: Door\n\n${text}\n`);
const related = (type, value) => `[REQUIREMENT]\nUID: DOOR-1\nRELATIONS:\n- TYPE: ${type}\n  VALUE: ${value}`;

testExample('strictdoc', {
  definitions: [
    'SEC-FIRING system.sdoc:5',
    'SYS-1! system.sdoc:9',
    'KLN-1! software.sdoc:5',
    'KLN-2! software.sdoc:15',
  ],
  heat: 'KLN-1',
  cool: 'KLN-2',
  top: 'SYS-1',
  title: 'Heat ramp',
});

test.each([
  ['[SAFETY_GOAL]\nUID: DOOR-1', { 'DOOR-1': 'uncovered' }],
  ['[[COMPOSITE_REQUIREMENT]]\nUID: door.lock\n\n[[/COMPOSITE_REQUIREMENT]]', { 'door.lock': 'uncovered' }],
  ['[SECTION]\nUID: DOOR-1\nTITLE: Door\n\n[/SECTION]', {}],
  ['[TEXT]\nUID: DOOR-1\nSTATEMENT: A remark.', {}],
  ['[REQUIREMENT]\nUID: DOOR-1\nSTATUS: Deprecated', {}],
  ['[TEXT]\nSTATEMENT: >>>\n[REQUIREMENT]\nUID: DOOR-1\n<<<', {}],
  [
    '[GRAMMAR]\nELEMENTS:\n- TAG: REQUIREMENT\n  FIELDS:\n  - TITLE: UID\n    TYPE: String\n  RELATIONS:\n  - TYPE: Parent',
    {},
  ],
])('%j adds the requirements %j', async (text, added) => {
  const p = withDoor(text);
  expect([await statuses(p), findings(p, /^not-/)]).toEqual([{ ...COVERED, ...added }, []]);
});

test('a requirement with no UID is noted', () => {
  expect(withDoor('[REQUIREMENT]\nSTATEMENT: It shall lock.').lint().summary.notes).toEqual([
    `coverage was not checked for 1 item with no ID, in ${DOOR}`,
  ]);
});

test.each([
  [related('Parent', 'SYS-9'), ['error unknown-id door.sdoc:8']],
  [related('Child', 'KLN-9'), ['error unknown-id door.sdoc:8']],
  [related('Parent', 'SYS-01'), ['error unknown-id door.sdoc:8']],
  [related('Parent', 'DOOR-1'), ['error dependency-cycle door.sdoc:8']],
  [related('File', 'src/door.ts'), ['error broken-reference door.sdoc:8']],
  ['[REQUIREMENT]\nUID: KLN-1\nTITLE: Lock', ['error duplicate-id software.sdoc:5']],
  ['[TEXT]\nSTATEMENT: See [LINK: SEC-FIRING] and [LINK: SEC-GLAZE].', ['error unknown-id door.sdoc:5']],
  ['[TEXT]\nSTATEMENT: >>>\n[ANCHOR: hinge, The hinge]\n\nSee [LINK: hinge].\n<<<', []],
])('%j gives %j', (text, faults) => expect(findings(withDoor(text), /^not-/)).toEqual(faults));

test('a Child relation points down the chain', async () => {
  const p = withDoor(related('Child', 'SYS-1'));
  expect([findings(p), await above(p, 'SYS-1'), await statuses(p)]).toEqual([
    [],
    ['DOOR-1'],
    { ...COVERED, 'DOOR-1': 'covered' },
  ]);
});

test('an uncovered item leaves all above it uncovered, and has the only findings', async () => {
  const p = withDoor(related('Parent', 'SYS-1'));
  expect(findings(p)).toEqual(['warning not-implemented door.sdoc:5', 'warning not-validated door.sdoc:5']);
  expect(await statuses(p)).toEqual({ ...COVERED, 'SYS-1': 'uncovered', 'DOOR-1': 'uncovered' });
});

test('a File relation covers', async () => {
  const p = withDoor(`${related('File', 'src/door.ts')}\n- TYPE: File\n  VALUE: ${TEST}`).write(
    'src/door.ts',
    'lock();\n',
  );
  expect([findings(p), (await statuses(p))['DOOR-1']]).toEqual([[], 'covered']);
  expect((await p.json('impact', 'DOOR-1')).tests).toEqual([TEST]);
});

test.each([
  '@relation(KLN-2)',
  '@relation{KLN-2, scope=file}',
  '@relation(KLN-1, KLN-2, scope=function, role=Implementation)',
  '@relation(KLN-1,\n//   KLN-2, scope=function)',
  '@relation(KLN-2, scope=range_start)\nf();\n// @relation(KLN-2, scope=range_end)',
])('%j covers', (marker) => expect(findings(kiln().edit(CODE, MARKER, marker))).toEqual([]));

test.each([
  ['@relation(KLN-9, scope=function)', ['error unknown-id kiln.ts:4']],
  ['@relation(scope=file)', ['error malformed-item kiln.ts:4']],
  ['@relation(fields: [potId], references: [id])', []],
])('%j covers nothing', (marker, faults) => {
  expect(findings(kiln().edit(CODE, MARKER, marker))).toEqual(['warning not-implemented software.sdoc:15', ...faults]);
});

test('a marker that is never closed is malformed', () =>
  expectMalformed(
    kiln().edit(CODE, MARKER, '@relation(KLN-2, scope=function'),
    'kiln.ts:4',
    '@relation(UID, scope=file)',
  ));

test.each([
  ['[REQUIREMENT]\nUID:', 5, 'UID is empty'],
  ['[TEXT]\n\n[REQUIREMENT\nTITLE: Lock', 6, 'neither a [NODE] nor a FIELD'],
  ['[TEXT]\nIt shall lock.', 5, 'neither a [NODE] nor a FIELD'],
  ['[TEXT]\nSTATEMENT: >>>\nIt shall lock.', 5, 'No <<< line'],
  [related('Sibling', 'SYS-1'), 7, 'Parent, Child or File'],
])('%j is malformed, and the rest is read', async (text, line, cause) => {
  const p = withDoor(`${text}\n\n[REQUIREMENT]\nUID: LID-1\nSTATEMENT: >>>\nIt shall shut.\n<<<`);
  expectMalformed(p, `door.sdoc:${line}`, cause);
  expect(await statuses(p)).toMatchObject({ ...COVERED, 'LID-1': 'uncovered' });
});

test('a broken header just after the [DOCUMENT] is malformed too', () =>
  expectMalformed(withDoor('[REQUIREMENT\nUID: DOOR-1'), 'door.sdoc:4', 'neither a [NODE] nor a FIELD'));

test('the Markdown form joins the same chain', async () => {
  const p = kiln().write(
    'docs/door.md',
    '# Door\n\n## Lock\n\n**UID**: DOOR-1 \\\n**Relations**: SYS-1\n\n**Statement**: It shall lock.\n',
  );
  expect([await above(p, 'DOOR-1'), (await statuses(p))['DOOR-1']]).toEqual([['SYS-1'], 'uncovered']);
});

test('a link to a retired item is reported', () => {
  const p = kiln().edit(SYSTEM, 'UID: SYS-1\n', 'UID: SYS-1\nSTATUS: Deprecated\n');
  expect(p.of('deprecated-reference').map(({ file, line }) => `${file}:${line}`)).toEqual([
    `${SOFTWARE}:12`,
    `${SOFTWARE}:20`,
  ]);
});

test.each([
  ['SYS-1', 'SYS-7'],
  ['KLN-1', 'heat.ramp'],
])('%s is renamed to %s', (from, to) => expectRename(kiln(), from, to));

test('tag writes a marker', () => expectTags(kiln(), 'KLN-2', MARKER, MARKER));

test('in Markdown, prose is the statement, and relations and links are checked', async () => {
  const relations = '- **Type**: Parent \\\n  **ID**: SYS-1\n- **Type**: Parent \\\n  **ID**: SYS-9';
  const p = kiln().write(
    'docs/door.md',
    `# Door\n\n## Lock\n\n**UID**: DOOR-1 \\\n**Relations**:\n${relations}\n\nIt locks. See [LINK: KLN-9].\n`,
  );
  expect([await above(p, 'DOOR-1'), (await statuses(p))['DOOR-1']]).toEqual([['SYS-1'], 'uncovered']);
  expect(findings(p, /^not-/)).toEqual(['error unknown-id door.md:10', 'error unknown-id door.md:12']);
});

test.each([
  ['@relation(DOOR-1, scope=file, role=Verifies)', 'unimplemented'],
  ['r[impl DOOR-1]', 'untested'],
  ['as in the marker @relation(DOOR-9)', 'uncovered'],
])('%j in code leaves an item %s', async (tag, status) => {
  const p = withDoor('[REQUIREMENT]\nUID: DOOR-1').write('src/door.rs', `// ${tag}\nfn lock() {}\n`);
  expect([(await statuses(p))['DOOR-1'], findings(p, /^not-/)]).toEqual([status, []]);
});

test.each([
  ['kiln.ts\n  FUNCTION: Kiln.heat', 'untested', []],
  ['src/kiln.ts\n  ROLE: Test', 'unimplemented', []],
  ['src/kiln.ts\n  FUNCTION: lock', 'uncovered', ['error broken-reference door.sdoc:8']],
])('the File relation %j leaves it %s', async (value, status, expected) => {
  const p = withDoor(related('File', value));
  expect([(await statuses(p))['DOOR-1'], findings(p, /^not-/)]).toEqual([status, expected]);
});
