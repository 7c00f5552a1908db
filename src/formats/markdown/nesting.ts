import type { ReadProblem } from '../../model/facts.js';
import { LIMITS } from '../../model/limits.js';
import { blanked, lineEnd, textOf } from '../../model/text.js';

const { nesting } = LIMITS;
const TOO_DEEP = new RegExp(
  String.raw`^(?:[ \t]{0,8}(?:>|[-*+] |\d{1,9}[.)] )){${nesting + 1}}|^ {${nesting * 2},}[-*+\d>]|(?:!?\[){${nesting + 1}}`,
);

/** The starts of the lines that are long enough to nest too deep. */
function longLinesOf(text: string): number[] {
  const starts: number[] = [];
  // Jumping to the last line end within reach looks at a few places, not at every line.
  for (let start = 0, end; start + nesting < text.length; start = end + 1) {
    end = text.lastIndexOf('\n', start + nesting);
    if (end >= start) continue;
    starts.push(start);
    end = lineEnd(text, start);
  }
  return starts;
}

/** Blanks out the lines that nest too deep to parse in good time. Offsets stay, and the other lines are still read. */
export function withoutDeepLines(text: string, problems: ReadProblem[]): string {
  const deep = longLinesOf(text)
    .map((start) => ({ start, end: lineEnd(text, start) }))
    .filter((line) => TOO_DEEP.test(textOf(text, line)));
  const message = `This line nests more than ${nesting} levels deep, so it was not read. Flatten it.`;
  for (const { start } of deep) problems.push({ kind: 'unreadable', message, start, end: start + 1 });
  return blanked(text, deep);
}
