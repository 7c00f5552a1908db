import markdown from '@eslint/markdown';
import type { Linter } from 'eslint';
import { packageVersion } from '../src/support/package.js';

/** With a processor of code blocks, ESLint lints a document's blocks and never the document. This does both. */
export function withDocument(codeBlocks: Linter.Processor): Linter.Processor {
  return {
    meta: { name: 'trace-lint/markdown', version: packageVersion() },
    supportsAutofix: codeBlocks.supportsAutofix,
    // ESLint lints a plain string as the file itself.
    preprocess: (text, file) => [text, ...(codeBlocks.preprocess?.(text, file) ?? [])],
    postprocess([inDocument = [], ...inBlocks], file) {
      const messages = [...inDocument, ...(codeBlocks.postprocess?.(inBlocks, file) ?? [])];
      return messages.sort((a, b) => a.line - b.line || a.column - b.column);
    },
  };
}

export const markdownProcessor = withDocument(markdown.processors.markdown);

/** In a file that is linted only for our sake, an `eslint-disable` comment may name a rule that is off or unknown. */
export const ownMessagesOnly: Linter.Processor = {
  meta: { name: 'trace-lint/own-messages', version: packageVersion() },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess: (lists) => lists.flat().filter(({ fatal, ruleId }) => fatal ?? ruleId?.startsWith('trace-lint/')),
};
