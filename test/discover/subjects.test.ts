// A word in a name, a heading or a column must not turn a requirement into a note, nor a note into a requirement.
import { expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';

const requirementsOf = async (p) =>
  (await p.json('show')).definitions
    .filter(({ isRequirement }) => isRequirement)
    .map(({ id, file }) => `${id} ${file.replace(/.*\//, '')}`);

const ownFile = (id) =>
  `# ${id}: Kiln\n\n## Requirements\n\n### ${id}.1: Heat\n\n1. It MUST heat.\n2. It MUST hold.\n\n### ${id}.2: Vent\n\n1. It MUST vent.\n1. It MUST hum.\n`;
const OVEN = 'doc/specs/review/OVEN-REQ-001-heat.md';

test("a file that is named after its ID defines that ID's parts, whatever its subject", async () => {
  const p = project({
    [OVEN]: ownFile('OVEN-REQ-001'),
    'doc/specs/review/OVEN-REQ-002-list-reviews.md': ownFile('OVEN-REQ-002'),
  });
  expect(await requirementsOf(p)).toEqual(
    expect.arrayContaining(['OVEN-REQ-002.1', 'OVEN-REQ-002.2'].map((id) => `${id} OVEN-REQ-002-list-reviews.md`)),
  );
});

test.each(['Requirements', 'Requirements Implemented'])(
  "a heading among the specs beats a bullet under a README's %s",
  async (heading) => {
    const p = project({
      'spec/prd-architecture-kiln.md': '# Kiln\n\n## REQ-008: One door\n\nIt SHALL have one door.\n',
      'apps/kiosk/README.md': `# Kiosk\n\n## ${heading}\n\n- REQ-008: Door\n`,
    });
    expect(await requirementsOf(p)).toEqual(['REQ-008 prd-architecture-kiln.md']);
  },
);

test('an example of the form does not take a real ID', async () => {
  const text = '# Kiln\n\n## REQ-001: Heat\n\nIt SHALL heat.\n';
  expect(await requirementsOf(project({ 'spec/EXAMPLE-requirement.md': text, 'spec/kiln.md': text }))).toEqual([
    'REQ-001 kiln.md',
  ]);
  expect(await requirementsOf(project({ 'spec/sample-requirements.md': text }))).toEqual([
    'REQ-001 sample-requirements.md',
  ]);
});

test('tickets and questions are no requirements', async () => {
  const p = project({
    'docs/requirements.md':
      '# Kiln\n\n- REQ-001: It SHALL heat.\n- Q1: What must it cost?\n- Q2: Who must sign?\n\n| Ticket | Description |\n|---|---|\n| POT-511 | Mend the door |\n| POT-512 | Mend the fan |\n',
    'src/kiln.ts': '// Implements: REQ-001\n\n// POT-508: a flag\n',
  });
  expect([await requirementsOf(p), p.problems(COVERAGE)]).toEqual([['REQ-001 requirements.md'], []]);
});

test('an entry of a numbered list counts for its requirement, if the list has it', async () => {
  const p = project({
    [OVEN]: ownFile('OVEN-REQ-001'),
    'src/a.test.ts': '// Validates: OVEN-REQ-001.2.2\n\n// OVEN-REQ-001.1.3: too far\n',
  });
  expect(p.problems()).toEqual(['not-validated OVEN-REQ-001-heat.md:5', 'unknown-id a.test.ts:3']);
  await p.run('rename', 'OVEN-REQ-001.2', 'OVEN-REQ-001.7');
  expect(p.read('src/a.test.ts')).toContain('Validates: OVEN-REQ-001.7.2\n');
});

test('tags of a scheme with colons are not passed over in silence', async () => {
  const p = project({
    'docs/requirements.md': '### REQ-001: Heat\n',
    'src/a.ts': '/** @req FR:kiln/cool.rate */\n\n// @req FR:kiln/heat\n',
  });
  expect(p.lint().summary.notes).toContainEqual(
    expect.stringMatching(/^2 tags went unchecked.*FR:kiln\/cool.rate at src\/a.ts:1/),
  );
});

test('`show` of an ID that is only restated says where, and guesses no other', async () => {
  const p = project({
    'docs/requirements.md': '### REQ-001: Heat\n',
    'docs/design.md': '# Design\n\n- REQ-002: Vent\n',
  });
  expect((await p.run('show', 'REQ-002')).err).toBe(
    'trace-lint: REQ-002 is not defined. docs/design.md:3 only restates it.\n',
  );
});

test("a document's title does not cite another document that has its number", async () => {
  const p = project({
    'docs/requirements.md': '### FR-001: Heat\n',
    'docs/adr/ADR-001-gas.md': '# ADR-001: Gas\n\nWe burn gas.\n',
    'docs/adr/ADR-001-wood.md': '# ADR-001: Wood\n\nWe burn wood.\n',
  });
  expect((await p.json('show')).references).toEqual([]);
});
