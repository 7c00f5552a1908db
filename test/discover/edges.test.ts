// The edges of what is guessed: families, what their IDs look like, homes, and whether mentions cover.
import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { LAYERED } from '../helpers/samples.js';
import { bullets, defined, homes, references } from '../graph/inventory.js';
import { faultsIn } from '../graph/outcomes.js';

const SRS = 'docs/requirements.md';
const CODE = 'src/oven.ts';
const [ERROR, WARNING] = [['error unknown-id'], ['warning unknown-id']];
const numbered = (prefix, from, to) => Array.from({ length: to - from + 1 }, (_, index) => prefix + (from + index));
const faults = (files, code, path = CODE) =>
  faultsIn(project({ [SRS]: bullets('FR-1', 'FR-2'), ...files, [path]: `${code}\n` }), path);

test.each([
  ['OVEN-20 OVEN-30', true],
  ['OVEN-998 OVEN-999', true],
  ['OVEN-1000 OVEN-1010 OVEN-1020', true],
  ['OVEN-20 OVEN-70', false],
  ['OVEN-23 OVEN-33', false],
  ['ISO-1000 ISO-1001', false],
  ['ISO-9000 ISO-9100', false],
])('whether %s look counted: %s', (ids, isFamily) => {
  const { families } = project({ [SRS]: bullets('FR-1', ...ids.split(' ')) }).lint().summary.learned;
  expect(families).toEqual(isFamily ? [ids.split('-')[0]] : []);
});

describe('an undefined ID with no keyword', () => {
  test.each([
    ['OVEN-1 OVEN-2', 'OVEN-123', ERROR],
    ['OVEN-1 OVEN-2', 'OVEN-1234', []],
    ['OVEN-0001 OVEN-0002', 'OVEN-10002', ERROR],
    ['OVEN-0001 OVEN-0002', 'OVEN-202401', []],
    ['OVEN-1001 OVEN-1', 'OVEN-1009', ERROR],
    ['OVEN-1.1 OVEN-1.2', 'OVEN-2024.1', []],
  ])('beside %s, %s gives %j', (ids, id, found) => {
    expect(faults({ 'docs/srs.md': bullets(...ids.split(' ')) }, `// ${id}: warms`)).toEqual(found);
  });

  test.each([
    ['the folder alone', '- OVEN-01: Warm\n- OVEN-02: Vent\n', []],
    ['their wording too', '- OVEN-01: It SHALL warm\n- OVEN-02: It SHALL vent\n', ERROR],
    ['the wording of one', '- OVEN-01: It SHALL warm\n- OVEN-02: Vent\n', ERROR],
  ])('where its family are requirements by %s', (_, text, found) => {
    expect(faults({ 'specs/oven.md': text }, '// OVEN-09: warms')).toEqual(found);
  });

  test('is a fault where it looks like the business rules', () => {
    const files = { [SRS]: '### REQ-001: Heat\n\n- BR-001: Set point\n' };
    expect(faults(files, '// BR-009: warms')).toEqual(ERROR);
  });

  test('is no fault beside a list of tasks', () => {
    expect(faults({ 'docs/tasks.md': bullets(...numbered('JOB-', 1, 20)) }, '// JOB-25: warms')).toEqual([]);
  });

  test.each([
    ['test_FR_9_warms', ERROR],
    ['test_FR_UI_9_warms', []],
    ['test_UTF_8_is_read', []],
  ])('in the name %s gives %j', (name, found) => {
    expect(faults({}, `def ${name}():\n    pass`, 'tests/test_oven.py')).toEqual(found);
  });
});

test("a number after an ID in a test's name is no part of it, whatever other families look like", async () => {
  const p = project({
    [SRS]: bullets('FR-7', 'NFR-1.1', 'NFR-1.2'),
    'tests/test_oven.py': 'def test_FR_7_404_is_logged():\n    pass\n',
  });
  expect(await references(p)).toBe('validates FR-7');
});

test("a test's name that spells an undefined part does not cover the whole", () => {
  const p = project({
    [SRS]: bullets('FR-1', 'FR-2.1', 'FR-2.2'),
    'tests/test_oven.py': 'def test_FR_1_9_warms():\n    pass\n',
  });
  expect(p.of('not-validated').map(({ id }) => id)).toContain('FR-1');
});

describe('an undefined ID after a keyword', () => {
  test.each([
    ['of a learned family of requirements', { 'docs/srs.md': bullets('OVEN-01', 'OVEN-02') }, 'OVEN-09', ERROR],
    ['of a lone learned requirement', { 'docs/srs.md': bullets('OVEN-01') }, 'OVEN-09', ERROR],
    ['of a family of test cases', { 'docs/test-plan.md': bullets('TC-01', 'TC-02') }, 'TC-09', WARNING],
    [
      'of a built-in family beside learned ones',
      { 'docs/srs.md': bullets('NFR-1', 'OVEN-01', 'OVEN-02') },
      'NFR-UI-9',
      ERROR,
    ],
    ['of a built-in family', { 'docs/test-plan.md': bullets('TC-01', 'TC-02') }, 'FR-UI-9', ERROR],
  ])('and a requirement, %s', (_, files, id, found) => {
    expect(faults(files, `// Implements: FR-1, ${id}`)).toEqual(found);
  });

  test.each([
    ['FR7', []],
    ['DEC2', WARNING],
  ])('finds a requirement, and only that, by its other spelling: %s gives %j', (id, found) => {
    const files = { [SRS]: bullets('FR-7'), 'docs/decisions.md': bullets('DEC-1', 'DEC-2', 'DEC7', 'DEC8') };
    expect(faults(files, `// Implements: ${id}`)).toEqual(found);
  });
});

describe('the home of an ID', () => {
  const BULLET = '- **FR-1**: Warm the stone\n';
  const HEADING = '## FR-1: Warm the stone\n';
  const ASIDE = '## Requirement: Warm the stone (FR-1)\n';

  // The weaker place comes first by name, so that it would win a tie.
  test.each([
    [
      'a heading that opens with it, one that ends with it',
      'reqs/b.md:1',
      HEADING,
      'reqs/a.md',
      `${ASIDE}\n## FR-2: Vent\n`,
    ],
    ['a heading that ends with it, a bullet', 'reqs/b.md:1', ASIDE, 'reqs/a.md', BULLET],
    ['a heading in a spec, a bullet in the PRD', 'specs/z.md:1', HEADING, 'specs/prd.md', BULLET],
    ['a file named for requirements, one in their folder', 'specs/srs.md:1', BULLET, 'specs/a.md', BULLET],
    [
      'a file titled for requirements, one in their folder',
      'specs/b.md:3',
      `# Requirements\n\n${BULLET}`,
      'specs/a.md',
      BULLET,
    ],
    ['a design, a longer report', 'z/design.md:1', BULLET, 'a/report.md', BULLET + bullets('FR-2')],
    ['a design, a changelog', 'docs/design.md:1', BULLET, 'CHANGELOG.md', BULLET],
    [
      'a design, its like in a Traceability section',
      'b/design.md:1',
      BULLET,
      'a/design.md',
      `## Traceability\n\n${BULLET}`,
    ],
  ])('of %s, is the first', async (_, home, text, otherPath, other) => {
    const p = project({ [home.split(':')[0]]: text, [otherPath]: other, 'srs.md': bullets('NFR-1') });
    expect((await homes(p)).filter((each) => each.startsWith('FR-1 '))).toEqual([`FR-1 ${home}`]);
  });

  test('a translation under another name is no duplicate', async () => {
    const p = project({
      'docs/oven.md': '- FR-1: It SHALL warm\n',
      'docs/ja/kama.md': '- FR-1: Kama MUST atatameru\n',
    });
    expect([await defined(p), p.of('duplicate-id')]).toEqual(['FR-1!', []]);
  });

  test.each(['docs/style-guide.md', 'CHANGELOG.md'])(
    '%s does not become one when the config names the requirements',
    async (path) => {
      const p = project({ [SRS]: bullets('OVEN-1', 'OVEN-2'), [path]: bullets('OVEN-UI-1') });
      expect(await defined(p.config({ requirements: [SRS] }))).toBe('OVEN-1! OVEN-2!');
    },
  );
});

test.each([
  ['a requirement among notes', 'oven.md', '- FR-1: It SHALL warm\n- FR-2: An idea\n', ['oven']],
  [
    'a StrictDoc requirement',
    'a.sdoc',
    '[DOCUMENT]\nTITLE: A\n\n[REQUIREMENT]\nUID: KLN-1\nSTATEMENT: Warm.\n',
    ['oven'],
  ],
  [
    'a requirement and a list of others',
    'srs.md',
    `${bullets('FR-1')}\n## Traceability\n\n${bullets('NFR-1')}`,
    ['oven'],
  ],
  ['only StrictDoc text', 'a.sdoc', '[DOCUMENT]\nTITLE: A\n\n[TEXT]\nUID: KLN-1\nSTATEMENT: Warm.\n', []],
])('a package with %s makes the projects %j', async (_, name, text, folders) => {
  const p = project({ [SRS]: bullets('NFR-1'), 'oven/package.json': '{}', [`oven/${name}`]: text });
  expect((await p.json('show')).namespaces).toEqual(folders);
});

describe('whether mentions cover', () => {
  const tag = (id) => `// Implements: ${id}\n\n`;
  const mention = (id) => `// Slowly, per ${id}.\n\n`;
  const modeOf = (files, code) => project({ ...files, [CODE]: code }).lint().summary.learned.mentions;
  const OVEN = { [SRS]: bullets(...numbered('OVEN-', 1, 30)), 'docs/decisions.md': bullets('DEC-1', 'DEC-2') };
  const CLAUSES = { [SRS]: '### REQ-001: Heat\n\nA. It SHALL warm.\n\n### REQ-002: Vent\n' };
  const mentionsOf = (from, to) => numbered('OVEN-', from, to).map(mention).join('');

  test.each([
    ['they are just 30% of the references', OVEN, tag('OVEN-2').repeat(28) + mention('OVEN-1').repeat(12), 'cover'],
    ['they are just under 30%', OVEN, tag('OVEN-2').repeat(29) + mention('OVEN-1').repeat(12), 'link'],
    ['they alone name 2 of 21 IDs', OVEN, tag('OVEN-3..21') + mentionsOf(1, 2).repeat(5), 'link'],
    ['many tags name decisions', OVEN, tag('DEC-1').repeat(40) + mention('OVEN-1').repeat(10), 'cover'],
    ['they name a requirement with clauses', CLAUSES, tag('REQ-002') + mention('REQ-001').repeat(10), 'cover'],
    [
      'they name an ID that two specs define',
      {
        'specs/001-oven/spec.md': '- **FR-1**: Warm\n- **FR-2**: Vent\n',
        'specs/002-till/spec.md': '- **FR-1**: Count\n',
      },
      tag('FR-2') + mention('FR-1').repeat(10),
      'cover',
    ],
    ['they name an upper element', LAYERED, tag('REQ.01.27.01') + mention('BRD.01.01.01').repeat(10), 'cover'],
    ['they spell a tagged ID another way', { [SRS]: bullets('FR-1') }, tag('FR-1') + mention('FR1').repeat(10), 'link'],
  ])('where %s', (_, files, code, mode) => expect(modeOf(files, code)).toBe(mode));
});
