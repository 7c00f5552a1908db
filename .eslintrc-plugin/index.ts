import type { ESLint, Linter } from 'eslint';
import { RULES } from '../rules/index.js';
import { packageVersion } from '../src/support/package.js';
import { typescriptEslint } from '../src/support/typescript-eslint.js';
import { SETTINGS_KEY } from './findings.js';
import { projectLevels } from './levels.js';
import { markdownPlugin } from './markdown.js';
import { eslintRule } from './rules.js';

const [TYPESCRIPT, JAVASCRIPT, MARKDOWN] = ['**/*.{ts,tsx,mts,cts}', '**/*.{js,jsx,mjs,cjs}', '**/*.md'];

function flatConfig(preset: 'all' | undefined): Linter.Config[] {
  const files = [TYPESCRIPT, JAVASCRIPT, MARKDOWN];
  const { rules, overrides } = projectLevels(preset, files);
  return [
    // With no `files`, the plugin is there for the user's own blocks too.
    {
      name: 'trace-lint/plugin',
      plugins: { 'trace-lint': plugin },
      ...(preset && { settings: { [SETTINGS_KEY]: { preset } } }),
    },
    { name: 'trace-lint/typescript', files: [TYPESCRIPT], languageOptions: { parser: typescriptEslint() } },
    {
      name: 'trace-lint/jsx',
      files: ['**/*.{js,jsx}'],
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    {
      name: 'trace-lint/markdown',
      files: [MARKDOWN],
      plugins: { 'trace-lint-markdown': markdownPlugin },
      language: 'trace-lint-markdown/gfm',
      languageOptions: { frontmatter: 'yaml' },
    },
    { name: 'trace-lint/rules', files, rules },
    ...overrides,
  ];
}

export interface TraceLintPlugin extends ESLint.Plugin {
  configs: { readonly recommended: Linter.Config[]; readonly all: Linter.Config[] };
}

const plugin: TraceLintPlugin = {
  meta: { name: 'trace-lint', namespace: 'trace-lint', version: packageVersion() },
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, eslintRule(rule)])),
  configs: {
    get recommended() {
      return flatConfig(undefined);
    },
    get all() {
      return flatConfig('all');
    },
  },
};

export default plugin;
