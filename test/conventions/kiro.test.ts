import { describe, expect, test } from 'vitest';
import { covered, defined, references } from '../graph/inventory.js';
import { COVERAGE, project } from '../helpers/project.js';
import { CODE, TEST } from '../helpers/samples.js';
import { example, expectRename, expectTags, findings, statuses, testExample } from './notation.js';

const KILN = '.kiro/specs/01-kiln/requirements.md';
const requirement = (number) =>
  `### Requirement ${number}: Timer\n\n#### Acceptance Criteria\n\n1. WHEN hot it SHALL vent\n   1. a detail\n2. WHEN cold it SHALL wait\n\n`;
const kiro = (files = {}) =>
  project({
    [KILN]: requirement(1) + requirement(2),
    '.kiro/specs/02-glaze/requirements.md': requirement(1),
    ...files,
  });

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
  ['// Feature: kiln\n\n// Requirements: 1.1\n\n// Feature: glaze\n\n// Requirements: 1.2', '01-kiln/1.1 02-glaze/1.2'],
  [
    "// Feature: kiln\nf();\n/** Validates: Requirements 1.1 */\ndescribe('Feature: glaze, Property 2', f);",
    '02-glaze/1.1',
  ],
  ['// Feature: kiln\n// Validates: glaze/1.1', '02-glaze/1.1'],
  ['// Validates: Requirements 2.1', '01-kiln/2.1'],
  ['// Validates: Requirements 1.1', '01-kiln/1.1'],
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
  const p = kiro({ 'src/a.test.ts': '// Validates: Requirements 1.1, 1.2\n'.repeat(50) });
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
    [TEST]: '// Feature: kiln\n// Validates: Requirements 2.1-2.2\n// Feature: glaze\n// Validates: Requirements 1.2\n',
  });
  expect((await p.run('rename', 'kiln/2', '7')).code).toBe(0);
  expect((await p.run('rename', 'glaze/1.2', '1.5')).code).toBe(0);
  expect((await p.run('rename', 'kiln/1.1', '9.3')).code).toBe(2);
  expect([await covered(p), p.read(TEST)]).toEqual([
    '01-kiln/7.1 01-kiln/7.2 02-glaze/1.5',
    expect.stringContaining('Requirements 7.1-7.2\n'),
  ]);
});

test.each([
  ['### Requirement 3a: Timer\n\n1. It SHALL vent', '3a 3a.1!'],
  ['### Требование 3\n\n1. Печь гудит', '3 3.1!'],
  ['### Vaatimus 3: Ajastin\n\n1. Uuni soi', '3 3.1!'],
  ['### 🔥 R3 Timer\n\n1. It SHALL vent', '3 3.1!'],
  ['### Phase 1\n\n1. Plan\n\n### Requirement 3\n\n1. It SHALL vent', '3 3.1!'],
])('%j defines %s', async (text, ids) => {
  expect((await defined(project({ [KILN]: text }))).replaceAll('01-kiln/', '')).toBe(ids);
});

describe('an outline of numbered headings', () => {
  const SPEC = '.kiro/specs/firing/requirements.md';
  const kiln = () => example('kiro');

  testExample('kiro', {
    definitions: [
      'firing/1 requirements.md:3',
      'firing/2 requirements.md:7',
      'firing/2.1 requirements.md:9',
      'firing/2.1.1! requirements.md:11',
      'firing/2.2! requirements.md:19',
    ],
    heat: 'firing/2.1.1',
    cool: 'firing/2.2',
    title: 'Heat ramp',
  });

  test.each([
    ['#### 2.2.1 Vent\n\n##### 2.2.1.1 Servo', ['2.1.1', '2.2.1.1']],
    ['**Acceptance Criteria**\n\n1. It SHALL shut\n2. It SHALL open', ['2.1.1', '2.2.1', '2.2.2']],
    ['## 3. Glossary\n\n### 3.1 Cone\n\n1. A measure of heat', ['2.1.1', '2.2']],
  ])('with %j at its end, the requirements are %j', async (text, ids) => {
    expect(Object.keys(await statuses(kiln().append(SPEC, `\n${text}\n`)))).toEqual(ids.map((id) => `firing/${id}`));
  });

  test.each([
    ['// Fires (requirements 2.1.1 / 2.2)', 'firing/2.1.1 firing/2.2'],
    ['// 焼成（要件2.1〜2.2）', 'firing/2.1.1 firing/2.2'],
    ['// Fires (requirements 2.1)', 'firing/2.1.1'],
    ['// Fires (requirements 1)', ''],
  ])('%j covers %j', async (text, ids) => expect(await covered(kiln().write(TEST, `${text}\n`))).toBe(ids));

  test('a number that is no heading is unknown', () => {
    expect(findings(kiln().append(CODE, '// Requirements: 2.1.2\n'))).toEqual(['error unknown-id kiln.ts:8']);
  });

  test('rename changes the heading and the tags', () => expectRename(kiln(), 'firing/2.2', '2.3', '2.2'));

  test('tag writes the spec and the number', () =>
    expectTags(kiln(), 'firing/2.2', 'Implements: firing/2.2', 'Validates: firing/2.2'));
});

test.each([
  ['// spec: glaze\n\n// Requirements: 1.1\nf();\n// Requirements: 1.2', '02-glaze/1.1 02-glaze/1.2'],
  ['// spec: kiln\n\n// Requirements: 1.1\n\n// spec: glaze\n\n// Requirements: 1.2', '01-kiln/1.1 02-glaze/1.2'],
  ["f();\n// spec: glaze\ntest('a (Requirement 1.1)', f);\n\n// Requirements: 1.2\ntest('b', f);", '02-glaze/1.1'],
  ['// spec: glaze 要件1', '02-glaze/1.1 02-glaze/1.2'],
])('with a spec line, %j covers %j', async (text, ids) => expect(await covered(kiro({ [TEST]: text }))).toBe(ids));

test('a number in passing that two specs have is ambiguous', () => {
  expect(kiro({ 'src/a.ts': '// Works (requirement 1.1).\n' }).problems(COVERAGE)).toEqual(['ambiguous-id a.ts:1']);
});

describe("specs in Kiro's form outside .kiro", () => {
  test.each(['.spec-workflow/specs', 'docs/specs'])('are read in %s, and named by their path', async (folder) => {
    const p = project({
      [`${folder}/kiln/requirements.md`]: requirement(1),
      [`${folder}/glaze/requirements.md`]: requirement(1),
      'a.ts': `// See ${folder}/glaze/design.md\n// Requirements: 1.2, 1.9\n`,
    });
    expect([await references(p), p.problems(COVERAGE)]).toEqual([
      'implements glaze/1.2, implements 1.9?',
      ['unknown-id a.ts:2'],
    ]);
  });

  test('a document with IDs of its own is none', async () => {
    const p = project({ 'specs/kiln/requirements.md': '### Requirement 1: Vent (FR-1)\n\n1. It SHALL vent\n' });
    expect(await defined(p)).toBe('FR-1!');
  });
});

test.each([
  ['src/fan/a.py', {}, 'fan/1.1'],
  ['src/door_lock/a.py', { '.kiro/specs/fan/tasks.md': '- [x] Write src/door_lock/a.py\n' }, '1.1?'],
])('a tag in %s, with the tasks %j, means %s', async (path, tasks, target) => {
  const specs = ['door-lock', 'fan', 'glaze-mixer'].map((name) => [
    `.kiro/specs/${name}/requirements.md`,
    requirement(1),
  ]);
  const p = project({ ...Object.fromEntries(specs), ...tasks, [path]: '# Requirements: 1.1\n' });
  expect(await references(p)).toBe(`implements ${target}`);
});
