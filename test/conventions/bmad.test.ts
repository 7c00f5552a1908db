import { expect, test } from 'vitest';
import { defined } from '../graph/inventory.js';
import { CODE, example, expectRefusal, expectRename, expectTags, findings, statuses, testExample } from './notation.js';

const PLANNING = '_bmad-output/planning-artifacts';
const STORY = '_bmad-output/implementation-artifacts/3-2-door-lock.md';
const COVERED = { FR1: 'covered', FR2: 'covered', 'NFR-S1': 'covered' };
const MORE = '# Requirements\n\n- **FR3:** The door MUST lock\n- **FR4:** The alarm MUST ring\n';
const kiln = () => example('bmad');

testExample('bmad', {
  definitions: [
    'FR1! prd.md:5',
    'FR2! prd.md:6',
    'NFR-S1! prd.md:10',
    'story-1.1/AC1 1-1-heat-ramp.md:5',
    'story-1.1/AC2 1-1-heat-ramp.md:7',
    'story-1.2/AC1 1-2-cool-down.md:5',
    'story-1.2/AC2 1-2-cool-down.md:6',
  ],
  heat: 'FR1',
  cool: 'FR2',
  title: 'The potter can set a ramp in degrees an hour',
});

test.each([
  [`${PLANNING}/prd/door.md`, { FR3: 'uncovered', FR4: 'uncovered' }],
  [`${PLANNING}/implementation-readiness-report.md`, {}],
  [`${PLANNING}/prd-validation-report.md`, {}],
  ['_bmad/bmm/prd.md', {}],
])('requirements in %s add %j', async (file, added) => {
  expect(await statuses(kiln().write(file, MORE))).toEqual({ ...COVERED, ...added });
});

test('the epics do not keep alive what the PRD has dropped', async () => {
  const p = kiln().edit(`${PLANNING}/prd.md`, '**FR2:**', '**FR3:**');
  expect(await statuses(p)).toEqual({ FR1: 'covered', FR3: 'uncovered', 'NFR-S1': 'covered' });
  expect(findings(p)).toContain('error unknown-id kiln.ts:4');
});

test.each([
  '### AC-1: Locks\n\n1. A step\n2. A step\n3. A step\n\n### AC-2: Opens',
  '1. **AC #1** Locks\n2. **AC #2** Opens',
  '| ID | Text |\n|---|---|\n| AC1 | Locks |\n| AC2 | Opens |',
  '1. Locks\n   1. A detail\n2. Opens\n\n## Tasks\n\n3. Fit a bolt',
  '- [x] AC1: Locks\n- [ ] AC2: Opens\n\n```\nAC3: A sample\n```',
])('%j has two criteria', async (text) => {
  const p = kiln().write(STORY, `# Story 3.2: Door lock\n\n## Acceptance Criteria\n\n${text}\n`);
  expect((await defined(p)).match(/story-3\S+/g)).toEqual(['story-3.2/AC1', 'story-3.2/AC2']);
});

test.each([
  ['src/door.test.ts', "// Story 1.2\ntest('AC2: locks', f);", '1.2'],
  ['src/door.test.ts', "describe('Story 1.1', () => {\n  test('[P1-AC2-002] refuses', f);\n});", '1.1'],
  ['src/door.test.ts', "// Story 1-2, FR2\ntest('locks (AC #2)', f);", '1.2'],
  ['tests/story-1.2/door.test.ts', "test('AC2: locks', f);", '1.2'],
])('%s with %j means story %s', async (file, text, story) => {
  const p = kiln().write(file, `${text}\n`);
  const cited = (await p.json('show')).references.filter((each) => each.file === file && each.id !== 'FR2');
  expect([cited, findings(p)]).toMatchObject([
    [{ kind: 'validates', target: { id: 'AC2', scope: `story-${story}` } }],
    [],
  ]);
});

test('`AC #2` is read in a file that holds no other ID', async () => {
  const p = kiln().write('src/door.test.ts', "// Story 1.2\ntest('locks (AC #2)', f);\n");
  expect((await p.json('show', 'story-1.2/AC2')).validatedBy).toMatchObject([{ file: 'src/door.test.ts', line: 2 }]);
});

test('a tag for a criterion that its story lacks is an error', () => {
  const p = kiln().write('src/door.test.ts', '// Story 1.2\n// Validates: AC7\n');
  expect(findings(p, /^not-/)).toEqual(['error unknown-id door.test.ts:2']);
});

test('a criterion with no story is not guessed', async () => {
  const { references } = await kiln().append(CODE, '// Implements: AC2\n').json('show');
  expect(references.filter(({ id }) => id === 'AC2')).toMatchObject([{ target: null }]);
});

test('rename reaches the epics', () => expectRename(kiln(), 'FR2', 'FR7'));

test('rename refuses a criterion', () => expectRefusal(kiln(), ['rename', 'story-1.1/AC1', 'AC7'], 'BMAD'));

test.each([['FR2'], ['story-1.2/AC2']])('tag writes %s', (id) =>
  expectTags(kiln(), id, `Implements: ${id}`, `Validates: ${id}`),
);

test('an ID is the same with a dash', async () => {
  const p = kiln().write(`${PLANNING}/epics.md`, '# Epics\n\n- FR-1: Ramp\n- FR-2: Vent\n').edit(CODE, 'FR1', 'FR-1');
  expect([await statuses(p), findings(p)]).toEqual([COVERED, []]);
});

test.each(['prd-original.md', 'addendum-to-prd.md', 'archive/prd.md'])('%s gives way to prd.md', async (name) => {
  const p = kiln().write(
    `${PLANNING}/${name}`,
    '# PRD\n\n- **FR2:** Something else MUST hold\n- **FR7:** It MUST sing\n',
  );
  expect([findings(p, /^not-/), (await p.json('show', 'FR2')).file]).toEqual([[], `${PLANNING}/prd.md`]);
});

test("an epic's own notes need no coverage", async () => {
  const p = kiln().append(
    `${PLANNING}/epics.md`,
    '\n- **EC-1:** It must not divide by zero\n- **EC-2:** It must wait\n',
  );
  expect(await statuses(p)).toEqual(COVERED);
});

test('a criterion that the story lacks is an error in a title, and no more than talk in a sentence', () => {
  const p = kiln().write(
    'src/door.test.ts',
    "// Story 1.2\n// As AC8 says.\ntest('AC9: locks', f);\ntest('AC2.1: b', f);\n",
  );
  expect(findings(p)).toEqual(['error unknown-id door.test.ts:3']);
});

test('a lone requirement of a PRD is one', async () => {
  const p = kiln()
    .write(`${PLANNING}/prd.md`, '# PRD\n\n- **FR2:** The vent stays shut\n')
    .write(`${PLANNING}/epics.md`, '');
  expect(await statuses(p)).toEqual({ FR2: 'covered' });
});

test('rename changes a tag that is spelled with a dash', async () => {
  const p = kiln().edit(CODE, 'FR1', 'FR-1');
  expect(await p.run('rename', 'FR1', 'FR9')).toMatchObject({ code: 0 });
  expect([(await statuses(p)).FR9, findings(p)]).toEqual(['covered', []]);
});

test('an ID that two PRDs number anew is ambiguous, and covers neither', async () => {
  const list = (...names) => `# PRD\n\n${names.map((name, index) => `- **FR${index + 1}:** ${name}\n`).join('')}`;
  const p = kiln()
    .write(`${PLANNING}/prd.md`, list('Set ramps', 'Shut vents', 'Lock doors'))
    .write(`${PLANNING}/prd-glaze.md`, list('Store recipes', 'Weigh powders', 'Print labels'))
    .write('src/door.ts', '// Implements: FR3\n');
  expect(findings(p)).toContain('warning ambiguous-id door.ts:1');
});
