// Faults in a Mermaid block.
import type * as Maid from '@probelabs/maid/core/router';
import { lazyLibrary } from '../support/lazy.js';

const maid = lazyLibrary<typeof Maid>('@probelabs/maid/core/router');

/** The library refuses much that Mermaid draws. On these faults the two agree, which a test holds them to. */
const SURE_FAULTS: Readonly<Record<string, string>> = {
  'FL-LABEL-PARENS-UNQUOTED': 'A label with round brackets needs double quotes round it.',
  'FL-LABEL-BRACKET-IN-UNQUOTED': 'A label with square brackets needs double quotes round it.',
  'FL-LABEL-CURLY-IN-UNQUOTED': 'A label with braces needs double quotes round it.',
  'FL-EDGE-LABEL-CURLY-IN-PIPES': 'A label with braces needs double quotes round it.',
  'FL-LABEL-SLASH-UNQUOTED': 'A label that opens with a slash needs double quotes round it.',
  'FL-NODE-UNCLOSED-BRACKET': "A node's bracket is not closed. Close it.",
  'SE-ARROW-INVALID': 'This is no arrow of a sequence diagram. Write one such as ->> or -->>.',
  'SE-BLOCK-MISSING-END': 'A block is not closed. Add its "end".',
};

/** Only the first fault counts, since a parser that has stumbled sees more than there are. Lines count from 1. */
export function mermaidFault(code: string): { line: number; message: string } | undefined {
  const first = maid()
    .validate(code)
    .errors.find(({ severity }) => severity === 'error');
  const message = SURE_FAULTS[first?.code ?? ''];
  return first && message ? { line: first.line, message } : undefined;
}
