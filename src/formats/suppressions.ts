import type { Suppression } from '../model/facts.js';
import { sequence } from '../model/patterns.js';
import type { Span } from '../model/text.js';

const COMMAND = /trace-lint-(disable-next-line|disable-line|disable|enable)(?![\w-])/;
// A directive opens its line of the comment, so that a sentence about one is not one.
const DIRECTIVE = sequence([/^([^\p{L}\p{N}`\n]{0,200})/u, COMMAND, /(.*)/], 'gmu');

export function readSuppressions(text: string, comments: readonly Span[]): Suppression[] {
  if (comments.length === 0 || !text.includes('-lint-')) return [];
  return comments.flatMap((comment) =>
    [...text.slice(comment.start, comment.end).matchAll(DIRECTIVE)].map((match) => {
      const [, leader = '', action = '', rest = ''] = match;
      const names = (rest.split(/(?:^|\s)--|-->|\*\/|"""|'''/)[0] ?? '').trimEnd();
      const start = comment.start + match.index + leader.length;
      return {
        action: action as Suppression['action'],
        rules: names.split(/[\s,]+/).filter(Boolean),
        start,
        end: start + 'trace-lint-'.length + action.length + names.length,
      };
    }),
  );
}

export function hashComments(text: string): Span[] {
  return [...text.matchAll(/(?<!\S)#.*/g)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
}
