import markdown, { MarkdownLanguage } from '@eslint/markdown';
import type { ESLint, Linter } from 'eslint';
import { nativeTree } from './native-tree.js';

/**
 * Once a config covers Markdown, every rule that has no `files` of its own is created for Markdown too. Some of
 * ESLint's rules look at the program at that moment, or at every node, and would crash the run.
 */
const EMPTY_PROGRAM = {
  getAllComments: (): never[] => [],
  getFirstToken: (): null => null,
  getScope: (): object => ({ isStrict: false }),
  tokensAndComments: [],
};

class GithubMarkdown extends MarkdownLanguage {
  constructor() {
    super({ mode: 'gfm' });
    // For the same rules.
    Object.assign(this.defaultLanguageOptions, { parserOptions: {} });
  }

  override parse(...[file, context]: Parameters<MarkdownLanguage['parse']>): ReturnType<MarkdownLanguage['parse']> {
    const { frontmatter, math } = context?.languageOptions ?? {};
    const ast = frontmatter === 'yaml' && !math ? nativeTree(String(file.body)) : undefined;
    return ast ? { ok: true, ast } : super.parse(file, context);
  }

  override createSourceCode(
    ...parts: Parameters<MarkdownLanguage['createSourceCode']>
  ): ReturnType<MarkdownLanguage['createSourceCode']> {
    return Object.assign(super.createSourceCode(...parts), EMPTY_PROGRAM);
  }
}

/** Under a key of its own, so that it cannot clash with a user's copy; with the same namespace, so that their rules run. */
export const markdownPlugin = {
  meta: { ...markdown.meta, namespace: 'markdown' },
  languages: { gfm: new GithubMarkdown() },
} as ESLint.Plugin;

export const MARKDOWN_FILES = '**/*.md';

export const markdownBlock: Linter.Config = {
  name: 'trace-lint/markdown',
  files: [MARKDOWN_FILES],
  plugins: { 'trace-lint-markdown': markdownPlugin },
  language: 'trace-lint-markdown/gfm',
  languageOptions: { frontmatter: 'yaml' },
};
