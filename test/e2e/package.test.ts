import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fixture, project, REPOSITORY } from '../helpers/project.js';
import { cloneOfWorkingTree, packed } from './installing.js';

const sh = (command, { dir }) => execSync(command, { cwd: dir, encoding: 'utf8', stdio: 'pipe' });

test('the packed package runs outside the checkout, beside TypeScript 7', () => {
  const app = fixture('lockers').write('package.json', '{ "type": "module" }');
  sh(`npm install --save-dev typescript@7 "${packed(REPOSITORY)}"`, app);
  for (const parser of ['native', 'reference'])
    expect(sh(`npx trace-lint docs src --parser ${parser}`, app)).toMatch(/^No problems in 4 documents/);
  expect(sh('npx trace-lint explain unknown-id', app)).toContain('## Good');

  app.write(
    'use.ts',
    "import { lint, type Finding } from 'trace-lint';\nexport const found: Finding[] = lint({ paths: ['docs'] }).findings;\n",
  );
  expect(sh('npx tsc --noEmit --strict --module nodenext use.ts', app)).toBe('');
});

test('the ESLint config works with only ESLint beside it', () => {
  const app = fixture('lockers').add({
    'package.json': '{}',
    'eslint.config.mjs': "import trace from 'trace-lint/eslint-plugin';\nexport default trace.configs.recommended;\n",
  });
  sh(`npm install --save-dev eslint "${packed(REPOSITORY)}"`, app);
  app.write('src/new.ts', '// Implements: REQ.01.27.99\nexport const count: number = 1;\n');
  app.append('docs/12_IPLAN/IPLAN-01_pickup_codes.md', '\n[gone](gone.md)\n');
  const { stdout } = spawnSync('npx eslint docs src', { cwd: app.dir, encoding: 'utf8', shell: true });
  expect(stdout).toContain('trace-lint/unknown-id');
  expect(stdout).toContain('trace-lint/broken-link');
});

test('without the native binaries, the reference parsers take over', () => {
  const app = fixture('lockers').write('package.json', '{}');
  sh(`npm install --omit=optional "${packed(REPOSITORY)}"`, app);
  expect(app.has('node_modules/@bruits')).toBe(false);
  expect(sh('npx trace-lint docs src', app)).toMatch(/^No problems in 4 documents/);
});

test('it installs from a git URL', () => {
  const app = fixture('lockers').write('package.json', '{}');
  sh(`npm install --save-dev "git+${pathToFileURL(cloneOfWorkingTree().dir)}"`, app);
  expect(sh('npx trace-lint docs src', app)).toMatch(/^No problems in 4 documents/);
});

test("the README's install survives a fresh checkout, and stays small", () => {
  const [, steps] = /## Use it in your project\n[^]*?```sh\n([^]*?)```/.exec(
    fs.readFileSync(path.join(REPOSITORY, 'README.md'), 'utf8'),
  );
  const tarball = packed(REPOSITORY);
  const app = fixture('lockers').add({ 'package.json': '{}', '.gitignore': 'node_modules\n*.tgz\n' }).commit();
  sh(`set -e\n${steps.replace(/\/path\/to\/\S+/, tarball)}`, app);
  fs.rmSync(tarball);
  const checkout = project();
  checkout.git('clone', '-q', app.commit().dir, '.');
  // With an empty cache, as on a new machine.
  sh(`npm ci --cache "${project().dir}"`, checkout);
  expect(sh('npx trace-lint docs src', checkout)).toMatch(/^No problems in 4 documents/);

  const { packages } = JSON.parse(checkout.read('node_modules/.package-lock.json'));
  expect(Object.keys(packages).length).toBeLessThan(209);
  expect(parseInt(sh('du -sm --apparent-size node_modules', checkout))).toBeLessThan(79);
});

test("it uses the project's own ESLint and TypeScript", () => {
  const app = fixture('lockers').write('package.json', '{}');
  sh('npm install --save-dev eslint@9 typescript@5.4', app);
  sh(`npm install --save-dev "${packed(REPOSITORY)}"`, app);
  const { packages } = JSON.parse(app.read('package-lock.json'));
  const copies = Object.keys(packages).filter((folder) => /node_modules\/(?:eslint|typescript)$/.test(folder));
  expect(copies).toEqual(['node_modules/eslint', 'node_modules/typescript']);
  expect(sh('npx trace-lint docs src --parser reference', app)).toMatch(/^No problems in 4 documents/);
});

test('it installs beside an ESLint that is too old for the plugin', () => {
  const app = fixture('lockers').write('package.json', '{}');
  sh('npm install --save-dev eslint@7', app);
  sh(`npm install --save-dev "${packed(REPOSITORY)}"`, app);
  expect(sh('npx trace-lint docs src --parser reference', app)).toMatch(/^No problems in 4 documents/);
});

test('publint finds nothing', () => {
  expect(sh('npx publint --strict', { dir: REPOSITORY })).toContain('All good');
});
