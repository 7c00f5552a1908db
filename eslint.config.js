import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import trace from './dist/eslint-plugin.js';

// Each folder of src/ may import only those before it.
const STAGES =
  'support model formats conventions config files readers profile graph discover engine analysis editing propose reporters api session integrations lsp mcp generate cli'.split(
    ' ',
  );

const ONE_WAY = 'Imports point one way: see docs/architecture.md.';
const laterStages = (folders) => ({ regex: `^(\\.\\./)+(src/)?(${folders.join('|')})/`, message: ONE_WAY });

// The core asks conventions/index.ts, and conventions do not know one another.
const NO_SINGLE_CONVENTION = 'Go through the Convention interface: see docs/architecture.md.';
const anyConvention = { regex: '/conventions/[^/]+/', message: NO_SINGLE_CONVENTION };
const siblingConvention = { regex: '^\\.\\./([^./]+/|index)', message: NO_SINGLE_CONVENTION };

const forbidding = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

const after = (stage) =>
  laterStages([
    ...STAGES.slice(STAGES.indexOf(stage) + 1),
    ...(STAGES.indexOf(stage) < STAGES.indexOf('api') ? ['rules'] : []),
    ...(stage === 'model' ? ['support'] : []),
  ]);

const direction = [
  ...STAGES.slice(0, -1).map((stage) => forbidding([`src/${stage}/**`], after(stage), anyConvention)),
  forbidding(['src/cli/**'], anyConvention),
  forbidding(['src/conventions/*/**'], after('conventions'), siblingConvention),
  // These serve one convention each.
  forbidding(['src/editing/layered/**'], after('editing')),
  forbidding(['src/generate/**'], after('generate')),
  forbidding(['rules/**'], laterStages(['support', ...STAGES.slice(STAGES.indexOf('config'))])),
];

const config = defineConfig(
  // The regulated example has a gap on purpose.
  { ignores: ['dist', 'vscode/dist', 'fixtures/regulated/docs'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.ts', 'rules/**/*.ts', '.eslintrc-plugin/**/*.{ts,cts}', 'vscode/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['fixtures/reports/jest*/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['fixtures/reports/mocha*/**'], languageOptions: { globals: globals.mocha } },
  { files: ['fixtures/reports/deno/**'], languageOptions: { globals: { Deno: 'readonly' } } },
  direction,
);

export default trace.alongside(config);
