import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fixture, REPOSITORY } from '../helpers/project.js';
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
  const installed = fs.readdirSync(app.path('node_modules')).filter((name) => !name.startsWith('.'));
  const packages = installed.flatMap((name) =>
    name.startsWith('@') ? fs.readdirSync(app.path(`node_modules/${name}`)) : name,
  );
  expect(packages).toEqual(['trace-lint', 'typescript']);
  expect(sh('npx trace-lint docs src', app)).toMatch(/^No problems in 4 documents/);
});

test('it installs from a git URL', () => {
  const app = fixture('lockers').write('package.json', '{}');
  sh(`npm install --save-dev "git+${pathToFileURL(cloneOfWorkingTree().dir)}"`, app);
  expect(sh('npx trace-lint docs src', app)).toMatch(/^No problems in 4 documents/);
});
