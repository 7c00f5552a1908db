// Comparing two texts takes time by the square of their differences, so long ones are compared a part at a time.
import type * as Diff from 'diff';
import { lazyLibrary } from '../support/lazy.js';

export const diffLibrary = lazyLibrary<typeof Diff>('diff');

const LINES_IN_PART = 200;

/** The numbers of the lines that stand just once, by their text. */
function singleLines(lines: readonly string[]): Map<string, number | undefined> {
  const places = new Map<string, number | undefined>();
  lines.forEach((line, index) => places.set(line, places.has(line) ? undefined : index));
  return places;
}

/** Where the parts end in each text: after a line that both hold just once. */
function partEnds(before: readonly string[], after: readonly string[]): [number, number][] {
  const inAfter = singleLines(after);
  const ends: [number, number][] = [];
  for (const [line, index] of singleLines(before)) {
    const [lastBefore, lastAfter] = ends.at(-1) ?? [0, 0];
    const twin = inAfter.get(line);
    if (index === undefined || twin === undefined || twin < lastAfter) continue;
    // `git apply` places a hunk by the lines round it, so the next part must open with an unchanged one.
    const goesOnAlike = index + 1 < before.length && before[index + 1] === after[twin + 1];
    if (goesOnAlike && index - lastBefore >= LINES_IN_PART) ends.push([index + 1, twin + 1]);
  }
  return [...ends, [before.length, after.length]];
}

export function hunksOf(beforeText: string, afterText: string): Diff.StructuredPatchHunk[] {
  const [before = [], after = []] = [beforeText, afterText].map((text) => text.split(/(?<=\n)/));
  const hunks: Diff.StructuredPatchHunk[] = [];
  let [oldFrom, newFrom] = [0, 0];
  for (const [oldTo, newTo] of partEnds(before, after)) {
    const texts = [before.slice(oldFrom, oldTo).join(''), after.slice(newFrom, newTo).join('')] as const;
    for (const hunk of diffLibrary().structuredPatch('', '', ...texts, '', '', { context: 3 }).hunks)
      hunks.push({ ...hunk, oldStart: hunk.oldStart + oldFrom, newStart: hunk.newStart + newFrom });
    [oldFrom, newFrom] = [oldTo, newTo];
  }
  return hunks;
}
