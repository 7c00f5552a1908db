import { expect, test } from 'vitest';
import { homes } from '../graph/inventory.js';
import { example, expectMalformed, expectRefusal, expectRename, findings, statuses } from './notation.js';

const [REQS, CASES] = ['docs/requirements.yml', 'docs/software_verification_cases.yml'];
const [CODE, TEST] = ['src/main/java/Kiln.java', 'src/test/java/KilnTest.java'];
const COVERED = { KLN_0001: 'covered', KLN_0002: 'covered', SVC_KLN_0001: 'covered', SVC_KLN_0002: 'covered' };
const kiln = () => example('reqstool');

test('the example is clean and covered', async () => {
  const p = kiln();
  expect(p.lint()).toMatchObject({ findings: [], summary: { notes: [] } });
  expect(await statuses(p)).toEqual(COVERED);
  expect(await homes(p)).toEqual([
    `KLN_0001 ${REQS}:7`,
    `KLN_0002 ${REQS}:11`,
    `SVC_KLN_0001 ${CASES}:2`,
    `SVC_KLN_0002 ${CASES}:6`,
  ]);
});

test('show, impact and graph reach a test through its case', async () => {
  const p = kiln();
  expect(await p.json('show', 'KLN_0001')).toMatchObject({
    title: 'Heat ramp',
    below: [{ id: 'SVC_KLN_0001' }],
    implementedBy: [{ file: CODE, line: 2 }],
    validatedBy: [{ file: TEST, line: 3, via: 'SVC_KLN_0001' }],
  });
  expect((await p.json('impact', 'KLN_0001')).tests).toEqual([TEST]);
  expect((await p.json('graph')).edges.map(({ from, to }) => `${from} > ${to}`).sort()).toEqual([
    `${REQS} > ${CASES}`,
    `${REQS} > ${CODE}`,
    `${CASES} > ${TEST}`,
  ]);
});

test('a case with no test leaves its requirement untested, and has the only finding', async () => {
  const p = kiln().edit(TEST, '@SVCs({"SVC_KLN_0001"})', '');
  expect(findings(p)).toEqual(['warning not-validated software_verification_cases.yml:2']);
  expect(await statuses(p)).toEqual({ ...COVERED, KLN_0001: 'untested', SVC_KLN_0001: 'uncovered' });
});

test.each(['@Requirements("KLN_0001")', '@Requirements({\n    "kiln:KLN_0002",\n    "kiln:KLN_0001"\n  })'])(
  '%j covers',
  (annotation) => expect(findings(kiln().edit(CODE, '@Requirements({"KLN_0001"})', annotation))).toEqual([]),
);

test('an annotation may be written with its package', () => {
  expect(findings(kiln().edit(CODE, '@Requirements', '@org.example.Requirements'))).toEqual([]);
});

test.each([
  ['kiln.py', '@Requirements("kiln:KLN_0001")\ndef heat():\n    pass\n'],
  ['kiln.ts', '/** @Requirements KLN_0001 */\nexport function heat() {}\n'],
])('%s covers with %j', (file, text) => {
  expect(findings(kiln().edit(CODE, '@Requirements({"KLN_0001"})', '').write(`src/${file}`, text))).toEqual([]);
});

test.each([
  ['KLN_0009', ['error unknown-id Kiln.java:2']],
  ['kiln:KLN_0009', ['error unknown-id Kiln.java:2']],
  ['wheel:KLN_0001', []],
])('%s covers nothing', (id, faults) => {
  expect(findings(kiln().edit(CODE, 'KLN_0001', id))).toEqual([
    'warning not-implemented requirements.yml:7',
    ...faults,
  ]);
});

test('a case that names an unknown requirement is an error', () => {
  expect(findings(kiln().edit(CASES, '[KLN_0001]', '[KLN_0009]'))).toEqual([
    'warning not-validated requirements.yml:7',
    'error unknown-id software_verification_cases.yml:4',
  ]);
});

test.each([
  ['id: KLN_0003', ['warning not-implemented requirements.yml:15', 'warning not-validated requirements.yml:15']],
  ['id: KLN_0003\n    implementation: N/A', ['warning not-validated requirements.yml:15']],
  ['id: KLN_0003\n    lifecycle:\n      state: obsolete', []],
  ['id: KLN_0001', ['error duplicate-id requirements.yml:15']],
])('a further entry with %j gives %j', (entry, faults) => {
  expect(findings(kiln().append(REQS, `  - ${entry}\n    title: Lock\n`))).toEqual(faults);
});

test('a manual case needs no test of its own', () => {
  const p = kiln().append(
    CASES,
    '  - id: SVC_KLN_0003\n    requirement_ids: [KLN_0001]\n    verification: manual-test\n',
  );
  expect(findings(p)).toEqual([]);
});

test('a requirement that only a manual case verifies is not told to get a test', () => {
  const p = kiln().edit(CASES, 'automated-test', 'manual-test').edit(TEST, '@SVCs({"SVC_KLN_0001"})', '');
  expect(findings(p)).toEqual([]);
});

test('two projects may give out one ID, and the urn tells them apart', async () => {
  const p = kiln().write(
    'wheel/requirements.yml',
    'metadata:\n  urn: wheel\nrequirements:\n  - id: KLN_0002\n    title: Spin\n',
  );
  const { references } = await p.json('show');
  expect([p.of('duplicate-id'), references.find(({ file, line }) => file === CODE && line === 5).target.file]).toEqual([
    [],
    REQS,
  ]);
});

test('an entry with no id is malformed, and the rest is read', async () => {
  const p = kiln().edit(REQS, 'requirements:\n', 'requirements:\n  - title: Lock\n');
  expectMalformed(p, 'requirements.yml:7', 'no id');
  expect(await statuses(p)).toEqual(COVERED);
});

test('rename changes the lists and the annotations', () => expectRename(kiln(), 'SVC_KLN_0002', 'SVC_KLN_0007'));

test('rename leaves an ID alone that ends with the old one', async () => {
  const p = kiln();
  await p.run('rename', 'KLN_0002', 'KLN_0007');
  expect([findings(p), p.read(CASES).match(/\w+_000[27]/g)]).toEqual([[], ['SVC_KLN_0002', 'KLN_0007']]);
  expect(p.read(CODE)).toContain('"kiln:KLN_0007"');
});

test('tag refuses', () => expectRefusal(kiln(), ['tag', 'KLN_0001', CODE], 'reqstool'));

test('a JSDoc comment tags with no brackets', async () => {
  const p = kiln()
    .edit(TEST, '@SVCs({"SVC_KLN_0001"})', '/** @SVCs SVC_KLN_0001, SVC_KLN_0009 */')
    .edit(CODE, '@Requirements({"KLN_0001"})', '/** @Requirements kiln:KLN_0001 */ // not @SVCs here');
  expect([await statuses(p), findings(p)]).toEqual([COVERED, ['error unknown-id KilnTest.java:3']]);
});
