// One entry of a list: an ID, a range (`REQ-001..003`) or a short list (`REQ-PUB-01/02/04`, `REQ-410-A+B`).
import { LIMITS } from '../../model/limits.js';
import { matchAt, type Span } from '../../model/text.js';
import { readEscaped } from './grammar.js';
import type { Region } from './scan.js';

/** The span is in the file, not the region. */
export interface ListedId extends Span {
  id: string;
  qualifier?: string;
  implied?: true;
}

const QUALIFIER = /(?:[\w.-]{1,120}\/){1,8}/y;
/** `3.2`, `3a.2`, `4.1.1` */
const DOTTED_NUMBER = /\d{1,4}[a-z]?(?:\.\d{1,4}){1,2}(?![A-Za-z0-9%+]|\.\d|-[A-Za-z]{2})/y;
const AFTER_NUMBER = String.raw`[ \t]*(?:[,;:()*_\]\n'"\x60~〜～–—-]|\.(?!\d)|$)| (?:and|through|to) `;
/** A whole number followed by a word is a quantity, as in `Requirements: 2 CPUs`, or part of a name. */
const WHOLE_NUMBER = new RegExp(String.raw`\d{1,3}[a-f]?(?!-[A-Za-z])(?=${AFTER_NUMBER})`, 'y');
const RANGE = /[ \t]*(?:\.{2,3}|…|[-–—~〜～])[ \t]*|[ \t]+(?:through|thru|to)[ \t]+/y;
const BARE_NUMBER = /\d{1,15}(?![A-Za-z0-9]|\.\d)/y;
const NUMBERED = /^(.*\D|)(\d{1,15})$/;

function readId({ scan, text }: Region, at: number, numbers: boolean): string | undefined {
  const id = scan.scheme.ids.read(text, at);
  if (id === undefined)
    return numbers ? (matchAt(DOTTED_NUMBER, text, at) ?? matchAt(WHOLE_NUMBER, text, at))?.[0] : undefined;
  const letteredRange = /^(.*\d[a-z])-(?:[a-z]|.*\d[a-z])$/.exec(id)?.[1];
  if (letteredRange !== undefined) return letteredRange;
  // A range that reads as one ID has a dash after a digit.
  if (!/\d-/.test(id)) return id;
  const dottedRange = /^(\D+\d+\.\d+)-\d+\.\d+$/.exec(id)?.[1];
  if (dottedRange !== undefined) return dottedRange;
  // `FR-001-FR-005` and `T043-T046` are ranges, not long IDs.
  const [prefix = ''] = /^[A-Za-z]+-?/.exec(id) ?? [];
  const second = prefix === '' ? -1 : id.indexOf(`-${prefix}`, prefix.length);
  const isRange =
    second > 0 &&
    /\d/.test(id.charAt(second - 1)) &&
    (prefix.endsWith('-') || /\d/.test(id.charAt(second + 1 + prefix.length)));
  return isRange ? id.slice(0, second) : id;
}

const listedAt = ({ base }: Region, id: string, at: number): ListedId => ({
  id,
  start: base + at,
  end: base + at + id.length,
});

function readQualified(region: Region, at: number, numbers: boolean): ListedId | undefined {
  const { text, scan } = region;
  const plain = readId(region, at, false);
  // Most IDs end their line, and so can be neither escaped nor a qualifier.
  if (plain !== undefined && text[at + plain.length] === '\n') return listedAt(region, plain, at);
  const escaped = region.kind === 'document' ? readEscaped(scan.scheme.ids, text, at) : undefined;
  if (escaped && escaped.end - at > escaped.id.length)
    return { ...listedAt(region, escaped.id, at), end: region.base + escaped.end };
  const qualifier = matchAt(QUALIFIER, text, at)?.[0];
  // The name of a spec may open like an ID: `PAY-001-refund/FR-001`.
  if (plain !== undefined && !(qualifier && /^-[a-z]/.test(qualifier.slice(plain.length))))
    return listedAt(region, plain, at);
  if (qualifier !== undefined && /[A-Za-z]|^\d{3}/.test(qualifier)) {
    const id = readId(region, at + qualifier.length, true);
    if (id !== undefined) return { ...listedAt(region, id, at + qualifier.length), qualifier: qualifier.slice(0, -1) };
  }
  const number = plain ?? (numbers ? readId(region, at, true) : undefined);
  return number === undefined ? undefined : listedAt(region, number, at);
}

/** `FR-004a`, or the clause `REQ-7-A` */
const LETTERED = /^(.*\d-?)([A-Za-z])$/;

function lettersBetween(first: ListedId, last: ListedId): ListedId[] {
  const [[, stem, from = ''] = [], [, lastStem, to = ''] = []] = [first, last].map(({ id }) => LETTERED.exec(id) ?? []);
  const isOneCase = /^(?:[a-z]{2}|[A-Z]{2})$/.test(from + to);
  if (stem === undefined || stem !== lastStem || !isOneCase) return [];
  return Array.from({ length: to.charCodeAt(0) - from.charCodeAt(0) - 1 }, (_, index) => ({
    ...first,
    end: last.end,
    id: stem + String.fromCharCode(from.charCodeAt(0) + index + 1),
    implied: true,
  }));
}

function membersBetween({ scan }: Region, first: ListedId, last: ListedId): ListedId[] {
  if (LETTERED.test(first.id)) return lettersBetween(first, last);
  const [, prefix, from = ''] = NUMBERED.exec(first.id) ?? [];
  const [, lastPrefix, to = ''] = NUMBERED.exec(last.id) ?? [];
  if (prefix === undefined || prefix.toUpperCase() !== lastPrefix?.toUpperCase()) return [];
  const span = { start: first.start, end: last.end };
  const length = Math.max(0, Number(to) - Number(from) + 1);
  if (length > Math.min(LIMITS.rangeLength, scan.rangeMembersLeft)) {
    // `ISO-639–3166` is no range of ours.
    if (scan.scheme.ids.shapeOf(first.id)?.kind === 'free') return [];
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

/** For each way to shorten an entry: the end of the previous ID that it replaces, and what it looks like. */
const SHORT_FORMS: readonly [replaced: RegExp, written: RegExp][] = [
  // `FR-1.1/1.2`
  [/(?<=^\D+)\d+(?:\.\d+)+$/, /\d{1,4}(?:\.\d{1,4}){1,3}(?![A-Za-z0-9%]|\.\d)/y],
  // `UC-8-1/8-2`
  [/(?<!\d)\d+-\d+$/, /\d{1,4}-\d{1,4}(?![\w-])/y],
  // `REQ-410-A+B`, `FR-3a/b`
  [/(?<=\d-)[A-Z]$/, /[A-Z](?![\w-])/y],
  [/(?<=\d)[a-z]$/, /[a-z](?![\w-])/y],
];

/** The ID that a short form at `at` stands for. A `loose` one stands apart, and so could as well be a quantity. */
export function readAbbreviated(region: Region, at: number, previous: ListedId, loose: boolean): ListedId | undefined {
  const { text, base } = region;
  const listed = (id: string, written: string): ListedId => ({
    ...previous,
    id,
    start: base + at,
    end: base + at + written.length,
  });
  for (const [replaced, form] of loose ? [] : SHORT_FORMS) {
    const written = replaced.test(previous.id) ? matchAt(form, text, at)?.[0] : undefined;
    if (written !== undefined) return listed(previous.id.replace(replaced, written), written);
  }
  const digits = matchAt(BARE_NUMBER, text, at)?.[0];
  const [, prefix, number = ''] = NUMBERED.exec(previous.id) ?? [];
  if (digits === undefined || prefix === undefined) return undefined;
  // In `CA8/09-01`, the second number is counted in another way than the first.
  if (digits.startsWith('0') && digits.length > number.length && text[at - 1] === '/') return undefined;
  const isQuantity = !digits.startsWith('0') && matchAt(/[ -]?[\p{L}%]/uy, text, at + digits.length) !== null;
  if (loose && (digits.length !== number.length || digits.length < 2 || isQuantity)) return undefined;
  return listed(prefix + digits.padStart(number.startsWith('0') ? number.length : 0, '0'), digits);
}

export function readRun(region: Region, at: number, numbers: boolean): { ids: ListedId[]; end: number } | undefined {
  let last = readQualified(region, at, numbers);
  if (!last) return undefined;
  const { text, base } = region;
  const ids = [last];
  for (;;) {
    const end: number = last.end - base;
    const isList: boolean = text[end] === '/' || text[end] === '+';
    const operator: string | undefined = isList
      ? text[end]
      : text[end] === '\n'
        ? undefined
        : matchAt(RANGE, text, end)?.[0];
    if (operator === undefined) return { ids, end };
    const from: number = end + operator.length;
    const whole = readId(region, from, /^\d+[a-z]?\./.test(last.id) && matchAt(DOTTED_NUMBER, text, from) !== null);
    const next: ListedId | undefined =
      whole === undefined
        ? readAbbreviated(region, from, last, /\s/.test(operator))
        : { ...last, id: whole, start: base + from, end: base + from + whole.length };
    if (!next) return { ids, end };
    if (!isList) ids.push(...membersBetween(region, last, next));
    ids.push(next);
    last = next;
  }
}

const LONGEST_RUN = 50;

/** The IDs that `FR-001-004` (a range) or `AC-05-06-09` (a list) stands for, if it is not one ID. */
export function membersOfRun(id: string): string[] {
  const match = /^([A-Z][A-Z_-]*-)(\d{2,4}(?:-\d{2,4})+)$/.exec(id);
  if (!match) return [];
  const [, prefix = '', written = ''] = match;
  const parts = written.split('-');
  const width = parts[0]?.length ?? 0;
  const rises = parts.every((part, index) => part.length === width && part > (parts[index - 1] ?? ''));
  if (!rises) return [];
  const [first = 0, last = 0] = parts.map(Number);
  if (parts.length > 2) return parts.map((part) => prefix + part);
  if (last - first > LONGEST_RUN) return [];
  return Array.from({ length: last - first + 1 }, (_, index) => prefix + String(first + index).padStart(width, '0'));
}
