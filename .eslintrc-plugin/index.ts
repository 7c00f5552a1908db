import type { ESLint, Linter } from 'eslint';
import { RULES } from '../rules/index.js';
import { packageVersion } from '../src/support/package.js';
import { typescriptEslint } from '../src/support/typescript-eslint.js';
import { SETTINGS_KEY } from './findings.js';
import { projectLevels } from './levels.js';
import { markdownPlugin } from './markdown.js';
import { markdownProcessor } from './processor.js';
import { eslintRule } from './rules.js';

const [TYPESCRIPT, MARKDOWN] = ['**/*.{ts,tsx,mts,cts}', '**/*.md'];

function flatConfig(preset: 'all' | undefined): Linter.Config[] {
  const { rules, overrides } = projectLevels(preset);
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
    // With no `files`, the rules reach Vue and whatever else the user has a parser for, and bring in no file that has none.
    { name: 'trace-lint/rules', rules },
    ...overrides,
  ];
}

export interface TraceLintPlugin extends ESLint.Plugin {
  configs: { readonly recommended: Linter.Config[]; readonly all: Linter.Config[] };
}

const plugin: TraceLintPlugin = {
  meta: { name: 'trace-lint', namespace: 'trace-lint', version: packageVersion() },
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, eslintRule(rule)])),
  processors: { markdown: markdownProcessor },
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
