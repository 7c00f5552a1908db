// What trace-lint runs on is declared, so that `npm audit` and `npm update` see it.
import fs from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../helpers/project.js';

const read = (...parts) => fs.readFileSync(path.join(REPOSITORY, ...parts), 'utf8');
const textsIn = (folder, ending) =>
  fs
    .readdirSync(path.join(REPOSITORY, folder), { recursive: true })
    .filter((file) => ending.test(file))
    .map((file) => read(folder, file));
const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];

const declared = Object.keys(JSON.parse(read('package.json')).dependencies);

// The build writes a notice for each package that has code in dist.
const notices = read('dist/LICENSES.txt').split(/^-{80}\n\n/m);
const bundled = notices.map((notice) => notice.split(' ')[0]);

const loadedByName = ['src', 'rules', '.eslintrc-plugin']
  .flatMap((folder) => textsIn(folder, /\.ts$/))
  .flatMap((source) => [...source.matchAll(/(?:lazy|optional)Library\b[^(;]*\(\s*'([^']+)'/g)])
  .map(([, name]) => name)
  .filter((name) => !isBuiltin(name));

test('only what would bloat an install is bundled', () => {
  const parts =
    /^(?:vscode-|zod|(?:micromark|mdast)-.*(?:math|frontmatter)$|micromark-(?:util|factory)-|devlop$|fault$|format$)/;
  expect(bundled.filter((name) => !parts.test(name))).toEqual([
    '@eslint/markdown',
    '@modelcontextprotocol/sdk',
    'valibot',
  ]);
  expect(bundled.filter((name) => declared.includes(name))).toEqual([]);
});

test('each bundled package is credited with its licence', () => {
  for (const notice of notices) expect(notice).toMatch(/^\S+ \d.*\n\n.*(?:copyright|licen[cs]e)/is);
});

// One that is not would load here, from node_modules, and fail for every user.
test('each library that is loaded by name is declared', () => {
  expect(loadedByName).toContain('satteri');
  expect(loadedByName.map(packageOf).filter((name) => !declared.includes(name))).toEqual([]);
});

test('each dependency is used by the built package', () => {
  const built = textsIn('dist', /\.(?:c?js|d\.ts)$/).join();
  expect(declared.filter((name) => !new RegExp(`["']${name}["'/]`).test(built))).toEqual([]);
});

test('each ES module that is loaded by name can be preloaded', () => {
  const require = createRequire(import.meta.url);
  const modules = loadedByName.filter((name) => {
    const isModule = JSON.parse(read('node_modules', packageOf(name), 'package.json')).type === 'module';
    return isModule && !/\.cjs$|commonjs|cjs\b/.test(require.resolve(name));
  });
  expect(modules.filter((name) => !read('src/support/preload.ts').includes(`'${name}'`))).toEqual([]);
});
