import { describe, expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { bullets, defined, definedIn, homes } from '../graph/inventory.js';

const SRS = 'docs/requirements.md';
const WARM = '- **FR-1**: Warm the stone\n';
const HEADING = '## FR-1: Warm the stone\n';
const ROW = '| ID | Requirement |\n|---|---|\n| FR-1 | Warm the stone |\n';
const list = (family, ...titles) => titles.map((title, index) => `- **${family}-${index + 1}**: ${title}\n`).join('');
const baking = (family) => list(family, 'Warm the stone', 'Vent steam', 'Ring a bell');
const mixing = (family) => list(family, 'Weigh flour', 'Knead dough', 'Rinse bowls');

describe('rank', () => {
  test.each([
    'docs/design.md',
    'docs/plan.md',
    'CHANGELOG.md',
    'docs/matrix.md',
    'docs/audit-report.md',
    'docs/oven.readable.md',
    'docs/adr/0001-gas.md',
    'docs/requirements.ja.md',
    'README.md',
  ])('a bullet among the requirements outranks a heading in %s', async (path) => {
    const p = project({ [SRS]: WARM, [path]: `# Oven\n\n${HEADING}\nIt SHALL warm.\n` });
    expect([(await homes(p)).filter((home) => home.startsWith('FR')), p.of('duplicate-id')]).toEqual([
      [`FR-1 ${SRS}:1`],
      [],
    ]);
  });

  test.each([
    ['a heading, a bullet', 'reqs/b.md:1', HEADING, 'reqs/a.md', WARM],
    ['a bullet, a row', 'reqs/b.md:1', WARM, 'reqs/a.md', ROW],
    ['its own file, a heading', 'reqs/FR-1.md:1', '# FR-1: Warm the stone\n', 'reqs/A.md', HEADING],
    ['a row in the PRD, a bullet elsewhere', 'specs/prd.md:3', ROW, 'specs/oven.md', WARM],
    ['a heading, an ID in brackets', 'reqs/b.md:1', HEADING, 'reqs/a.md', '## Warm the stone (FR-1)\n'],
    ['a later version, an earlier', 'srs-v2.md:1', WARM, 'srs-v1.md', '- **FR-1**: Light a fire\n'],
    ['a name, mere wording', 'docs/srs.md:1', WARM, 'docs/oven.md', '- **FR-1**: It SHALL warm the stone\n'],
  ])('of %s, the first is the home', async (_, home, text, otherPath, other) => {
    const p = project({ [home.split(':')[0]]: text, [otherPath]: other });
    expect([await homes(p), p.of('duplicate-id')]).toEqual([[`FR-1 ${home}`], []]);
  });
});

describe('a lower place', () => {
  test('is a reference to the home', async () => {
    const { references } = await project({ [SRS]: WARM, 'docs/design.md': HEADING }).json('show');
    expect(references).toMatchObject([{ id: 'FR-1', file: 'docs/design.md', kind: 'cites', target: { file: SRS } }]);
  });

  test('does not keep alive an ID that its source has dropped', () => {
    const p = project({ [SRS]: WARM, 'docs/design.md': bullets('FR-2'), 'a.ts': '// Implements: FR-2\n' });
    expect(p.of('unknown-id')).toMatchObject([
      { file: 'a.ts', message: expect.stringContaining('docs/design.md:1 only restates it') },
    ]);
  });

  test.each([
    ['docs/tech-design.md', 'OVEN-UI-1', 'OVEN-1! OVEN-2! OVEN-UI-1'],
    ['docs/tech-design.md', 'OVEN-3', 'OVEN-1! OVEN-2!'],
    ['CHANGELOG.md', 'OVEN-UI-1', 'OVEN-1! OVEN-2!'],
    [
      'docs/tech-design.md',
      'OVEN-4 OVEN-5 OVEN-6 OVEN-7 OVEN-8 OVEN-9',
      'OVEN-1! OVEN-2! OVEN-4 OVEN-5 OVEN-6 OVEN-7 OVEN-8 OVEN-9',
    ],
    ['requirements/reports.md', 'OVEN-3', 'OVEN-1! OVEN-2! OVEN-3!'],
    ['requirements/reports.md', 'OVEN-2 OVEN-3', 'OVEN-1! OVEN-2!'],
  ])('%s with %s leaves %s', async (path, ids, found) => {
    const p = project({ [SRS]: bullets('OVEN-1', 'OVEN-2'), [path]: bullets(...ids.split(' ')) });
    expect(await defined(p)).toBe(found);
  });

  test('is the home of a built-in family that has no other', async () => {
    expect(await defined(project({ 'docs/design.md': WARM }))).toBe('FR-1!');
  });
});

describe('duplicates', () => {
  const OTHER = '- **FR-1**: Light a fire\n';

  test.each([
    ['two bullets', { [SRS]: WARM + OTHER }, ['requirements.md:2']],
    ['two headings', { [SRS]: `# Oven\n\n${HEADING}\n## FR-1: Light a fire\n` }, ['requirements.md:5']],
    ['two documents', { 'reqs/a.md': WARM, 'reqs/b.md': OTHER }, ['b.md:1']],
    ['a learned family', { [SRS]: `${baking('OVEN')}- **OVEN-2**: Light a fire\n` }, ['requirements.md:4']],
    ['a summary', { [SRS]: `${WARM}\n## Summary\n\n${WARM}` }, []],
    ['an index', { 'reqs/a.md': WARM, 'reqs/b.md': '- [FR-1](a.md): Heat\n' }, []],
    ['a related ID', { [SRS]: `# Oven\n\n## FR-2: Cool\n\n${OTHER}\n## Heat\n\n${WARM}` }, []],
    ['a task list', { 'docs/tasks.md': WARM + OTHER }, []],
    ['a copy of a whole list', { 'reqs/a.md': baking('FR'), 'reqs/b.md': baking('FR') }, []],
  ])('%s', (_, files, places) => {
    expect(project(files).problems(COVERAGE)).toEqual(places.map((place) => `duplicate-id ${place}`));
  });

  test('two files that share many IDs are one finding', () => {
    const p = project({
      'reqs/a.md': `${baking('FR')}- **FR-4**: Dim lamps\n`,
      'reqs/b.md': `${mixing('FR')}- **FR-4**: Sift rye\n`,
    });
    expect(p.problems(COVERAGE)).toEqual(['duplicate-id b.md:1']);
  });
});

describe('IDs that are numbered anew', () => {
  test.each([
    ['reviews/may.md', 'reviews/june.md', 'NOTE', 'june/NOTE-1 may/NOTE-1'],
    ['reqs/oven.md', 'reqs/mixer.md', 'AC', 'mixer/AC-1! oven/AC-1!'],
    ['specs/oven/SPEC.md', 'specs/mixer/SPEC.md', 'FR', 'mixer/FR-1! oven/FR-1!'],
  ])('%s and %s each have their own %s', async (first, second, family, firsts) => {
    const files = { [first]: baking(family), [second]: mixing(family) };
    const all = ['1', '2', '3'].flatMap((number) => firsts.replaceAll('1', number).split(' '));
    expect((await definedIn(files)).split(' ').sort()).toEqual(all.sort());
    expect(project({ ...files, [SRS]: bullets('NFR-1') }).problems(COVERAGE)).toEqual([]);
  });

  test('criteria under each requirement are parts of it', async () => {
    const p = project({
      [SRS]: `# Bakery\n\n## FR-1: Bake\n\n${list('AC', 'Warm', 'Vent')}\n## FR-2: Mix\n\n${list('AC', 'Weigh', 'Knead')}`,
    });
    expect([await defined(p), p.problems(COVERAGE)]).toEqual([
      'FR-1! FR-1/AC-1 FR-1/AC-2 FR-2! FR-2/AC-1 FR-2/AC-2',
      [],
    ]);
  });
});

describe('what is no requirement', () => {
  test.each([
    ['a label in the title', '# Door (PR-001)\n\n- [LIFT-001] It shall open.\n', 'PR-001 LIFT-001!'],
    [
      'the heading of a group',
      '## L1-HEAT: Heating\n\n### L1-HEAT-001\n\n### L1-HEAT-002\n',
      'L1-HEAT L1-HEAT-001! L1-HEAT-002!',
    ],
    [
      'a cited document',
      '## Applicable documents\n\n- DOC-001: House style\n- DOC-002: Safety rules\n',
      'DOC-001 DOC-002',
    ],
    ['a number that is kept for what is gone', '### DELETED-7 Whistle\n\n### DELETED-8 Glow\n', 'DELETED-7 DELETED-8'],
    ['an assumption, in Portuguese', '## 2. Premissas\n\n- PRE-01: Há gás\n- PRE-02: É barato\n', 'PRE-01 PRE-02'],
    ['the name of a column', '- **REQ-ID** -- what the first column holds\n', ''],
  ])('%s', async (_, text, expected) => {
    expect(await definedIn({ 'specs/door.md': text })).toBe(expected);
  });
});

test.each(['`Bell` shall ring', '[Always] `Bell` shall ring', '"Ding" shall sound'])(
  'an ID in brackets defines before %s',
  async (text) => {
    expect(await definedIn({ [SRS]: `- [FR-1] ${text}\n- [FR-2] is the other one\n` })).toBe('FR-1!');
  },
);

test('criteria that each ticket numbers anew, under a heading in another language, are its own', async () => {
  const ticket = (...titles) =>
    `## Criterios de aceptación\n\n${titles.map((title, index) => `- [ ] CA${index + 1}. ${title}\n`).join('')}`;
  const files = {
    'tickets/correo.md': ticket('Llega el lunes', 'Cuenta rebotes'),
    'tickets/disco.md': ticket('Sobrevive un reinicio', 'Ocupa menos'),
  };
  expect(await definedIn(files)).toBe('correo/CA1! correo/CA2! disco/CA1! disco/CA2!');
});

test('a file in a folder of business rules is a requirement, though its subject is a report', async () => {
  const rule = (id, title) => `---\nrequirement_id: "${id}"\n---\n\n# ${id}: ${title}\n\nIt is done each day.\n`;
  const files = {
    'docs/business-rules/pay-br-001.md': rule('PAY-BR-001', 'Card payment'),
    'docs/business-rules/pay-br-002.md': rule('PAY-BR-002', 'Daily report'),
  };
  expect(await definedIn(files)).toBe('PAY-BR-001! PAY-BR-002!');
});

test.each([
  ['docs/PRD_v1_superseded.md', 'COAL-01 COAL-02'],
  ['docs/history/specs/coal.md', 'COAL-01 COAL-02'],
  ['specs/history/requirements.md', 'COAL-01! COAL-02!'],
  ['specs/mark-as-deprecated.md', 'COAL-01! COAL-02!'],
])('%s gives %s', async (path, expected) => {
  expect(await definedIn({ [path]: '- COAL-01: It must take coal.\n- COAL-02: It must vent.\n' })).toBe(expected);
});

test('a file that is named after a requirement is no guide, whatever its subject', async () => {
  const files = {
    'specs/review/REVIEW-REQ-001-plugin-skills.md': '# REVIEW-REQ-001: Plugin skills\n\nIt MUST bake.\n',
  };
  expect(await definedIn(files)).toBe('REVIEW-REQ-001!');
});

test('an analysis keeps its own series, though a spec has IDs of that family in another shape', async () => {
  const rows = [1, 2, 3, 4, 5, 6].map((number) => `| SC-00${number} | Guard number ${number} holds |\n`).join('');
  const files = {
    'docs/risk-analysis.md': `| ID | Statement |\n|---|---|\n${rows}`,
    'specs/timer.md': bullets('SC-12-1', 'SC-12-2'),
  };
  expect(await definedIn(files)).toContain('SC-001 SC-002');
});
