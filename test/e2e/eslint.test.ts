import { execSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../helpers/project.js';
import { CODE, keyed, KEYS } from '../helpers/samples.js';
import { packed } from './installing.js';

/** Like most presets, these have no `files`. */
const PRESETS = `import { defineConfig } from 'eslint/config';
import n from 'eslint-plugin-n';
import reactHooks from 'eslint-plugin-react-hooks';
import unicorn from 'eslint-plugin-unicorn';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['*.mjs', '*.cjs'] },
  reactHooks.configs.flat.recommended,
  n.configs['flat/recommended-module'],
  unicorn.configs.recommended,
  ts.configs.recommendedTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
);
`;

const CONFIGS = {
  'theirs.mjs': PRESETS,
  'both.mjs': `import trace from 'trace-lint/eslint-plugin';
import theirs from './theirs.mjs';

export default trace.alongside(theirs);
`,
  'both.cjs': `const trace = require('trace-lint/eslint-plugin');

module.exports = import('./theirs.mjs').then((theirs) => trace.alongside(theirs.default));
`,
};

/** One fault for each preset. */
const FAULTS = `import 'no-such-package';

declare function useState(): void;

export function View(isOpen: boolean): null {
  if (isOpen) useState();
  Promise.resolve();
  return null;
}
`;

// unicorn 65 is the last for ESLint 9 and Node 20.
test.each([9, 10])('on ESLint %i, alongside() adds our findings to those of real presets', (major) => {
  const app = keyed()
    .add({ ...CONFIGS, 'package.json': '{ "type": "module" }', 'tsconfig.json': '{}', 'src/view.tsx': FAULTS })
    .append(CODE, '// Implements: REQ-009\n')
    .append(KEYS, '\n[gone](gone.md)\n');
  const presets = 'typescript@6.0 typescript-eslint eslint-plugin-react-hooks eslint-plugin-n eslint-plugin-unicorn@65';
  execSync(`npm install --save-dev eslint@${major} ${presets} "${packed(REPOSITORY)}"`, {
    cwd: app.dir,
    stdio: 'pipe',
  });
  const findingsWith = (config) => {
    const run = spawnSync(`npx eslint --config ${config} --format json`, {
      cwd: app.dir,
      encoding: 'utf8',
      shell: true,
    });
    expect(run.status, run.stderr).toBe(1);
    return JSON.parse(run.stdout)
      .flatMap(({ filePath, messages }) => messages.map(({ ruleId }) => `${ruleId} ${path.basename(filePath)}`))
      .sort();
  };

  const theirs = findingsWith('theirs.mjs');
  const rules = [
    'react-hooks/rules-of-hooks',
    'n/no-missing-import',
    'unicorn/no-null',
    '@typescript-eslint/no-floating-promises',
  ];
  expect(theirs).toEqual(expect.arrayContaining(rules.map((rule) => `${rule} view.tsx`)));
  const ours = [`trace-lint/unknown-id ${path.basename(CODE)}`, `trace-lint/broken-link ${path.basename(KEYS)}`];
  for (const config of ['both.mjs', 'both.cjs']) expect(findingsWith(config)).toEqual([...theirs, ...ours].sort());

  app.write('use.cts', "import trace = require('trace-lint/eslint-plugin');\nexport = trace.alongside([]);\n");
  const types = 'npx tsc --ignoreConfig --noEmit --strict --module nodenext use.cts';
  expect(spawnSync(types, { cwd: app.dir, encoding: 'utf8', shell: true }).stdout).toBe('');
});
