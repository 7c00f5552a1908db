import type { Change } from '../files/draft.js';
import { decode } from '../files/encoding.js';
import { hunksOf } from './hunks.js';
import { type Paint, printable, printableLines, type Style } from './terminal.js';

const STYLES: Partial<Record<string, Style>> = { '+': 'green', '-': 'red', '@': 'blue' };

function fileDiff({ from, to }: Change, shown: (path: string) => string): string[] {
  const [before, after] = [printable(shown(from?.path ?? to.path)), printable(shown(to.path))];
  const head = [
    `diff --git a/${before} b/${after}`,
    ...(from ? [] : ['new file mode 100644']),
    ...(before === after ? [] : [`rename from ${before}`, `rename to ${after}`]),
  ];
  if (from?.bytes.equals(to.bytes)) return head;
  const hunks = hunksOf(from ? decode(from.bytes) : '', decode(to.bytes));
  const range = (start: number, lines: number): string => `${lines === 0 ? start - 1 : start},${lines}`;
  const body = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  return [...head, `--- ${from ? `a/${before}` : '/dev/null'}`, `+++ b/${after}`, ...body];
}

/** A unified diff of the files' text, in the form that `git apply` takes. */
export function diffReport(changes: readonly Change[], shown: (path: string) => string, paint: Paint): string {
  return changes
    .flatMap((change) => fileDiff(change, shown))
    .map((line) => {
      const style = STYLES[line.charAt(0)];
      return `${style ? paint(style, printableLines(line)) : printableLines(line)}\n`;
    })
    .join('');
}
