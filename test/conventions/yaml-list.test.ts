import { expect, test } from 'vitest';
import { above, CODE, example, expectRename, expectTags, findings, statuses, testExample } from './notation.js';

const LIST = 'docs/requirements.yaml';
const COVERED = { KLN_0001: 'covered', KLN_0002: 'covered', KLN_0003: 'covered' };
const kiln = () => example('yaml-list');

testExample('yaml-list', {
  definitions: ['KLN_0001! requirements.yaml:2', 'KLN_0002! requirements.yaml:5', 'KLN_0003! requirements.yaml:8'],
  heat: 'KLN_0002',
  cool: 'KLN_0003',
  top: 'KLN_0001',
  title: 'Heat ramp',
});

test.each([
  ['reqs/door.yml', '- id: KLN_0004\n  text: It shall lock.\n', true],
  ['reqs/door.yml', '- title: Lock\n  req_id: "KLN_0004"\n', true],
  ['reqs/door.yml', 'KLN_0004:\n  title: Lock\n', true],
  ['reqs/door.yml', 'KLN_0004: It shall lock.\n', true],
  ['door.yml', 'safety_requirements:\n  - id: KLN_0004\n    title: Lock\n', true],
  ['reqs/door.yml', '- id: KLN_0004\n  title: Lock\n  status: deprecated\n', false],
  ['reqs/door.yml', 'risks:\n  - id: KLN_0004\n    title: Burns\n', false],
  ['reqs/traceability.yml', '- id: KLN_0004\n  title: Lock\n', false],
  ['config/sensors.yml', '- id: KLN_0004\n  name: Thermocouple\n', false],
])('%s with %j adds a requirement: %s', async (file, text, adds) => {
  expect(await statuses(kiln().write(file, text))).toEqual({ ...COVERED, ...(adds && { KLN_0004: 'uncovered' }) });
});

test('a list of flow maps is read', async () => {
  const p = kiln().write('reqs/door.yml', '- { id: KLN_0004, title: Lock }\n');
  expect(await statuses(p)).toEqual({ ...COVERED, KLN_0004: 'uncovered' });
});

const withChildren = (...ids) =>
  kiln().append(LIST, ids.map((id) => `  - id: ${id}\n    title: Step ${id}\n`).join(''));

test('a tag on a parent covers its dotted children, and one on a child covers that child', async () => {
  const p = withChildren('KLN_0003.1', 'KLN_0003.2').edit(CODE, 'KLN_0003', 'KLN_0003.1');
  expect(await statuses(p)).toMatchObject({ 'KLN_0003.1': 'covered', 'KLN_0003.2': 'unimplemented' });
});

test('an item is covered through refining items that have children', () => {
  expect(findings(withChildren('KLN_0002.1', 'KLN_0003.1'))).toEqual([]);
});

test('an item is not covered while a child of one that refines it is not', async () => {
  const p = withChildren('KLN_0002.1').edit(CODE, '// Implements: KLN_0002\n', '');
  expect((await statuses(p)).KLN_0001).toBe('unimplemented');
});

test.each(['parents: [KLN_0001]', 'derived_from: KLN_0001', 'refines:\n      - KLN_0001'])(
  '%j names the parent',
  async (link) => {
    expect(await above(kiln().edit(LIST, 'parent: KLN_0001', link), 'KLN_0002')).toEqual(['KLN_0001']);
  },
);

test.each([
  [LIST, 'parent: KLN_0001', 'parent: KLN_0009', 'error unknown-id requirements.yaml:7'],
  [
    LIST,
    '  - id: KLN_0003',
    '  - id: KLN_0002\n    title: Lock\n  - id: KLN_0003',
    'error duplicate-id requirements.yaml:8',
  ],
  [CODE, 'KLN_0002', 'KLN_0002, KLN_0009', 'error unknown-id kiln.ts:1'],
])('in %s, %j written as %j gives %s', (file, from, to, fault) => {
  expect(findings(kiln().edit(file, from, to))).toEqual([fault]);
});

test('an entry with no words is not passed over in silence', () => {
  const { findings, summary } = kiln().append(LIST, '  - id: KLN_0004\n').lint();
  expect([...findings.map(({ file }) => file), ...summary.notes].join()).toContain(LIST);
});

test('broken YAML is an error that names the cause, and other lists are read', async () => {
  const p = kiln().write('reqs/door.yml', '- id: KLN_0004\n  title: "Lock\n');
  expect(p.lint().findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { file: 'reqs/door.yml', message: expect.stringContaining('quote') },
  ]);
  expect(await statuses(p)).toMatchObject(COVERED);
});

test.each([
  ['KLN_0001', 'KLN_0007'],
  ['KLN_0002', 'KLN_0008'],
])('%s is renamed to %s', (from, to) => expectRename(kiln(), from, to));

test('tag writes a keyword', () => expectTags(kiln(), 'KLN_0003', 'Implements: KLN_0003', 'Validates: KLN_0003'));

test.each(['docs/req-schema.yaml', 'docs/07_REQ/checks.yaml', 'backup/requirements.yaml'])(
  '%s is no list',
  async (file) => {
    expect(await statuses(kiln().write(file, '- id: KLN_0009\n  title: Lock\n'))).toEqual(COVERED);
  },
);
