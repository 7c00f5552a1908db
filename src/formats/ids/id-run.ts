// One entry of a list: an ID, a range (`REQ-001..003`) or a short list (`REQ-PUB-01/02/04`).
import { LIMITS } from '../../model/limits.js';
import { matchAt, type Span } from '../../model/text.js';
import type { Region } from './scan.js';

/** The span is in the file, not the region. */
export interface ListedId extends Span {
  id: string;
  qualifier?: string;
  implied?: true;
}

const QUALIFIER = /(?:[\w.-]{1,120}\/){1,8}/y;
const DOTTED_NUMBER = /\d{1,4}(?:\.\d{1,4}){1,2}(?![A-Za-z0-9%+]|\.\d|-[A-Za-z]{2})/y;
/** A whole number followed by a word is a quantity, as in `Requirements: 2 CPUs`, or part of a name. */
const WHOLE_NUMBER = /\d{1,3}(?!-[A-Za-z])(?=[ \t]*(?:[,;:()*_\]\n'"`~〜～–—-]|\.(?!\d)|$)| (?:and|through|to) )/y;
const RANGE = /[ \t]*(?:\.{2,3}|…|[-–—~〜～])[ \t]*|[ \t]+(?:through|thru|to)[ \t]+/y;
const BARE_NUMBER = /\d{1,15}(?![A-Za-z0-9]|\.\d)/y;
const NUMBERED = /^(.*\D|)(\d{1,15})$/;

function readId({ scan, text }: Region, at: number, numbers: boolean): string | undefined {
  const id = scan.scheme.ids.read(text, at);
  if (id === undefined)
    return numbers ? (matchAt(DOTTED_NUMBER, text, at) ?? matchAt(WHOLE_NUMBER, text, at))?.[0] : undefined;
  // `FR-001-FR-005` is a range, not one long ID.
  const family = id.indexOf('-') + 1;
  const second = family > 0 ? id.indexOf(`-${id.slice(0, family)}`, family) : -1;
  return second > 0 && /\d/.test(id.charAt(second - 1)) ? id.slice(0, second) : id;
}

function readQualified(region: Region, at: number, numbers: boolean): ListedId | undefined {
  const listed = (id: string, start: number): ListedId => ({
    id,
    start: region.base + start,
    end: region.base + start + id.length,
  });
  const plain = readId(region, at, false);
  if (plain !== undefined) return listed(plain, at);
  const qualifier = matchAt(QUALIFIER, region.text, at)?.[0];
  if (qualifier !== undefined && /[A-Za-z]|^\d{3}/.test(qualifier)) {
    const id = readId(region, at + qualifier.length, true);
    if (id !== undefined) return { ...listed(id, at + qualifier.length), qualifier: qualifier.slice(0, -1) };
  }
  const number = readId(region, at, numbers);
  return number === undefined ? undefined : listed(number, at);
}

function membersBetween({ scan }: Region, first: ListedId, last: ListedId): ListedId[] {
  const [, prefix, from = ''] = NUMBERED.exec(first.id) ?? [];
  const [, lastPrefix, to = ''] = NUMBERED.exec(last.id) ?? [];
  if (prefix === undefined || prefix.toUpperCase() !== lastPrefix?.toUpperCase()) return [];
  const span = { start: first.start, end: last.end };
  const length = Math.max(0, Number(to) - Number(from) + 1);
  if (length > Math.min(LIMITS.rangeLength, scan.rangeMembersLeft)) {
    const limit =
      length > LIMITS.rangeLength
        ? `A range may hold ${LIMITS.rangeLength}`
        : `A file's ranges may hold ${LIMITS.rangeMembersPerFile}`;
    scan.problems.push({
      ...span,
      kind: 'unreadable',
      message: `${limit} IDs at most, so only the ends of this one were read. Shorten it.`,
    });
    return [];
  }
  scan.rangeMembersLeft -= length;
  return Array.from({ length: length - 2 }, (_, index) => ({
    ...first,
    ...span,
    id: prefix + String(Number(from) + index + 1).padStart(from.length, '0'),
    implied: true,
  }));
}

/** The ID that a bare number at `at` abbreviates. */
function readAbbreviated(region: Region, at: number, previous: ListedId, sameWidth: boolean): ListedId | undefined {
  const digits = matchAt(BARE_NUMBER, region.text, at)?.[0];
  const [, prefix, number = ''] = NUMBERED.exec(previous.id) ?? [];
  if (digits === undefined || prefix === undefined) return undefined;
  if (sameWidth && (digits.length !== number.length || digits.length < 2)) return undefined;
  const start = region.base + at;
  return { ...previous, id: prefix + digits.padStart(number.length, '0'), start, end: start + digits.length };
}

export function readRun(region: Region, at: number, numbers: boolean): { ids: ListedId[]; end: number } | undefined {
  let last = readQualified(region, at, numbers);
  if (!last) return undefined;
  const { text, base } = region;
  const ids = [last];
  for (;;) {
    const end: number = last.end - base;
    const operator: string | undefined =
      text[end] === '/' ? '/' : text[end] === '\n' ? undefined : matchAt(RANGE, text, end)?.[0];
    if (operator === undefined) return { ids, end };
    const from: number = end + operator.length;
    const whole = readId(region, from, /^\d+\./.test(last.id) && matchAt(DOTTED_NUMBER, text, from) !== null);
    const next: ListedId | undefined =
      whole === undefined
        ? readAbbreviated(region, from, last, /\s/.test(operator))
        : { ...last, id: whole, start: base + from, end: base + from + whole.length };
    if (!next) return { ids, end };
    if (operator !== '/') ids.push(...membersBetween(region, last, next));
    ids.push(next);
    last = next;
  }
}
