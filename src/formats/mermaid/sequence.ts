// Faults in the statements of a sequence diagram.
import { anyOf, sequence } from '../../model/patterns.js';
import { matchAt, skip } from '../../model/text.js';
import type { Fault } from './fault.js';

/** A statement ends at a semicolon too, but for that of `#59;`. Any other `#` opens a comment. */
const STATEMENT = /(?:#\w+;|[^#\n;])*/y;
const COMMENT = /%.*|#(?!\w+;).*/y;
const BLOCK = anyOf('loop|alt|opt|par|par_over|critical|break|rect|box');
const OPENS_BLOCK = sequence([/^/, BLOCK, /\b/], 'i');
const OTHER_KEYWORD = anyOf(
  'participant|actor|create|destroy|else|and|option|note|links?|properties|details',
  'activate|deactivate|title|accTitle|accDescr|autonumber',
);
const ARROW = /-[>x)|/\\]|[|/\\]-/;
/** Mermaid passes over stray marks. */
const NO_WORDS = /^[^\w.]*(?:%|$)/;
const IS_STATEMENT = sequence([anyOf(`^${OTHER_KEYWORD}\\b`, ARROW, NO_WORDS)], 'i');
/** A participant's settings, a title for screen readers and a late comment take in what would end a statement. */
const RARE = /@\{|acc(?:Title|Descr).*;|\S[ \t]*%%/i;

function faultOfStatement(code: string, at: number): Fault {
  const followsSemicolon = /;[ \t]*$/.test(code.slice(Math.max(0, at - 80), at));
  const message = followsSemicolon
    ? 'A semicolon ends a statement. In a text, write it as #59;.'
    : 'This is no statement of a sequence diagram. A message needs an arrow, such as ->> or -->>.';
  return { at, message };
}

/** `from` is the offset after the first word, which names the kind of diagram. */
export function faultInSequence(code: string, from: number): Fault | undefined {
  if (RARE.test(code.slice(from))) return undefined;
  const openBlocks: number[] = [];
  for (let at = from; (at = skip(/[\s;]*/y, code, at)) < code.length;) {
    const comment = matchAt(COMMENT, code, at)?.[0];
    const statement = comment ?? matchAt(STATEMENT, code, at)?.[0] ?? '';
    if (OPENS_BLOCK.test(statement)) openBlocks.push(at);
    else if (/^end\b/i.test(statement)) {
      // Another statement may follow on its line.
      if (/^end\s*\S/i.test(statement)) return undefined;
      openBlocks.pop();
    } else if (comment === undefined && !IS_STATEMENT.test(statement)) return faultOfStatement(code, at);
    at += statement.length;
  }
  const at = openBlocks.at(-1);
  return at === undefined ? undefined : { at, message: 'A block is not closed. Add its "end".' };
}
