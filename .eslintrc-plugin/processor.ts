// With @eslint/markdown's processor, ESLint lints a document's code blocks and never the document. This does both.
import markdown from '@eslint/markdown';
import type { Linter } from 'eslint';
import { packageVersion } from '../src/support/package.js';

const codeBlocks = markdown.processors.markdown;

export const markdownProcessor: Linter.Processor = {
  meta: { name: 'trace-lint/markdown', version: packageVersion() },
  supportsAutofix: true,
  // ESLint lints a plain string as the file itself.
  preprocess: (text, file) => [text, ...codeBlocks.preprocess(text, file)],
  postprocess: ([inDocument = [], ...inBlocks], file) =>
    [...inDocument, ...codeBlocks.postprocess(inBlocks, file)].sort((a, b) => a.line - b.line || a.column - b.column),
};
