import { describe, expect, test } from 'vitest';
import { defined, definedIn, homes, references } from '../graph/inventory.js';
import { COVERAGE, project } from '../helpers/project.js';

const SRS = 'docs/requirements.md';
const table = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, '---'), ...rows].map((row) => `| ${row} |\n`).join('');

describe('a row for a range', () => {
  const RANGE = table('ID | Capability', 'FR-TRAY-01..03 | Load the trays');

  test('defines each of its IDs, and no other', async () => {
    const p = project({ [SRS]: RANGE, 'a.ts': '// Implements: FR-TRAY-02\n// Implements: FR-TRAY-04\n' });
    expect(await defined(p)).toBe('FR-TRAY-01! FR-TRAY-02! FR-TRAY-03!');
    expect(p.problems(COVERAGE)).toEqual(['unknown-id a.ts:2']);
  });

  test('only sums up IDs that are stated one by one, and keeps no dropped one alive', async () => {
    const p = project({ [SRS]: `${RANGE}\n- **FR-TRAY-01**: Slide in\n- **FR-TRAY-03**: Slide out\n` });
    expect([await defined(p), p.problems(COVERAGE)]).toEqual(['FR-TRAY-01! FR-TRAY-03!', []]);
  });

  test.each([
    ['in a plan', 'docs/plan.md', RANGE],
    ['that reserves a block', SRS, table('ID | Area', 'FR-100..199 | All about trays')],
    ['with no words', SRS, table('ID | Phase', 'FR-TRAY-01..03 | 2')],
  ])('%s defines nothing', async (_, path, text) => {
    expect(await definedIn({ [path]: text })).toBe('');
  });

  test('is not rewritten by rename', async () => {
    const p = project({ [SRS]: RANGE });
    const { code, err } = await p.run('rename', 'FR-TRAY-02', 'FR-TRAY-09');
    expect([code, p.read(SRS)]).toEqual([2, RANGE]);
    expect(err).toContain('cannot carry that ID');
  });
});

describe('a first cell with more than its ID', () => {
  test('defines the first of two IDs of different families, with the text of the row', async () => {
    const p = project({
      [SRS]: table('ID | Requirement', 'FR-1 / **KR-4** | Warm the stone', 'FR-1 / KR-5 | Vent steam'),
    });
    const { definitions } = await p.json('show');
    expect(definitions.map(({ id, title }) => `${id} ${title}`)).toEqual(['FR-1 Warm the stone']);
    expect(p.problems(COVERAGE)).toEqual([]);
  });

  test('defines nothing with two IDs of one family', async () => {
    expect(await definedIn({ [SRS]: table('ID | Requirement', 'FR-1 / FR-2 | Warm the stone') })).toBe('');
  });

  test.each([
    ['FR-1 (at night)', []],
    ['FR-1', ['duplicate-id requirements.md:4']],
  ])('a second row for %s gives %j', (cell, problems) => {
    const p = project({ [SRS]: table('ID | Requirement', 'FR-1 | Warm the stone', `${cell} | Dim every lamp`) });
    expect(p.problems(COVERAGE)).toEqual(problems);
  });
});

describe('the header', () => {
  test.each([
    ['ID | Risk / Ambiguity', ''],
    ['# | Analyst decision', ''],
    ['# | Decisión', ''],
    ['Risk ID | Description', ''],
    ['Phase | Expansion', ''],
    ['ID | Capability', '!'],
    ['ID | Risk | Requirement', '!'],
  ])('"%s" says whether learned IDs need coverage', async (header, mark) => {
    const rows = ['SR-01 | The stone cracks | It is cold', 'SR-02 | The gas runs out | It is late'];
    expect(await definedIn({ [SRS]: table(header, ...rows) })).toBe(`SR-01${mark} SR-02${mark}`);
  });

  test('a later column of test IDs defines them, and they need nothing', async () => {
    const p = project({
      [SRS]: `- FR-1: It shall bake.\n\n${table('Scenario | Test ID', 'Empty oven | EC-01', 'Full oven | EC-02')}`,
      'a.test.ts': '// Validates: EC-02\n',
    });
    expect([await defined(p), await references(p)]).toEqual(['FR-1! EC-01 EC-02', 'validates EC-02']);
  });
});

describe('one ID in several places of a file', () => {
  test('rows of a matrix for its sides are one ID', async () => {
    const sides = ['lets in', 'keeps out', 'rings twice', 'logs all'].map(
      (side) => `**KR-02 ${side}** | Done in the guard`,
    );
    const p = project({ 'docs/matrix.md': table('Rule | Code', ...sides, 'KR-03 paging | Done in the pager') });
    expect(await defined(p.write(SRS, '- FR-1: It shall bake.\n'))).toBe('KR-02 KR-03 FR-1!');
  });

  test('a slip is a duplicate, though a table sums the list up, and dangling tags are still found', () => {
    const list =
      '- [LIFT-001] It shall ring.\n- [LIFT-002] It shall be quiet at night.\n- [LIFT-002] It shall be loud by day.\n';
    const p = project({
      [SRS]: `${list}\n## Tests\n\n${table('ID | Cases', 'LIFT-001 | Two for the first floor', 'LIFT-002 | Three round twelve')}`,
      'a.test.ts': "test('LIFT-009: falls', () => {});\n",
    });
    expect(p.problems(COVERAGE)).toEqual(['unknown-id a.test.ts:1', 'duplicate-id requirements.md:3']);
  });
});

test("a requirement's file is its home, whatever its subject, though others list it", async () => {
  const p = project({
    'specs/REQ-JOB-001_Task_queue.md': '# REQ-JOB-001: Task queue\n\n### F-001: Accept\n',
    'specs/REQ-JOB-002_Workers.md': `# REQ-JOB-002: Workers\n\n${table('Requirement | Relation', 'REQ-JOB-001 | Takes jobs from')}`,
    'a.ts': '// Implements: REQ-JOB-001/F-001\n',
  });
  expect(await homes(p)).toContain('REQ-JOB-001 specs/REQ-JOB-001_Task_queue.md:1');
  expect(p.problems(COVERAGE)).toEqual([]);
});

test("a plan's row outranks a log's bullet", async () => {
  const p = project({
    'docs/build-log.md': '- `FR-1` (steam) — only in the docs so far\n',
    'docs/plan.md': table('ID | Requirement', 'FR-1 | Vent steam'),
  });
  expect(await homes(p)).toEqual(['FR-1 docs/plan.md:3']);
});

describe('names that only look like IDs', () => {
  test.each(['Pin', 'Clock Source', 'PF Key'])('a column headed "%s" defines nothing', async (own) => {
    const rows = ['PB1 | Drives the heater', 'PB2 | Drives the fan'];
    expect(await definedIn({ [SRS]: table(`${own} | Description`, ...rows) })).toBe('');
  });

  test('a column headed "Key" may hold requirements', async () => {
    const rows = ['OVEN-1 | Warm the stone', 'OVEN-2 | Vent steam'];
    expect(await definedIn({ [SRS]: table('Key | Description', ...rows) })).toBe('OVEN-1! OVEN-2!');
  });
});

test('a table of requirements inside an epic is no data', async () => {
  const rows = table('ID | Capability', 'FR1 | Warm the stone', 'FR2 | Vent steam');
  expect(await definedIn({ [SRS]: `# Oven\n\n## EPIC-01: Baking\n\nIt must bake.\n\n${rows}` })).toContain('FR1! FR2!');
});

test('a second table that only links the same IDs restates them', async () => {
  const needs = table('ID | Need', 'STK-01 | Fire pots', 'STK-02 | Stay safe', 'STK-03 | Save power');
  const links = table('STK | Satisfied by (requirements)', ...[1, 2, 3].map((n) => `STK-0${n} | FR-${n}01..${n}05`));
  expect(await definedIn({ [SRS]: `${needs}\n## Notes on these\n\n${links}` })).toBe('STK-01! STK-02! STK-03!');
});
