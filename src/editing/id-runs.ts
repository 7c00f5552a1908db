// Finds the places in a text that name IDs, and rewrites them.
import { type ListedId, readRun } from '../formats/ids/id-run.js';
import { Scan } from '../formats/ids/scan.js';
import type { TextEdit } from '../model/edits.js';
import { beforeNumber, numberOf, withRanges } from '../model/id-lists.js';
import type { Scheme } from '../model/scheme.js';
import type { Span } from '../model/text.js';

/** One ID, or the IDs of a range or short list. */
export interface Run extends Span {
  ids: ListedId[];
}

/** `tagStarts` are the offsets of known tags. Only there is a bare number an ID, and a loose "A to B" a range. */
export function runsIn(text: string, scheme: Scheme, tagStarts: ReadonlySet<number>): Run[] {
  const region = new Scan(text, scheme).region('title');
  const starts = new Set([
    ...scheme.ids
      .startsIn(region.text)
      .filter((start) => !/[a-z0-9]-$/i.test(text.slice(Math.max(0, start - 2), start))),
    ...tagStarts,
  ]);
  const runs: Run[] = [];
  for (const start of [...starts].sort((a, b) => a - b)) {
    const run = start < (runs.at(-1)?.end ?? 0) ? undefined : readRun(region, start, true);
    const first = run?.ids[0];
    if (!run || first?.start !== start) continue;
    const isLoose = !tagStarts.has(start) && /\s/.test(text.slice(start, run.end).replace(/ (?:through|thru) /, ''));
    runs.push(isLoose ? { start, end: first.end, ids: [first] } : { start, end: run.end, ids: run.ids });
  }
  return runs;
}

/** `renamed` holds the new spelling of each of the run's IDs. A range that no longer fits its members becomes a list. */
export function rewriteRun(run: Run, renamed: readonly string[]): TextEdit[] {
  const isShort = ({ id, start, end, implied }: ListedId): boolean => implied === true || end - start < id.length;
  const isRange =
    run.ids.length > 1 &&
    (run.ids.some(isShort) || beforeNumber(run.ids[0]?.id ?? '') === beforeNumber(run.ids[1]?.id ?? ''));
  const keepsShape = run.ids.every(
    ({ id }, index) =>
      numberOf(id) === numberOf(renamed[index] ?? '') &&
      beforeNumber(renamed[index] ?? '') === beforeNumber(renamed[0] ?? ''),
  );
  if (isRange && !keepsShape) {
    const qualifier = run.ids[0]?.qualifier;
    const text =
      qualifier === undefined ? withRanges(renamed) : withRanges(renamed).replaceAll(', ', `, ${qualifier}/`);
    return [{ start: run.start, end: run.end, text }];
  }
  return run.ids.flatMap((each, index) =>
    isShort(each) || each.id === renamed[index]
      ? []
      : [{ start: each.start, end: each.end, text: renamed[index] ?? each.id }],
  );
}
