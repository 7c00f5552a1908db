import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { references } from './inventory.js';

/** Each reference's target, or its ID and `?`. */
const targets = async (p) => (await references(p)).replace(/(?:implements|validates) /g, '');

const criteria = (count) => `### Requirement 1\n\n${'1. It SHALL work\n'.repeat(count)}`;
/** Both specs have 1.1 and 1.2, and only the oven has 1.3. */
const bakery = (files) =>
  project({
    '.kiro/specs/001-oven/requirements.md': criteria(3),
    '.kiro/specs/002-till/requirements.md': criteria(2),
    ...files,
  });

describe('the reach of a marker', () => {
  const [FIRST, SECOND] = ['Requirements: 1.1', 'Requirements: 1.2'];

  test.each([
    [
      'a header',
      'a.ts',
      `// Feature: till\n\n// ${FIRST}\nfunction a() {}\n\n// ${SECOND}\nfunction b() {}`,
      '002-till/1.1, 002-till/1.2',
    ],
    [
      'a function',
      'a.ts',
      `f();\n\n// Feature: till\n// ${FIRST}\nfunction a() {}\n\n// ${SECOND}\nfunction b() {}`,
      '002-till/1.1, 1.2?',
    ],
    [
      'a function below a header',
      'a.ts',
      `// Feature: oven\n\n// ${FIRST}\n// Feature: till\nfunction a() {}\n\n// ${SECOND}\nfunction b() {}`,
      '002-till/1.1, 001-oven/1.2',
    ],
    [
      'a route',
      'a.ts',
      `f();\n\n// Feature: till\n// ${FIRST}\napp.get(a);\n\n// ${SECOND}\napp.get(b);`,
      '002-till/1.1, 1.2?',
    ],
    [
      'a suite',
      'a.test.ts',
      `describe('Feature: till', () => {\n  // ${FIRST}\n  it('a', f);\n});\n\n// ${SECOND}\nit('b', f);`,
      '002-till/1.1, 1.2?',
    ],
    [
      'a docstring',
      'a.py',
      `def a():\n    """Feature: till"""\n    # ${FIRST}\n    pass\n\n# ${SECOND}\ndef b():\n    pass`,
      '002-till/1.1, 1.2?',
    ],
    [
      'a Go function',
      'a.go',
      `package a\n\n// Feature: till\nfunc a() {\n\t// ${FIRST}\n}\n\n// ${SECOND}\nfunc b() {\n}`,
      '002-till/1.1, 1.2?',
    ],
    ['a free comment', 'a.py', `# ${FIRST}\nx = 1\n\n# Feature: till\n\n# ${SECOND}\ny = 2`, '1.1?, 002-till/1.2'],
  ])('on %s', async (_, path, text, found) => expect(await targets(bakery({ [path]: `${text}\n` }))).toBe(found));

  test.each([
    ['// Requirements: 002-till 1.2', '002-till/1.2'],
    ['// Requirements: 1.2 (002-till)', '002-till/1.2'],
    ['// Requirements: 1.2 (till)', '002-till/1.2'],
    ['// spec: till 要件1.2', '002-till/1.2'],
    ['// Requirements: 1.2 (rounding)', '1.2?'],
    ['// Requirements: 002-till 1.2, 001-oven 1.1', '002-till/1.2, 001-oven/1.1'],
    ['// Requirements: 1.2 (002-till)\n// Requirements: 1.1', '002-till/1.2, 1.1?'],
    ['// Feature: oven\n\n// Requirements: 1.2 (002-till)', '002-till/1.2'],
  ])('%j is %s', async (text, found) => expect(await targets(bakery({ 'a.ts': `${text}\n` }))).toBe(found));
});

test.each([
  ['// Added for 002-till', '1.1, 1.2', '002-till/1.1, 002-till/1.2'],
  ['// Added for feature 002', '1.1, 1.2', '002-till/1.1, 002-till/1.2'],
  ['// Added for feature 002', '1.1, 1.3', '1.1?, 001-oven/1.3'],
  ['// Feature: till - adds receipts', '1.1, 1.3', '1.1?, 001-oven/1.3'],
  ['// Feature: till', '1.1, 1.3', '002-till/1.1, 1.3?'],
])('a hint, unlike a marker, must fit the whole list: after %j, %s is %s', async (hint, list, found) => {
  expect(await targets(bakery({ 'a.ts': `${hint}\n\n// Requirements: ${list}\n` }))).toBe(found);
});

describe("a spec's tasks", () => {
  const tasks = (spec, named) => ({ [`.kiro/specs/${spec}/tasks.md`]: `- [ ] 1. Write \`${named}\`\n` });

  test.each([
    ['src/pay.ts', 'src/pay.ts', '1.1', '002-till/1.1'],
    ['pay.ts', 'src/pay.ts', '1.1', '002-till/1.1'],
    ['src/index.ts', 'src/index.ts', '1.1', '002-till/1.1'],
    ['index.ts', 'src/index.ts', '1.1', '1.1?'],
    ['lib/pay.ts', 'src/pay.ts', '1.1', '1.1?'],
    ['src/pay.ts', 'src/pay.ts', '1.1, 1.3', '1.1?, 001-oven/1.3'],
    ['src/pay.ts', 'src/pay.ts', '1.1 (001-oven)', '001-oven/1.1'],
  ])('name %s, so that in %s %s is %s', async (named, path, list, found) => {
    expect(await targets(bakery({ ...tasks('002-till', named), [path]: `// Requirements: ${list}\n` }))).toBe(found);
  });

  test('settle nothing where another spec names the file too', async () => {
    const both = { ...tasks('001-oven', 'src/pay.ts'), ...tasks('002-till', 'src/pay.ts') };
    expect(await targets(bakery({ ...both, 'src/pay.ts': '// Requirements: 1.1\n' }))).toBe('1.1?');
  });
});

test.each([
  ['src/a.ts', '// Implements: AC-1', 'AC-1?'],
  ['src/a.ts', '// Implements: till/AC-1', 'till/AC-1'],
  ['src/a.ts', '// Feature: till\n// Implements: AC-1', 'till/AC-1'],
  ['src/a.ts', '// Implements: AC-1 in till/SPEC.md', 'till/AC-1'],
  ['src/a.ts', '// See oven/SPEC.md, and then till/SPEC.md.\n\n// Implements: AC-1', 'AC-1?'],
  ['src/a.ts', '// Implements: AC-1 in SPEC.md', 'AC-1?'],
  ['src/a.ts', `// Implements: AC-1\n${'work();\n'.repeat(10)}// See till/SPEC.md`, 'AC-1?'],
  ['src/till/a.ts', '// Implements: AC-1', 'till/AC-1'],
  ['src/till/a.ts', '// Implements: AC-1 in oven/SPEC.md', 'oven/AC-1'],
  ['src/till/oven/a.ts', '// Implements: AC-1', 'AC-1?'],
])('where features number anew, %s with %j cites %s', async (path, text, found) => {
  const p = project({
    'specs/oven/SPEC.md': '- **AC-1**: Warm the stone\n- **AC-2**: Vent steam\n',
    'specs/till/SPEC.md': '- **AC-1**: Count coins\n- **AC-2**: Print receipts\n',
    [path]: `${text}\n`,
  });
  expect(await targets(p)).toBe(found);
});

test('a hint that does not fit a list settles none of its numbers', async () => {
  const p = bakery({ 'src/a.ts': '// Added for 002-till\n\n// Requirements: 1.1, 1.3\n' });
  expect(await targets(p)).toBe('1.1?, 001-oven/1.3');
});

test("a spec that quotes the project's requirement is no second home once the series is stated", async () => {
  const line = '- **FR-DOOR-01**: The door locks while hot\n';
  const p = project({ 'docs/prd.md': line, 'specs/001-oven/spec.md': line, 'src/a.ts': '// Implements: FR-DOOR-01\n' });
  expect(await targets(p.config({ series: [{ family: 'FR', in: 'docs/prd.md' }] }))).toBe('FR-DOOR-01');
});
