import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exampleFiles } from '../helpers/examples.js';
import { COVERAGE, project, REPOSITORY } from '../helpers/project.js';
import { CODE, keyed, TEST } from '../helpers/samples.js';

const KILN = '.kiro/specs/01-kiln/requirements.md';
const requirement = (number) =>
  `### Requirement ${number}: Timer\n\n#### Acceptance Criteria\n\n1. WHEN hot it SHALL vent\n   1. a detail\n2. WHEN cold it SHALL wait\n\n`;
const kiro = (files = {}) =>
  project({
    [KILN]: requirement(1) + requirement(2),
    '.kiro/specs/02-glaze/requirements.md': requirement(1),
    ...files,
  });

const specKit = (files = {}) =>
  project({
    'specs/001-import/spec.md': '- **FR-001**: MUST read\n- **FR-002**: MUST parse\n',
    'specs/002-export/spec.md': '- **FR-001**: MUST write\n',
    ...files,
  });

async function covered(p, side = 'validatedBy') {
  const { requirements } = await p.json('coverage');
  return requirements
    .filter((each) => each[side].length > 0)
    .map(({ scope, id }) => `${scope}/${id}`)
    .join(' ');
}

describe('Kiro', () => {
  test.each([
    '### 要件3\n\n1. 甲\n1. 乙',
    '### 要件 3: 窯\n\n1. 手順\n\n#### 受入基準\n\n1. 甲\n2. 乙',
    '## 1. Introduction\n\n### 3. Timer\n\n- 3.1 It SHALL vent\n- **3.2** It SHALL wait',
    '## Requirement 3\n\n1. It SHALL vent\n\n2. It SHALL wait\n   2.5 seconds\n\nNotes:\n\n1. Not a criterion',
  ])('%j has the criteria 3.1 and 3.2', async (text) => {
    expect((await project({ [KILN]: text }).json('coverage')).requirements.map(({ id }) => id)).toEqual(['3.1', '3.2']);
  });

  test.each([
    ['// Feature: kiln\n// Validates: Requirements 2', '01-kiln/2.1 01-kiln/2.2'],
    ["// Feature: Glaze, Property 1\nit('waits (Requirement 1.2)', f);", '02-glaze/1.2'],
    ['// See .kiro/specs/02-glaze/design.md\n\n// Requirements: 1.1', '02-glaze/1.1'],
    [
      '// Feature: kiln\n\n// Requirements: 1.1\n\n// Feature: glaze\n\n// Requirements: 1.2',
      '01-kiln/1.1 02-glaze/1.2',
    ],
    [
      "// Feature: kiln\nf();\n/** Validates: Requirements 1.1 */\ndescribe('Feature: glaze, Property 2', f);",
      '02-glaze/1.1',
    ],
    ['// Feature: kiln\n// Validates: glaze/1.1', '02-glaze/1.1'],
    ['// Validates: Requirements 2.1', '01-kiln/2.1'],
    ['// Validates: Requirements 1.1', ''],
    ['// Requirements: 2-factor login', ''],
    ['// Requirements: 2.1-second timeout', ''],
    ['// Requirements: 02-glaze\n// - Requirement 1: Timer', '02-glaze/1.1 02-glaze/1.2'],
    ['// Spec: 02-glaze\n\n// Validates: Requirements 1.2', '02-glaze/1.2'],
  ])('%j covers %j', async (text, ids) => expect(await covered(kiro({ [TEST]: text }))).toBe(ids));

  test("a spec's own files belong to it, are checked, and cover nothing", async () => {
    const p = kiro({
      '.kiro/specs/02-glaze/tasks.md': 'See .kiro/specs/01-kiln/.\n\n- [ ] 1. Do\n  - _Requirements: 1.1, 2.1_\n',
    });
    expect(p.lint().findings).toMatchObject([
      { rule: 'unknown-id', id: '2.1', message: expect.stringContaining('in 02-glaze. Did you mean 01-kiln/2.1?') },
    ]);
    expect(await covered(p, 'implementedBy')).toBe('');
  });

  test('a file full of ambiguous tags is one finding, which the config can settle', async () => {
    const p = kiro({ [TEST]: '// Validates: Requirements 1.1, 1.2\n'.repeat(50) });
    expect(p.of('ambiguous-id')).toMatchObject([
      { message: expect.stringMatching(/01-kiln and 02-glaze.*99 more.*"Feature: NAME"/) },
    ]);
    expect(await covered(p.config({ scopes: { 'src/**': 'glaze' } }))).toBe('02-glaze/1.1 02-glaze/1.2');
    expect((await p.config({ scopes: { src: 'glze' } }).run()).code).toBe(2);
  });

  test("a Feature that names no spec is one finding, and Gherkin's keyword is none", () => {
    const p = kiro({
      [TEST]: '// Feature: kilm\n// Validates: Requirements 1.1, 2.1\n',
      'a.feature': 'Feature: Other\n# Validates: Requirements 2.1\n',
      'src/b.ts': '// Feature: other\n// Implements: RFC-1\n',
    });
    expect(p.problems(COVERAGE)).toEqual(['unknown-scope kiln.test.ts:1']);
  });

  test('a criterion and a requirement can be renamed, within what a list can number', async () => {
    const p = kiro({
      [TEST]:
        '// Feature: kiln\n// Validates: Requirements 2.1-2.2\n// Feature: glaze\n// Validates: Requirements 1.2\n',
    });
    expect((await p.run('rename', 'kiln/2', '7')).code).toBe(0);
    expect((await p.run('rename', 'glaze/1.2', '1.5')).code).toBe(0);
    expect((await p.run('rename', 'kiln/1.1', '9.3')).code).toBe(2);
    expect([await covered(p), p.read(TEST)]).toEqual([
      '01-kiln/7.1 01-kiln/7.2 02-glaze/1.5',
      expect.stringContaining('Requirements 7.1-7.2\n'),
    ]);
  });
});

describe('Spec Kit', () => {
  test('an ID in brackets after a keyword and some prose covers, if it is defined', async () => {
    const p = specKit({ [TEST]: '// Tests: parsing of titles (FR-002, FR-404)' });
    expect([await covered(p), p.of('unknown-id')]).toEqual(['001-import/FR-002', []]);
  });

  test('a coverage finding says when an ambiguous tag may mean its requirement', () => {
    const findings = specKit({ [TEST]: '// Validates: FR-001' }).of('not-validated');
    expect(findings.map(({ id, message }) => `${id} ${message.includes('ambiguous')}`)).toEqual([
      'FR-001 true',
      'FR-002 false',
      'FR-001 true',
    ]);
  });

  test('a plan restates its spec without defining it again', () => {
    expect(
      specKit({
        'specs/001-import/plan.md': '- **FR-001**: by streaming\n\n**Implements**: FR-002, FR-003\n',
      }).problems(),
    ).toEqual(['unknown-id plan.md:3']);
  });

  test('every command takes and writes scope/ID', async () => {
    const p = specKit({
      [CODE]: '// Implements: 001-import/FR-001\nexport function read() {}\nexport function write() {}\n',
      'specs/002-export/tasks.md': 'Do FR-001.',
    });
    expect(await p.run('impact', 'FR-001')).toMatchObject({
      code: 2,
      err: expect.stringContaining('001-import/FR-001 or 002-export/FR-001'),
    });
    await p.run('tag', 'export/FR-001', `${CODE}#write`);
    await p.run('drift', '--accept');
    await p.run('rename', '002-export/FR-001', 'FR-002');
    expect([p.read(CODE).match(/\S+FR-\d+/g), p.read('specs/002-export/tasks.md')]).toEqual([
      ['001-import/FR-001', '002-export/FR-002'],
      'Do FR-002.',
    ]);
    expect(Object.keys(JSON.parse(p.read('trace-lint.lock')).accepted)).toEqual([
      '001-import/FR-001',
      '002-export/FR-002',
    ]);
    expect((await p.json('impact', 'export/FR-002')).affected).toEqual([
      { id: '002-export/FR-002', file: CODE, line: 3 },
    ]);
    expect(p.edit('specs/002-export/spec.md', 'write', 'print').problems(COVERAGE)).toEqual(['suspect-link kiln.ts:3']);
  });

  test('two packages may each have a spec of one name', async () => {
    const p = project({
      'a/specs/001-x/spec.md': '- **FR-001**: A\n',
      'b/specs/001-x/spec.md': '- **FR-001**: B\n',
      [TEST]: '// Validates: b/specs/001-x/FR-001\n',
    });
    expect([p.problems(COVERAGE), await covered(p)]).toEqual([[], 'b/specs/001-x/FR-001']);
  });
});

describe('the YAML chain', () => {
  const chain = () =>
    project({
      'sdd/01_BRD/BRD-01_a.yaml': 'needs:\n  - id: BRD.01.07.a100\n',
      'sdd/02_PRD/PRD-01_a.yaml': 'features:\n  - id: PRD.01.09.b200\n    from: "@brd: BRD.01.07.a100"\n',
      'sdd/03_EARS/EARS-01_a.yaml': 'rules:\n  - id: EARS.01.03.0c30\n    from: "@prd: PRD.01.09.b200"\n',
      'sdd/06_SPEC/SPEC-01_a.yaml': 'tags: ["@spec: SPEC-01", "@ears: EARS.01.03.0c30"]\n',
      'sdd/08_IPLAN/IPLAN-01_a.yaml': 'steps:\n  - id: IPLAN.01.02.d400\nsource: "@spec: SPEC-01"\n',
      [CODE]: '// @spec: SPEC-01\n',
      [TEST]: '',
    });

  test('a layer cites only those that it depends on', () => {
    expect(chain().problems()).toEqual([]);
    expect(
      chain().edit('sdd/08_IPLAN/IPLAN-01_a.yaml', '@spec: SPEC-01', 'none').of('missing-cumulative-tag'),
    ).toMatchObject([{ message: expect.stringContaining('@spec') }]);
  });

  test('a list of dependencies cites the documents in it', () => {
    const p = chain().write('sdd/06_SPEC/SPEC-02_b.yaml', 'from: "@ears: EARS.01.03.0c30"\n');
    expect(p.problems()).toEqual(['orphan-document SPEC-02_b.yaml:1']);
    expect(
      p.append('sdd/06_SPEC/SPEC-01_a.yaml', 'links: { depends: ["SPEC-02", redis, STEP-9] }\n').problems(),
    ).toEqual([]);
  });

  test('its EARS statements need coverage once code cites one', () => {
    expect(chain().lint().summary.notes).toEqual([expect.stringContaining('coverage was not checked')]);
    expect(chain().append(CODE, '// Implements: EARS.01.03.0C30\n').problems()).toEqual([
      'not-validated EARS-01_a.yaml:2',
    ]);
  });

  test('`new` writes YAML', async () => {
    const p = chain();
    await p.run('new', 'BDD', 'Heat', '--from', 'EARS.01.03.0c30');
    expect([p.read('sdd/04_BDD/BDD-01_heat.yaml'), p.problems()]).toEqual([
      expect.stringContaining('- "@ears: EARS.01.03.0c30"'),
      ['orphan-document BDD-01_heat.yaml:2'],
    ]);
  });
});

describe("a team's own scheme", () => {
  const example = () => project(exampleFiles(fs.readFileSync(`${REPOSITORY}/docs/own-scheme.md`, 'utf8')));

  test("the docs' example is clean, and covered from the top", async () => {
    expect(example().lint()).toMatchObject({ findings: [], summary: { documents: 3, tags: 4, notes: [] } });
    expect((await example().json('coverage')).layers.map(({ name, covered }) => `${name} ${covered}`)).toEqual([
      'SYSTEM 1',
      'SOFTWARE 1',
      'UNIT 1',
    ]);
  });

  test('its faults are found, and its IDs can be renamed', async () => {
    const p = example()
      .edit('reqs/software/controller.md', '@system: SR_001', '')
      .edit('src/slip.c', 'UR_100', 'UR_101');
    expect(p.problems()).toEqual([
      'missing-cumulative-tag controller.md:5',
      'orphan-document braking.md:1',
      'not-implemented slip.md:3',
      'unknown-id slip.c:1',
    ]);
    expect([(await p.run('rename', 'UR_100', 'UR_101')).code, p.of('unknown-id')]).toEqual([0, []]);
  });

  test('a family of keyed IDs can be added', () => {
    const p = keyed()
      .config({ ids: { story: '^US-\\d+$' } })
      .write('docs/stories.md', '- **US-1**: Fire a pot\n')
      .append(CODE, '// Implements: US-1, US-2\n');
    expect(p.problems()).toEqual(['not-validated stories.md:1', 'unknown-id kiln.ts:6']);
  });

  test.each([
    ['US-(', 'not a valid regular expression'],
    ['US)(', 'not a valid regular expression'],
    ['\\d*', 'matches empty text'],
    ['US-(\\d+)+', 'exponential time'],
    ['(a|aa)+-\\d', 'exponential time'],
    ['(\\w+-?)+\\d', 'exponential time'],
  ])('the pattern %s is refused by name', async (story, cause) => {
    expect(await keyed().config({ ids: { story } }).run()).toMatchObject({
      code: 2,
      err: expect.stringMatching(new RegExp(`"ids.story" .*${cause}`)),
    });
  });

  test.each(['[A-Z]+-\\d+', 'SW(?:-[A-Z]+)*-\\d+(\\.\\d+)*', 'UC_\\w+_\\d+', '[A-Z][A-Z0-9]+-\\d{1,6}[a-z]?'])(
    'the pattern %s is accepted',
    async (story) => {
      expect((await keyed().config({ ids: { story } }).run()).err).toBe('');
    },
  );
});
