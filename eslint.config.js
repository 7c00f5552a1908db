import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// Each folder of src/ may import only those before it.
const STAGES =
  'support model conventions config workspace readers graph engine analysis editing reporters api integrations generate cli'.split(
    ' ',
  );

const forbidding = (files, folders) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(src/)?(${folders.join('|')})/`,
            message: 'Imports point one way: see docs/architecture.md.',
          },
        ],
      },
    ],
  },
});

const direction = STAGES.slice(0, -1).map((stage, index) =>
  forbidding(
    [`src/${stage}/**`],
    [
      ...STAGES.slice(index + 1),
      ...(index < STAGES.indexOf('api') ? ['rules'] : []),
      ...(stage === 'model' ? ['support'] : []),
    ],
  ),
);

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.ts', 'rules/**/*.ts', '.eslintrc-plugin/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  direction,
  forbidding(['rules/**'], ['support', ...STAGES.slice(STAGES.indexOf('config'))]),
);
