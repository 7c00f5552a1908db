// Finds the places in a text that name IDs, and rewrites them.
import { readIdList } from '../formats/ids/id-list.js';
import { type ListedId, readRun } from '../formats/ids/id-run.js';
import { Scan } from '../formats/ids/scan.js';
import { REQUIREMENT_WORD } from '../formats/words.js';
import type { TextEdit } from '../model/edits.js';
import { beforeNumber, numberOf, withRanges } from '../model/id-lists.js';
import type { Scheme } from '../model/scheme.js';
import { matchAt, type Span } from '../model/text.js';

/** One ID, or the IDs of a range or short list. */
export interface Run extends Span {
  ids: ListedId[];
}

const BEFORE_NUMBERS = new RegExp(String.raw`(?<![A-Za-z])${REQUIREMENT_WORD}[ \t:*_]*(?=\d)`, 'gi');
/** `login/1.2` */
const QUALIFIED_NUMBER = /(?<![\w-])([\w-]+)\/(?=\d+[a-z]?\.\d)/g;
/** The number of `Requirement 3 says`, which in a tag could be a quantity. */
const WHOLE_NUMBER = /\d{1,3}[a-f]?(?![\w%-]|[.,]\d)/y;

/** Where a number is a requirement's, as in `Requirements 1.1 and 1.2`, each with the span of its whole list. */
export function numberStartsIn(text: string, scheme: Scheme, isSpec: (name: string) => boolean): Map<number, Span> {
  const region = new Scan(text, scheme).region('title');
  const starts = new Map<number, Span>();
  for (const { index, 0: word } of region.text.matchAll(BEFORE_NUMBERS)) {
    const start = index + word.length;
    const { ids } = readIdList(region, start, true);
    const whole = /[s:]\W*$/i.test(word) ? undefined : matchAt(WHOLE_NUMBER, text, start)?.[0];
    const end = ids.at(-1)?.end ?? start + (whole?.length ?? 0);
    if (end > start) for (const each of [{ start }, ...ids]) starts.set(each.start, { start, end });
  }
  for (const { index, 0: qualifier, 1: name = '' } of text.matchAll(QUALIFIED_NUMBER)) {
    const start = index + qualifier.length;
    if (isSpec(name)) starts.set(start, { start, end: start });
  }
  return starts;
}

function wholeNumberAt(text: string, start: number): Omit<Run, 'start'> | undefined {
  const id = matchAt(WHOLE_NUMBER, text, start)?.[0];
  return id === undefined ? undefined : { ids: [{ id, start, end: start + id.length }], end: start + id.length };
}

/** `tagStarts` are the offsets of known tags. Only there is a loose "A to B" a range. */
export function runsIn(
  text: string,
  scheme: Scheme,
  tagStarts: ReadonlySet<number>,
  numberStarts: readonly number[],
): Run[] {
  const region = new Scan(text, scheme).region('title');
  const starts = new Set([
    ...scheme.ids
      .startsIn(region.text)
      .filter((start) => !/[a-z0-9]-$/i.test(text.slice(Math.max(0, start - 2), start))),
    ...tagStarts,
    ...numberStarts,
  ]);
  const runs: Run[] = [];
  for (const start of [...starts].sort((a, b) => a - b)) {
    if (start < (runs.at(-1)?.end ?? 0)) continue;
    const run = readRun(region, start, true) ?? wholeNumberAt(text, start);
    const first = run?.ids[0];
    if (!run || first?.start !== start) continue;
    const isLoose = !tagStarts.has(start) && /\s/.test(text.slice(start, run.end).replace(/ (?:through|thru) /, ''));
    runs.push(isLoose ? { start, end: first.end, ids: [first] } : { start, end: run.end, ids: run.ids });
  }
  return runs;
}

/** `renamed` holds the new spelling of each of the run's IDs. A range that no longer fits its members becomes a list. */
export function rewriteRun(run: Run, renamed: readonly string[], qualifier: string | undefined): TextEdit[] {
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

/** A new ID in the letter case of the old one as it was written, and with underscores where that had them for dashes. */
export function spelledLike(written: string, old: string, renamed: string): string {
  const joined = written.includes('_') && !old.includes('_') ? renamed.replaceAll('-', '_') : renamed;
  return written === written.toLowerCase() ? joined.toLowerCase() : joined;
}
