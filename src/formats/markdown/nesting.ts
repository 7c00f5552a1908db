import type { ReadProblem } from '../../model/facts.js';
import { LIMITS } from '../../model/limits.js';

const { nesting } = LIMITS;
const TOO_DEEP = new RegExp(
  String.raw`^(?:[ \t]{0,8}(?:>|[-*+] |\d{1,9}[.)] )){${nesting + 1}}|^ {${nesting * 2},}[-*+\d>]|(?:!?\[){${nesting + 1}}`,
);

function hasLongLine(text: string): boolean {
  // Jumping to the last line end within reach looks at a few places, not at every line.
  for (let start = 0, end; start + nesting < text.length; start = end + 1) {
    end = text.lastIndexOf('\n', start + nesting);
    if (end < start) return true;
  }
  return false;
}

/** Blanks out the lines that nest too deep to parse in good time. Offsets stay, and the other lines are still read. */
export function withoutDeepLines(text: string, problems: ReadProblem[]): string {
  if (!hasLongLine(text)) return text;
  let start = 0;
  const lines = text.split('\n').map((line) => {
    const tooDeep = line.length > nesting && TOO_DEEP.test(line);
    if (tooDeep) {
      const message = `This line nests more than ${nesting} levels deep, so it was not read. Flatten it.`;
      problems.push({ kind: 'unreadable', message, start, end: start + 1 });
    }
    start += line.length + 1;
    return tooDeep ? ' '.repeat(line.length) : line;
  });
  return lines.join('\n');
}
