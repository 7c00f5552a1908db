import { expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { LAYERED } from '../helpers/samples.js';
import { bullets, defined } from './inventory.js';

const bakery = (files = {}) =>
  project({
    'docs/requirements.md': bullets('FR-1', 'FR-2'),
    'apps/oven/package.json': '{}',
    'apps/oven/docs/requirements.md': bullets('FR-1', 'FR-3', 'FR-4'),
    'apps/till/pyproject.toml': '',
    'apps/till/docs/requirements.md': bullets('FR-3', 'FR-5'),
    ...files,
  });

test.each([
  [{ 'oven/package.json': '{}', 'oven/docs/srs.md': bullets('FR-1') }, ['oven']],
  [{ 'oven/Cargo.toml': '', 'oven/SPEC.md': bullets('FR-1') }, ['oven']],
  [{ 'oven/web/package.json': '{}', 'oven/docs/srs.md': bullets('FR-1') }, ['oven']],
  [{ 'oven/trace-lint.config.json': '{}', 'oven/a.ts': '' }, ['oven']],
  [{ 'oven/docs/srs.md': bullets('FR-1') }, []],
  [{ 'oven/package.json': '{}', 'oven/CHANGELOG.md': bullets('FR-1') }, []],
  [{ 'docs/package.json': '{}', 'docs/srs.md': bullets('FR-1') }, []],
  [
    { 'apps/a/package.json': '{}', 'apps/a/docs/srs.md': bullets('FR-1'), 'apps/b/docs/srs.md': bullets('FR-1') },
    ['apps/a', 'apps/b'],
  ],
])('%j has the namespaces %j', async (files, folders) => {
  expect((await project({ 'srs.md': bullets('FR-9'), ...files }).json('show')).namespaces).toEqual(folders);
});

test.each([
  ['apps/oven/a.ts', 'FR-1', 'apps/oven/docs/requirements.md', []],
  ['apps/till/a.ts', 'FR-3', 'apps/till/docs/requirements.md', []],
  ['apps/till/a.ts', 'FR-1', 'docs/requirements.md', []],
  ['apps/till/a.ts', 'FR-4', undefined, ['unknown-id a.ts:1']],
  ['apps/till/a.ts', 'apps/oven/FR-4', 'apps/oven/docs/requirements.md', []],
  ['tools/a.ts', 'FR-1', 'docs/requirements.md', []],
  ['tools/a.ts', 'FR-4', 'apps/oven/docs/requirements.md', []],
  ['tools/a.ts', 'FR-3', undefined, ['ambiguous-id a.ts:1']],
  ['tools/a.ts', 'apps/till/FR-3', 'apps/till/docs/requirements.md', []],
])('in %s, %s is at home in %s', async (path, id, home, problems) => {
  const p = bakery({ [path]: `// Implements: ${id}\n` });
  const { references } = await p.json('show');
  expect([references.map(({ target }) => target?.file), p.problems(COVERAGE)]).toEqual([[home], problems]);
});

test("a sibling's ID is an error only after a keyword, and the finding says how to cite it", () => {
  const p = bakery({ 'apps/till/a.ts': '// FR-4: as the oven does\n\n// Implements: FR-4\n' });
  expect(p.of('unknown-id')).toMatchObject([{ line: 3, message: expect.stringContaining('write apps/oven/FR-4') }]);
});

test('an ID is stored with its folder only where two collide', async () => {
  const p = bakery({ 'apps/oven/a.ts': '// Implements: FR-3, FR-4\n' });
  await p.run('drift', '--accept');
  expect(Object.keys(JSON.parse(p.read('trace-lint.lock')).accepted).sort()).toEqual(['FR-4', 'apps/oven/FR-3']);
});

test('a config below the root governs its own folder only', async () => {
  const p = project({
    'docs/srs.md': bullets('SHOP-01', 'SHOP-02'),
    'oven/srs.md': bullets('FR-1', 'OVEN-01', 'OVEN-02'),
    'oven/trace-lint.config.json': '{ "learn": false }',
  });
  expect(await defined(p)).toBe('SHOP-01! SHOP-02! FR-1!');
});

test.each([
  [['kiln'], []],
  [
    ['kiln', 'wheel'],
    ['kiln', 'wheel'],
  ],
])('layer trees in %j make the namespaces %j, and are clean', async (folders, namespaces) => {
  const files = folders.flatMap((folder) => Object.entries(LAYERED).map(([path, text]) => [`${folder}/${path}`, text]));
  const p = project(Object.fromEntries(files));
  expect([(await p.json('show')).namespaces, p.problems()]).toEqual([namespaces, []]);
});
