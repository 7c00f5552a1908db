// The text that goes when an ID leaves a tag.
import { groupBy } from '../model/collections.js';
import type { TextEdit } from '../model/edits.js';
import type { Tag } from '../model/facts.js';
import { withRanges } from '../model/id-lists.js';
import { lineAt, lineStart, matchAt, outermost, skip, type Span, textOf } from '../model/text.js';

const cut = (start: number, end: number): TextEdit => ({ start, end, text: '' });

const REMARK = / ?\([^()\n]*\)/y;

/** An ID with its spec's name, its quotes and its remark. */
function entryOf(text: string, { start, end, qualifier }: Tag): Span {
  const from = qualifier !== undefined && text.endsWith(`${qualifier}/`, start) ? start - qualifier.length - 1 : start;
  const marks = Number(text[from - 1] === '`' && text[end] === '`' && text[from - 2] === ' ');
  return { start: from - marks, end: skip(REMARK, text, end + marks) };
}

/** The entries of a list. A range, or `FR-1/2`, is one entry of several IDs. */
function entriesOf(text: string, list: readonly Tag[]): { span: Span; tags: Tag[] }[] {
  const spans: Span[] = [];
  for (const span of outermost(list.map((tag) => entryOf(text, tag)))) {
    const last = spans.at(-1);
    const goesOn = last && /^(?:\.{2,3}|[/–~…-]| (?:to|through) )?$/.test(text.slice(last.end, span.start));
    if (last && goesOn) last.end = span.end;
    else spans.push({ ...span });
  }
  const byEntry = groupBy(list, ({ start }) => spans.findLast((span) => span.start <= start));
  return spans.map((span) => ({ span, tags: byEntry.get(span) ?? [] }));
}

/** For a list that keeps some of its IDs. */
export function cutFromList(text: string, list: readonly Tag[], removed: readonly Tag[]): TextEdit[] {
  const entries = entriesOf(text, list);
  const keptOf = (tags: readonly Tag[]): Tag[] => tags.filter((tag) => !removed.includes(tag));
  const lastKept = entries.findLastIndex(({ tags }) => keptOf(tags).length > 0);
  return entries.flatMap(({ span, tags }, index): TextEdit | [] => {
    const kept = keptOf(tags);
    if (kept.length === tags.length) return [];
    if (kept.length > 0) {
      const scope = kept[0]?.qualifier === undefined ? '' : `${kept[0].qualifier}/`;
      const ids = kept.map(({ id }) => id).sort(new Intl.Collator('en', { numeric: true }).compare);
      return { ...span, text: scope + withRanges(ids).replaceAll(', ', `, ${scope}`) };
    }
    const line = lineAt(text, span.start);
    const isBullet = /^[\s/*#]*[-*+•] $/.test(text.slice(line.start, span.start)) && line.start > (tags[0]?.at ?? 0);
    if (isBullet) return cut(line.start, line.end + 1);
    // An entry takes the separator after it along, and the last ones that before them.
    return index < lastKept
      ? cut(span.start, entries[index + 1]?.span.start ?? span.end)
      : cut(entries[index - 1]?.span.end ?? span.start, span.end);
  });
}

const ONLY_MARKS = /^(?:[\s/*#;%!{}<>?_-]|<!--|"""|'''|php)*$/;
/** `: `, ` - ` or a full stop, between a tag and the words after it. */
const JOINT = /[*_]*(?:[:.,]| [-–—|])? */y;

/** The keyword, the list and any brackets round the two. */
function wholeOf(text: string, list: readonly Tag[]): Span {
  const entries = entriesOf(text, list);
  const [first] = list as [Tag];
  const opening = Math.min(first.at, entries[0]?.span.start ?? first.start);
  const start =
    opening -
    (/(?:\w+-)?[*_]*@?$/.exec(text.slice(lineStart(text, opening), opening))?.[0].replace(/^\*$/, '').length ?? 0);
  const end = entries.at(-1)?.span.end ?? first.end;
  const isBracketed = /[[(]/.test(text.charAt(start - 1)) && /[\])]/.test(text.charAt(end));
  return isBracketed ? { start: start - 1, end: end + 1 } : { start, end };
}

/** A comment's line with no words, such as ` *` or `//`. */
const SPACER = /^[ \t]*(?:\*|\/\/[/!]?|#)$/;

/** Where the cut of whole lines starts. A spacer above them goes too, unless it still parts two paragraphs. */
function startWithSpacer(text: string, lines: Span): number {
  if (lines.start === 0) return 0;
  const above = lineAt(text, lines.start - 1);
  const spacer = textOf(text, above).trimEnd();
  const isSameComment = SPACER.test(spacer) && text.startsWith(spacer, lines.start);
  if (!isSameComment) return lines.start;
  const below = textOf(text, lineAt(text, Math.min(text.length, lines.end + 1)));
  const textFollows = below.startsWith(spacer) && !ONLY_MARKS.test(below);
  return textFollows ? lines.start : above.start;
}

const cutLines = (text: string, lines: Span): TextEdit =>
  cut(startWithSpacer(text, lines), Math.min(text.length, lines.end + 1));

/** A comment that has nothing left to say goes, with its line if it had that to itself. */
function withEmptied(text: string, gone: Span, comment: Span | undefined): TextEdit {
  const isEmptied = (span: Span): boolean =>
    ONLY_MARKS.test(
      text.slice(span.start, Math.max(span.start, gone.start)) + text.slice(gone.end, Math.max(gone.end, span.end)),
    );
  const lines = { start: lineStart(text, gone.start), end: lineAt(text, gone.end).end };
  // A docstring may be all the body that a function has.
  const isDocstring = comment !== undefined && /["']/.test(textOf(text, comment).trimStart().charAt(0));
  if (comment && !isDocstring && isEmptied(comment)) {
    const start = comment.start + textOf(text, comment).search(/\S/);
    const round = { start: lineStart(text, start), end: lineAt(text, Math.max(start, comment.end - 1)).end };
    const [before, after] = [text.slice(round.start, start), text.slice(Math.min(comment.end, round.end), round.end)];
    if (/^\s*(?:\{\s*\}|<\?php\s*\?>)?\s*$/.test(before + after)) return cutLines(text, round);
    if (after.trim() === '') return cut(round.start + before.trimEnd().length, round.end);
    return cut(start, skip(/ /y, text, comment.end));
  }
  const holdsBounds = /\/\*|\*\/|<!--|-->|"""|'''/.test(textOf(text, lines));
  if (isEmptied(lines) && !holdsBounds) return cutLines(text, lines);
  const endsLine = matchAt(/[ \t]*$/my, text, gone.end) !== null;
  return cut(endsLine ? lines.start + text.slice(lines.start, gone.start).trimEnd().length : gone.start, gone.end);
}

/** For a tag that loses its last ID. Nothing, where what would be left makes no sense. */
export function cutWholeTag(
  text: string,
  list: readonly Tag[],
  { comment, title }: { comment: Span | undefined; title: Span | undefined },
): TextEdit[] | undefined {
  const [first] = list as [Tag];
  if (first.formal) {
    // Another tool's marker has a grammar of its own, so it goes only where it fills its line.
    const line = lineAt(text, first.start);
    const marker = /@?\w*[[(][^\n]*[\])]|\w+:\S+/.exec(textOf(text, line));
    if (!marker || !ONLY_MARKS.test(textOf(text, line).replace(marker[0], ''))) return undefined;
    const start = line.start + marker.index;
    return [withEmptied(text, { start, end: start + marker[0].length }, comment)];
  }
  const whole = wholeOf(text, list);
  const end = skip(JOINT, text, whole.end);
  if (!title) return [withEmptied(text, { start: whole.start, end }, comment)];
  const [before, after] = [text.slice(title.start, whole.start), text.slice(end, title.end)];
  if (!/\p{L}/u.test(before + after)) return undefined;
  if (!/\p{L}/u.test(before)) return [cut(whole.start, end)];
  return /\p{L}/u.test(after)
    ? undefined
    : [cut(whole.start - (/[\s:–—-]*$/.exec(before)?.[0].length ?? 0), whole.end)];
}
