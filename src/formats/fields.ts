// Finds labelled fields in any text: `**Release:** 1.0`, `- Verified by: TC-1`, `:status: open`.
import { anyOf, sequence } from '../model/patterns.js';
import { lineEnd, lineStart, matchAt, type Span } from '../model/text.js';

/** One value of a field. A list below a label gives several, with one name. */
export interface FieldValue extends Span {
  name: string;
}

const LINE_OPENING = /^[ \t>]{0,40}(?:[-*+•] {1,4})?[*_:]{0,2}/;
/** A bar, a dot or bold type sets a further field off from the one before it. */
const MID_LINE = anyOf(/[|·•] {0,4}[*_]{0,2}/, /[ \t]\*\*/);
const LABEL = /[A-Za-z\u00c0-\u1fff\u3040-\ud7ff][^\n:*|·•`[\]<>,;"]{0,39}/;
/** The colon comes first, so that the search skips all else. */
const FIELD = sequence(
  [/:/, `(?<=(${anyOf(LINE_OPENING, MID_LINE)})(${LABEL.source})([*_]{0,2}):)`, /:?[*_]{0,2}(?![/:])/],
  'gm',
);
const MOST_WORDS = 4;
const BULLET = /\n{1,2}([ \t]*)(?:[-*+•]|\d{1,3}[.)]) +/y;

/** The entries of the list below a label. Where the label is an entry itself, they are indented further. */
function entriesBelow(text: string, name: string, from: number): FieldValue[] {
  const own = matchAt(BULLET, text, Math.max(0, lineStart(text, from) - 1))?.[1]?.length ?? -1;
  const entries: FieldValue[] = [];
  for (let at = from, bullet; (bullet = matchAt(BULLET, text, at)) && (bullet[1]?.length ?? 0) > own;) {
    const start = at + bullet[0].length;
    at = lineEnd(text, start);
    entries.push({ name, start, end: at });
  }
  return entries;
}

/** A value ends with its line, unless a comma carries it on. In a table it ends with its cell. */
function endOfValue(text: string, start: number): number {
  let end = lineEnd(text, start);
  if (text[lineStart(text, start)] === '|') return start + text.slice(start, end).search(/\||$/);
  while (text[end - 1] === ',' && /\S/.test(text.slice(end, end + 8).replace(/\n\n[^]*/, '')))
    end = lineEnd(text, end + 1);
  return end;
}

/** In prose a label opens with a capital or is bold. With `anyCase`, as for keys, it need not. */
export function fieldsIn(text: string, anyCase: boolean): FieldValue[] {
  const labels = [...text.matchAll(FIELD)].flatMap(
    ({ index, 0: colon, 1: before = '', 2: label = '', 3: after = '' }) => {
      const name = label.replace(/[\s_]+$/, '');
      const isPlainWord = !anyCase && /^[a-z]/.test(name) && !/[*_:]$/.test(before);
      if (isPlainWord || name.split(' ').length > MOST_WORDS) return [];
      return { name, from: index - after.length - label.length - before.length, start: index + colon.length };
    },
  );
  return labels.flatMap(({ name, start }, index) => {
    const end = Math.max(start, Math.min(endOfValue(text, start), labels[index + 1]?.from ?? Infinity));
    if (/\S/.test(text.slice(start, end))) return { name, start, end };
    return text[end] === '\n' ? entriesBelow(text, name, end) : [];
  });
}
