import { expect, test } from 'vitest';
import { CODE, example, expectRename, expectTags, findings, statuses, testExample } from './notation.js';

const REQS = '.planning/REQUIREMENTS.md';
const COVERED = { 'HEAT-01': 'covered', 'COOL-01': 'covered' };
const LOCK = '- [ ] **DOOR-01**: The door locks\n';
const kiln = () => example('gsd');

testExample('gsd', {
  definitions: [
    'HEAT-01! REQUIREMENTS.md:7',
    'COOL-01! REQUIREMENTS.md:11',
    'GLAZE-01 REQUIREMENTS.md:15',
    'GAS-01 REQUIREMENTS.md:19',
    '01-CONTEXT/D-01 01-CONTEXT.md:7',
    '01-CONTEXT/D-02 01-CONTEXT.md:8',
    '02-CONTEXT/D-01 02-CONTEXT.md:7',
    '02-CONTEXT/D-02 02-CONTEXT.md:8',
  ],
  heat: 'HEAT-01',
  cool: 'COOL-01',
  title: 'The potter can set a ramp in degrees an hour',
});

test.each([
  [`### Notes\n\n${LOCK}`, true],
  [`### Deferred start\n\n${LOCK}`, true],
  [`## v1.1 Requirements\n\n${LOCK.replace('[ ]', '[x]')}`, true],
  [`## v1.1 Requirements\n\n${LOCK}`, false],
  [`### Deferred\n\n${LOCK}`, false],
  [`## Future Requirements\n\n${LOCK}`, false],
])('%j needs coverage: %s', async (section, needs) => {
  const p = kiln().edit(REQS, '## v2', `${section}\n## v2`);
  expect(await statuses(p)).toEqual({ ...COVERED, ...(needs && { 'DOOR-01': 'uncovered' }) });
});

test('the Traceability table does not keep a dropped requirement alive', async () => {
  const p = kiln().edit(REQS, '**COOL-01**', '**COOL-02**');
  expect(p.of('unknown-id').map(({ file, line }) => `${file}:${line}`)).toEqual(expect.arrayContaining([`${CODE}:4`]));
  expect(await statuses(p)).toEqual({ 'HEAT-01': 'covered', 'COOL-02': 'uncovered' });
});

test('a row of the Traceability table only refers', async () => {
  const { references } = await kiln().append(REQS, '| HEAT-09 | Phase 3 | Pending |\n').json('show');
  expect(references.filter(({ id }) => id === 'HEAT-09')).toMatchObject([{ kind: 'cites', line: 27, target: null }]);
});

test.each([
  ['Stores recipes (GLAZE-01).', []],
  ['Whole degrees (D-01).', []],
  ['Holds the peak (HEAT-09).', ['error unknown-id kiln.ts:6']],
])('%j in code gives %j', (comment, faults) =>
  expect(findings(kiln().append(CODE, `// ${comment}\n`))).toEqual(faults),
);

test('an ID that is given out twice is a duplicate', () => {
  expect(
    findings(kiln().edit(REQS, '### Cooling', '- [ ] **HEAT-01**: A buzzer marks the peak\n\n### Cooling')),
  ).toEqual(['error duplicate-id REQUIREMENTS.md:9']);
});

test('a shipped milestone keeps its IDs, and gives way to the present one', async () => {
  const p = kiln().write(
    '.planning/milestones/v0.9-REQUIREMENTS.md',
    '# Requirements\n\n- [x] **HEAT-01**: The potter can set a ramp\n- [x] **DOOR-01**: The door locks\n',
  );
  expect(findings(p.append(CODE, '// Implements: DOOR-01\n'), /^not-/)).toEqual([]);
  expect((await p.json('show', 'HEAT-01')).file).toBe(REQS);
});

test('a phase defines no requirement, and its scripts are not code', async () => {
  const p = kiln().add({
    '.planning/phases/01-heating/01-REQUIREMENTS.md': `# Requirements\n\n${LOCK}- [ ] **DOOR-02**: It MUST stay shut\n`,
    '.planning/spikes/try.ts': '// Implements: HEAT-09\n',
  });
  expect([await statuses(p), findings(p)]).toEqual([COVERED, []]);
});

test('rename reaches the table and the phases', () => expectRename(kiln(), 'HEAT-01', 'HEAT-07'));

test('tag writes a keyword', () => expectTags(kiln(), 'COOL-01', 'Implements: COOL-01', 'Validates: COOL-01'));

test('a row of the Traceability table is checked', () => {
  const p = kiln().append(REQS, '| HEAT-02 | Phase 3 | Pending |\n');
  expect(p.of('unknown-id')).toMatchObject([{ file: REQS, id: 'HEAT-02', severity: 'error' }]);
});

test('an unknown ID fails only in a family of the requirements', () => {
  const p = kiln().write('src/door.ts', '// Implements: HEAT-09\n// Implements: D-09\n').config({ mentions: 'cover' });
  expect(findings(p)).toEqual(['error unknown-id door.ts:1', 'warning unknown-id door.ts:2']);
});

test('of two shipped milestones with one ID, the later is its home', async () => {
  const p = kiln()
    .write('.planning/milestones/1.0-REQUIREMENTS.md', LOCK)
    .write('.planning/milestones/v1.1-REQUIREMENTS.md', '- [x] DOOR-01 — The door locks\n');
  expect((await p.json('show', 'DOOR-01')).file).toBe('.planning/milestones/v1.1-REQUIREMENTS.md');
});
