import type { ESLint, Linter } from 'eslint';
import { RULES } from '../rules/index.js';
import { packageVersion } from '../src/support/package.js';
import { typescriptEslint } from '../src/support/typescript-eslint.js';
import { blocksForTheRest } from './alongside.js';
import { SETTINGS_KEY } from './findings.js';
import { projectLevels } from './levels.js';
import { markdownBlock } from './markdown.js';
import { markdownProcessor } from './processor.js';
import { eslintRule } from './rules.js';

/** With no `files`, the plugin is there for the user's own blocks too. */
const pluginBlock = (): Linter.Config => ({ name: 'trace-lint/plugin', plugins: { 'trace-lint': plugin } });

/** With no `files`, the rules reach Vue and whatever else the user has a parser for, and bring in no file that has none. */
function ruleBlocks(preset: 'all' | undefined): Linter.Config[] {
  const { rules, overrides } = projectLevels(preset);
  return [{ name: 'trace-lint/rules', rules }, ...overrides];
}

function flatConfig(preset: 'all' | undefined): Linter.Config[] {
  return [
    { ...pluginBlock(), ...(preset && { settings: { [SETTINGS_KEY]: { preset } } }) },
    {
      name: 'trace-lint/typescript',
      files: ['**/*.{ts,tsx,mts,cts}'],
      languageOptions: { parser: typescriptEslint() },
    },
    {
      name: 'trace-lint/jsx',
      files: ['**/*.{js,jsx}'],
      languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
    },
    { ...markdownBlock },
    ...ruleBlocks(preset),
  ];
}

function alongside(...configs: readonly object[]): Linter.Config[] {
  const theirs = configs.flat(Infinity) as Linter.Config[];
  if (theirs.some((block) => 'then' in block))
    throw new TypeError('trace.alongside() was given a promise. Write trace.alongside(await yourConfig).');
  if (theirs.some((block) => 'extends' in block))
    throw new TypeError('trace.alongside() was given `extends`. Write trace.alongside(defineConfig(yourConfig)).');
  // Our levels come first, so that the user's blocks can change them.
  return [pluginBlock(), ...ruleBlocks(undefined), ...theirs, ...blocksForTheRest(theirs)];
}

export interface TraceLintPlugin extends ESLint.Plugin {
  configs: { readonly recommended: Linter.Config[]; readonly all: Linter.Config[] };
  /** Your flat config with trace-lint added. It takes blocks and lists of blocks, of any library's type. */
  alongside: (...configs: readonly object[]) => Linter.Config[];
}

const plugin: TraceLintPlugin = {
  meta: { name: 'trace-lint', namespace: 'trace-lint', version: packageVersion() },
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, eslintRule(rule)])),
  processors: { markdown: markdownProcessor },
  alongside,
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
