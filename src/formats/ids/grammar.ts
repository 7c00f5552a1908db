import { unique } from '../../model/collections.js';
import type { IdGrammar, IdShape } from '../../model/scheme.js';
import { lineStart, matchAt, skip, type Span } from '../../model/text.js';
import { FREE_SOURCE, FREE_START, freeFamilyOf, hasFreeShape } from './free-shape.js';

/** The family of IDs that are only a number, such as `3.2`. */
export const NUMBER_FAMILY = '#';

const BLANK_PART = /[-.](?:X{2,}|N{2,}|x{2,}|TBD|TODO)(?![A-Za-z0-9])|\.(?:SS|TT|EE|YY)$|^[A-Z]+-ID$/;

/** Whether a part of the ID is a blank to fill in, as in `BRD-XXX` or `REQ.NN.27.SS`. */
export const isPlaceholderId = (id: string): boolean => BLANK_PART.test(id);

export const documentKey = (layer: string, number: string): string => `${layer}-${twoOrMoreDigits(number)}`;

/** Keys spell a number as most projects do, so that an ID is usually its own key. */
const twoOrMoreDigits = (number: string): string =>
  number.length === 2 || (number.length > 2 && !number.startsWith('0'))
    ? number
    : number.replace(/^0+/, '').padStart(2, '0');

function shapeOfElement(id: string): IdShape {
  const first = id.indexOf('.');
  const second = id.indexOf('.', first + 1);
  const family = id.slice(0, first).toUpperCase();
  const number = twoOrMoreDigits(id.slice(first + 1, second));
  const key = `${family}.${number}${id.slice(second).toLowerCase()}`;
  return { kind: 'element', family, key: key === id ? id : key, documentKey: `${family}-${number}` };
}

export interface CustomShape {
  family: string;
  pattern: string;
}

// Repeats are bounded so that no line, however long, makes matching slow.
const PART = '[a-z0-9]{1,64}';
const ELEMENT_TAIL = '\\.\\d{2,9}\\.\\d{2,9}\\.(?:[0-9a-f]{4,16}|[a-z]\\d{3}|\\d{2,9})(?![a-z0-9]|\\.[a-z0-9])';
const DOTTED_TAIL = `\\.(?:\\d[a-z0-9]{0,63}|NN+|XX+)(?:\\.${PART}){0,8}`;
// The colon and the dot join digits only, so that `REQ-1:1-FIT` is read whole and `REQ-001:Title` is not.
const DASHED_TAIL = `-${PART}(?:(?:-|(?<=\\d)[.:](?=\\d))${PART}){0,16}`;

/** The `.CONFIG` of `FR-DIST.CONFIG`. It must be in capitals, or it is the next sentence or a file's extension. */
const DOTTED_WORDS = /(?<=-[A-Z]{2,40})(?:\.[A-Z]{2}[A-Z0-9-]{0,60}(?<!-)){1,4}(?![a-z])/y;
const DOT_BETWEEN_WORDS = /(?<=[A-Z])\.(?=[A-Z]{2})/g;

const NEXT_FREE = new RegExp(FREE_SOURCE, 'y');
const ESCAPED = /[A-Z][\w.-]{0,60}\\[-_.](?:[\w.-]|\\[-_.]){1,120}/y;

/** Only a shape from the config can open in another way. */
const OPENS_ID = /[A-Za-zА-ЯЁІЇЄҐ]{1,40}(?:[-._\\][^\s]| ?\d)/y;

const MOST_REMEMBERED = 5000;

export function idGrammar(
  layers: readonly string[],
  families: readonly string[],
  custom: readonly CustomShape[],
): IdGrammar {
  const layer = `(?:${layers.join('|')})`;
  const family = `(?:${[...new Set([...layers, ...families])].join('|')})`;
  const shapes = [
    ...custom.map(({ pattern }) => `(?![\\w.-]{128})(?:${pattern})(?![a-z0-9]|[-.]\\d)`),
    layer + ELEMENT_TAIL,
    layer + DOTTED_TAIL,
    family + DASHED_TAIL,
  ];
  const source = `(?:${shapes.join('|')})`;
  const next = new RegExp(source, 'iy');
  const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'i');
  const customs = custom.map((each) => ({ family: each.family, test: whole(each.pattern) }));
  const [element, dotted, dashed] = [layer + ELEMENT_TAIL, layer + DOTTED_TAIL, family + DASHED_TAIL].map(whole) as [
    RegExp,
    RegExp,
    RegExp,
  ];

  const isElement = (id: string): boolean => element.test(id) && !customs.some(({ test }) => test.test(id));

  /** An ID is asked about at each place where it stands. Elements are too many to keep, and are mostly looked up. */
  const remembered = new Map<string, IdShape | undefined>();
  function shapeOf(id: string): IdShape | undefined {
    if (isElement(id)) return shapeOfElement(id);
    const known = remembered.get(id);
    if (known || remembered.has(id)) return known;
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    const shape = workOutShape(id);
    remembered.set(id, shape);
    return shape;
  }

  function workOutShape(id: string): IdShape | undefined {
    const key = id.toUpperCase();
    for (const each of customs) if (each.test.test(id)) return { kind: 'custom', family: each.family, key };
    if (/^\d+[a-f]?(?:\.\d+)*$/i.test(id)) return { kind: 'number', family: NUMBER_FAMILY, key };
    const kind = dotted.test(id) ? 'dotted' : dashed.test(id.replace(DOT_BETWEEN_WORDS, '-')) ? 'dashed' : undefined;
    if (!kind)
      return hasFreeShape(id) ? { kind: 'free', family: freeFamilyOf(id), key: key.replace(/[_ ]/g, '-') } : undefined;
    const [, name = '', number] = /^([A-Z0-9]+)[-.](\d+(?![A-Z0-9]))?/.exec(key) ?? [];
    const inDocument = number !== undefined && layers.includes(name);
    return { kind, family: name, key, ...(inDocument && { documentKey: documentKey(name, number) }) };
  }

  function read(text: string, offset: number): string | undefined {
    const end = skip(next, text, offset);
    const known = end > offset ? text.slice(offset, end) : undefined;
    if (known !== undefined && text[end] !== '-' && text[end] !== '.') return known;
    // Only a free shape has parts in other alphabets, or a dot after a word: `FR-AUTH.1`.
    if (known !== undefined && !matchAt(/-[^\0-\x7f]|(?<=[A-Z])\.\d/y, text, end))
      return known + (matchAt(DOTTED_WORDS, text, end)?.[0] ?? '');
    const free = matchAt(NEXT_FREE, text, offset)?.[0];
    return free !== undefined && hasFreeShape(free) ? free : known;
  }

  const anyKnown = new RegExp(`(?<![a-z0-9])${source}`, 'gi');
  /** Searching for the mark after a family takes a quarter of the time that searching for the families does. */
  const afterFamily = new RegExp(`[-.](?=[a-z0-9])(?<=(?<![a-z0-9])(${family}).)`, 'gi');
  function nextKnown(text: string, from: number): Span | undefined {
    if (custom.length > 0) {
      const match = matchAt(anyKnown, text, from);
      return match ? { start: match.index, end: anyKnown.lastIndex } : undefined;
    }
    for (let match, at = from; (match = matchAt(afterFamily, text, at)); at = match.index + 1) {
      const start = match.index - (match[1]?.length ?? 0);
      const end = start < from ? start : skip(next, text, start);
      if (end > start) return { start, end };
    }
    return undefined;
  }

  function startsIn(text: string): number[] {
    const known: number[] = [];
    const free: number[] = [];
    for (let id = nextKnown(text, 0); id; id = nextKnown(text, id.end)) known.push(id.start);
    // Not `matchAll`, which copies its pattern at each call.
    for (let match; (match = FREE_START.exec(text));) free.push(match.index);
    return free.length === 0 ? known : unique(known.concat(free)).sort((a, b) => a - b);
  }

  const occursIn = (text: string): boolean => text.search(FREE_START) >= 0 || nextKnown(text, 0) !== undefined;
  const mayStartAt = (text: string, offset: number): boolean =>
    custom.length > 0 || skip(OPENS_ID, text, offset) > offset;
  return { shapeOf, isElement, read, startsIn, occursIn, mayStartAt };
}

/** Reads an ID that a Markdown exporter may have escaped, as in `REQ\-004`. */
export function readEscaped(ids: IdGrammar, text: string, start: number): (Span & { id: string }) | undefined {
  const escaped = matchAt(ESCAPED, text, start)?.[0];
  const id = escaped === undefined ? ids.read(text, start) : ids.read(escaped.replaceAll('\\', ''), 0);
  if (id === undefined) return undefined;
  let end = start + id.length;
  for (let at = start; escaped !== undefined && at < end; at++) if (text[at] === '\\') end++;
  return { id, start, end };
}

const WILDCARD = String.raw`\\?[-_]\\?(?:\*(?!\*[^*])|[{<$…]|\.\.|(?=["'\x60]))|\.(?:\\?\*(?=[),/]|$)|[xXN](?![\w-]))`;
const EXTENSION = 'mdx?|markdown|txt|rst|ya?ml|json|csv|pdf|docx|html|png|svg|feature|[cm]?[jt]sx?|py|sh|sql';
const FILE_NAME = String.raw`[\w-]{0,120}(?:\.[a-z]{2,12})?\.(?:${EXTENSION})(?![\w-])`;
const LONGER_NAME = new RegExp(`${WILDCARD}|${FILE_NAME}`, 'y');

/** Whether what reads as an ID up to an offset goes on as a wildcard (`REQ-GATE-*`) or a file's name. */
export const goesOn = (text: string, end: number): boolean =>
  matchAt(LONGER_NAME, text, end) !== null ||
  // At the end of a line, a star that closes no emphasis.
  (text.startsWith('.*\n', end) && !/\*\w/.test(text.slice(Math.max(lineStart(text, end), end - 400), end)));
