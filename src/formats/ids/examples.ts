// Tells a tag that a text shows from one that it uses.
import { anyOf, sequence } from '../../model/patterns.js';
import { lineUpTo } from '../../model/text.js';

const BRINGS_EXAMPLE = sequence(
  [/\b/, anyOf(/e\.g\.|for example|such as/, /(?:examples?|like|formats?|patterns?|matches|usage):/)],
  'i',
);
/** A comment within a comment, or in single quotes: `Code: // Implements:`, `adds '# Implements:` */
const SHOWN_COMMENT = /(?:(?:\p{L}:|\w\.[a-z]{1,8})\s+(?:#|\/\/) ?|\s'(?:# ?|\/\/ ?)?)$/u;
/** `// # Implements:` shows the comment of another language. */
const FOREIGN_COMMENT = /^\s*(?:\/\/\s+#|#\s+\/\/) ?$/;
const DOCSTRING_OPENING = /^\s*[rRuU]?(?:"""|''')/;

const lineBefore = (text: string, at: number): string => lineUpTo(text, at, 200).replace(DOCSTRING_OPENING, '');

const AFTER_LEADER = /(?<=(?:^|\n)[ \t]{0,80}(?:\/\/|#|\*)? ?)/y;

/** Whether only a comment's usual mark stands before an offset on its line, as it does before most tags. */
function opensCommentLine(text: string, at: number): boolean {
  AFTER_LEADER.lastIndex = at;
  return AFTER_LEADER.test(text);
}

/** Whether words such as "e.g." come before an offset on its line, or head the lines that it is among. */
export function isExampleAt(text: string, at: number): boolean {
  const before = text.slice(Math.max(0, at - 600), at);
  if (!BRINGS_EXAMPLE.test(before)) return false;
  if (BRINGS_EXAMPLE.test(lineBefore(text, at))) return true;
  const above = before.split('\n').slice(0, -1).reverse();
  const heading = above.find((line) => !/[\p{L}\p{N}]/u.test(line) || /:\s*$/.test(line)) ?? '';
  return BRINGS_EXAMPLE.test(heading) && /:\s*$/.test(heading);
}

/** Whether an offset lies in quotes, or in an example. */
export function isQuotedAt(text: string, at: number): boolean {
  if (opensCommentLine(text, at)) return isExampleAt(text, at);
  const before = lineBefore(text, at);
  const isOpen = (marks: RegExp): boolean => (before.match(marks)?.length ?? 0) % 2 === 1;
  const isShownComment = SHOWN_COMMENT.test(before) || FOREIGN_COMMENT.test(before);
  return isOpen(/`+/g) || isOpen(/"/g) || isShownComment || isExampleAt(text, at);
}

/** Whether a word in lower case stands just before an offset. */
export const isInSentenceAt = (text: string, at: number): boolean =>
  !opensCommentLine(text, at) && /(?:^|[\s(])[\p{Ll}\d]+ $/u.test(lineBefore(text, at));

/** Whether any word stands before an offset on its line, outside brackets. */
export const followsWordsAt = (text: string, at: number): boolean =>
  /\p{L}/u.test(lineBefore(text, at).replace(/\w*\[[^\]]*\]/g, ''));

/** Whether an ID opens a string in the code that a comment shows: `split('REQ2-001')`. */
export const isLiteralAt = (text: string, at: number): boolean =>
  /[([=,] ?["']$/.test(text.slice(Math.max(0, at - 3), at));
