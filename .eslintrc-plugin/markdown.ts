import markdown, { MarkdownLanguage } from '@eslint/markdown';
import type { ESLint } from 'eslint';
import { nativeTree } from './native-tree.js';

class GithubMarkdown extends MarkdownLanguage {
  override parse(...[file, context]: Parameters<MarkdownLanguage['parse']>): ReturnType<MarkdownLanguage['parse']> {
    const { frontmatter, math } = context?.languageOptions ?? {};
    const ast = frontmatter === 'yaml' && !math ? nativeTree(String(file.body)) : undefined;
    return ast ? { ok: true, ast } : super.parse(file, context);
  }

  /**
   * Once a config covers Markdown, every rule that has no `files` of its own is created for Markdown too. Some of
   * ESLint's recommended rules ask for the comments at that moment, and would crash the run.
   */
  override createSourceCode(
    ...parts: Parameters<MarkdownLanguage['createSourceCode']>
  ): ReturnType<MarkdownLanguage['createSourceCode']> {
    return Object.assign(super.createSourceCode(...parts), { getAllComments: () => [] });
  }
}

/** Under a key of its own, so that it cannot clash with a user's copy; with the same namespace, so that their rules run. */
export const markdownPlugin = {
  meta: { ...markdown.meta, namespace: 'markdown' },
  languages: { gfm: new GithubMarkdown({ mode: 'gfm' }) },
} as ESLint.Plugin;
