import { execSync } from 'node:child_process';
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

test('without the native binaries, the reference parsers take over', () => {
  const app = fixture('lockers').write('package.json', '{}');
  sh(`npm install --omit=optional "${packed(REPOSITORY)}"`, app);
  expect(() => sh('node -e "require(\'oxc-parser\')"', app)).toThrow();
  expect(sh('npx trace-lint docs src', app)).toMatch(/^No problems in 4 documents/);
});

test('it installs from a git URL', () => {
  const app = fixture('lockers').write('package.json', '{}');
  sh(`npm install --save-dev "git+${pathToFileURL(cloneOfWorkingTree().dir)}"`, app);
  expect(sh('npx trace-lint docs src', app)).toMatch(/^No problems in 4 documents/);
});
