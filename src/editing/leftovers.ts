// The places that may still name an old ID after a rename. They are found by spelling, so that none is missed.
import { BASELINE_FILE } from '../engine/baseline.js';
import { LOCK_FILE } from '../engine/lock.js';
import { BinaryFileError, decode } from '../files/encoding.js';
import { fileText, linesIn } from '../files/file-text.js';
import { whyReadOnly } from '../model/data-formats.js';
import { REQUIREMENT_WORD } from '../formats/words.js';
import { causeOf } from '../model/errors.js';
import { isBareNumber, isShortLabel } from '../model/id-lists.js';
import { nameOf } from '../model/paths.js';
import { anyOf, sequence } from '../model/patterns.js';
import { byStart, escapeRegExp, lineUpTo, matchAt, type Span, textOf } from '../model/text.js';
import type { EditSession } from './session.js';
import { listEverything } from './texts.js';

export interface Leftover {
  path: string;
  /** None, where it is about the file as a whole. */
  line?: number;
  text: string;
}

/** `REQ-001`, `req_001`, `Req001`, `REQ\-001` */
function anySpellingOf(id: string): string {
  const parts = id.match(/\p{L}+|\d+/gu) ?? [];
  const spelled = parts.map((part) => part.replace(/^0*(?=\d)/, '0*'));
  return spelled.reduce((all, part, index) => {
    const joinsNumbers = /\d$/.test(all) && /^\d/.test(parts[index] ?? '');
    // Anchors drop the dots, and keep the zeros.
    return (
      all + (joinsNumbers ? anyOf(String.raw`\\?[-_.:]${part}`, parts[index] ?? '') : String.raw`\\?[-_.‐‑–]?${part}`)
    );
  });
}

/** Finds some IDs in any letter case and with any separators, but not inside a longer word or number. */
export function spellingFinder(ids: readonly string[]): (text: string) => Span[] {
  const words = ids.filter((id) => !isBareNumber(id)).toSorted((a, b) => b.length - a.length);
  if (words.length === 0) return () => [];
  const pattern = new RegExp(`${anyOf(...words.map(anySpellingOf))}(?!\\d)`, 'giu');
  return (text) =>
    [...text.matchAll(pattern)].flatMap(({ index, 0: found }) => {
      const previous = text.charAt(index - 1);
      const startsWord = !/[A-Za-z\d]/.test(previous) || (/[a-z]/.test(previous) && /^[A-Z]/.test(found));
      const isNoise = words.every(isShortLabel) && !words.includes(found);
      return startsWord && !isNoise ? [{ start: index, end: index + found.length }] : [];
    });
}

const NUMBER_LABEL = anyOf(REQUIREMENT_WORD, /\bACs?|criteri(?:on|a)|\bR/);
const NUMBER_LIST = /(?:[\d.]+[a-z]?(?:[,/–-] ?| and ))*$/;
/** `AC 1.1`, `criteria 1.1, 1.2`, or a table's cell */
const BEFORE_NUMBER = sequence([anyOf(`${NUMBER_LABEL}[-:#* ]*`, /\| */), NUMBER_LIST], 'i');

/** Where a spec's own documents may name a criterion by its number, in a form that is no tag. */
export function looseNumbersIn(text: string, ids: readonly string[]): Span[] {
  const dotted = ids.filter((id) => isBareNumber(id) && id.includes('.'));
  if (dotted.length === 0) return [];
  const pattern = new RegExp(String.raw`(?<![\d.])${anyOf(...dotted.map(escapeRegExp))}(?!\w|\.\d)`, 'g');
  return [...text.matchAll(pattern)]
    .filter(({ index }) => BEFORE_NUMBER.test(lineUpTo(text, index, 120)))
    .map(({ index, 0: id }) => ({ start: index, end: index + id.length }));
}

/** The word round a span, with the mark before it, which tells `#REQ-001` from `/REQ-001`. */
function wordAt(text: string, { start, end }: Span): string {
  const before = /.?[\w.-]*$/.exec(lineUpTo(text, start, 100))?.[0] ?? '';
  return before + text.slice(start, end) + (matchAt(/[\w-]{0,100}/y, text, end)?.[0] ?? '');
}

interface Suspect extends Leftover {
  word?: string;
}

function suspectsIn(path: string, text: string, spans: readonly Span[]): Suspect[] {
  if (spans.length === 0) return [];
  const lines = linesIn(path, text);
  const sorted = spans.toSorted((a, b) => byStart(a, b) || b.end - a.end);
  return sorted
    .filter(({ start }, index) => start >= (sorted[index - 1]?.end ?? 0))
    .map((span) => ({
      path,
      line: lines.positionOf(span.start).line,
      text: textOf(text, span),
      word: wordAt(text, span),
    }));
}

/**
 * Searches every text file and every name, before anything is changed: afterwards a mention may seem to mean a namesake.
 * The function that it returns, for when all is changed, leaves out those that went with a link or a path.
 */
export function watchLeftovers(
  session: EditSession,
  inText: (path: string, text: string) => Span[],
  inName: (name: string) => Span[],
): () => Leftover[] {
  const { draft } = session;
  const { files, folders, failed } = listEverything(session);
  const unsearched = (path: string, cause: string): Leftover => ({ path, text: `(not searched: ${cause})` });
  const carried = [BASELINE_FILE, LOCK_FILE];
  const suspects = files.flatMap((path): Suspect[] => {
    let text: string;
    try {
      text = fileText(path, draft.peek(path));
    } catch (error) {
      return error instanceof BinaryFileError ? [] : [unsearched(path, causeOf(error))];
    }
    return carried.includes(nameOf(path)) ? [] : suspectsIn(path, text, inText(path, text));
  });
  const named = [...folders, ...files].filter((path) => inName(nameOf(path)).length > 0);
  const closed = failed.filter(({ path }) => draft.kindOf(path) === 'folder');

  return () => {
    const linesOf = new Map<string, string[]>();
    const stillStands = ({ path, line, word = '' }: Suspect): boolean => {
      if (line === undefined || whyReadOnly(path) !== undefined) return true;
      if (!linesOf.has(path)) linesOf.set(path, decode(draft.peek(path)).split('\n'));
      return linesOf.get(path)?.[line - 1]?.includes(word) ?? true;
    };
    const now = (path: string): string => (draft.kindOf(path) ? path : session.pathNow(path));
    const inTexts = suspects.map((each) => ({ ...each, path: now(each.path) })).filter(stillStands);
    const inNames = named.map(now).filter((path) => inName(nameOf(path)).length > 0);
    return [
      ...inTexts.map(({ word, ...leftover }) => leftover),
      ...inNames.map((path) => ({ path, text: '(in its name)' })),
      ...closed.map(({ path, reason }) => unsearched(path, reason)),
    ];
  };
}
