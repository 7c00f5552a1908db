// Each library is bundled or installed, never both, so that updating an installed one leaves no old copy running.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { LAZY_LIBRARIES } from '../../scripts/libraries.mjs';
import { REPOSITORY } from '../helpers/project.js';

const read = (...parts) => fs.readFileSync(path.join(REPOSITORY, ...parts), 'utf8');
const manifest = JSON.parse(read('package.json'));

// The build writes a notice for each package that has code in dist.
const notices = read('dist/LICENSES.txt').split(/^-{80}\n\n/m);
const bundled = notices.map((notice) => notice.split(' ')[0]);

/** All that a user's install brings, however indirectly. */
const installed = Object.entries(JSON.parse(read('package-lock.json')).packages)
  .filter(([folder, { dev }]) => folder !== '' && !dev)
  .map(([folder]) => folder.split('node_modules/').at(-1));

test('no library is both bundled and installed', () => {
  expect(installed).toContain('typescript');
  expect(bundled).toEqual(expect.arrayContaining(['commander', 'js-yaml', 'valibot', '@eslint/markdown']));
  expect(bundled.filter((name) => installed.includes(name))).toEqual([]);
});

test('each bundled package is credited with its licence', () => {
  const packages = Object.keys(LAZY_LIBRARIES).map((name) => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0]);
  expect(bundled).toEqual(expect.arrayContaining(packages));
  for (const notice of notices) expect(notice).toMatch(/^\S+ \d.*\n\n.*(?:copyright|licen[cs]e)/is);
});

// One that is neither would load here, from node_modules, and fail for every user.
test('each library that is loaded by name is bundled or installed', () => {
  const sources = ['src', 'rules', '.eslintrc-plugin'].flatMap((folder) =>
    fs
      .readdirSync(path.join(REPOSITORY, folder), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => read(folder, file)),
  );
  const calls = sources.flatMap((source) => [...source.matchAll(/(?:lazy|optional)Library\b[^(;]*\(\s*'([^']+)'/g)]);
  const names = new Set(calls.map(([, name]) => name).filter((name) => !isBuiltin(name)));
  const notInstalled = [...names].filter((name) => !(name in manifest.dependencies));
  expect(notInstalled.sort()).toEqual(Object.keys(LAZY_LIBRARIES).sort());
});

test('the native binaries are those that the bundled parsers ask for', () => {
  const binariesOf = (parser) => JSON.parse(read('node_modules', parser, 'package.json')).optionalDependencies;
  expect(manifest.optionalDependencies).toEqual({ ...binariesOf('satteri'), ...binariesOf('oxc-parser') });
});
