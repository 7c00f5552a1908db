import { unique } from '../../model/collections.js';
import type { IdGrammar, IdShape } from '../../model/scheme.js';
import { lineStart, matchAt, type Span } from '../../model/text.js';
import { FREE_SOURCE, FREE_START, freeFamilyOf, hasFreeShape } from './free-shape.js';

/** The family of IDs that are only a number, such as `3.2`. */
export const NUMBER_FAMILY = '#';

const BLANK_PART = /[-.](?:X{2,}|N{2,}|x{2,}|TBD|TODO)(?![A-Za-z0-9])|\.(?:SS|TT|EE|YY)$/;

/** Whether a part of the ID is a blank to fill in, as in `BRD-XXX` or `REQ.NN.27.SS`. */
export const isPlaceholderId = (id: string): boolean => BLANK_PART.test(id);

export const documentKey = (layer: string, number: string): string => `${layer}-${twoOrMoreDigits(number)}`;

/** Keys spell a number as most projects do, so that an ID is usually its own key. */
const twoOrMoreDigits = (number: string): string =>
  number.length === 2 ? number : number.replace(/^0+/, '').padStart(2, '0');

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

  /** An ID is asked about at each place where it stands. */
  const remembered = new Map<string, IdShape | undefined>();
  function shapeOf(id: string): IdShape | undefined {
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
    if (element.test(id)) {
      const first = key.indexOf('.');
      const second = key.indexOf('.', first + 1);
      const [name, number] = [key.slice(0, first), twoOrMoreDigits(key.slice(first + 1, second))];
      return {
        kind: 'element',
        family: name,
        key: `${name}.${number}${id.slice(second).toLowerCase()}`,
        documentKey: `${name}-${number}`,
      };
    }
    if (/^\d+[a-f]?(?:\.\d+)*$/i.test(id)) return { kind: 'number', family: NUMBER_FAMILY, key };
    const kind = dotted.test(id) ? 'dotted' : dashed.test(id.replace(DOT_BETWEEN_WORDS, '-')) ? 'dashed' : undefined;
    if (!kind)
      return hasFreeShape(id) ? { kind: 'free', family: freeFamilyOf(id), key: key.replace(/[_ ]/g, '-') } : undefined;
    const [, name = '', number] = /^([A-Z0-9]+)[-.](\d+(?![A-Z0-9]))?/.exec(key) ?? [];
    const inDocument = number !== undefined && layers.includes(name);
    return { kind, family: name, key, ...(inDocument && { documentKey: documentKey(name, number) }) };
  }

  function read(text: string, offset: number): string | undefined {
    const known = matchAt(next, text, offset)?.[0];
    // Only a free shape has parts in other alphabets, or a dot after a word: `FR-AUTH.1`.
    if (known !== undefined && !matchAt(/-[^\0-\x7f]|(?<=[A-Z])\.\d/y, text, offset + known.length))
      return known + (matchAt(DOTTED_WORDS, text, offset + known.length)?.[0] ?? '');
    const free = matchAt(NEXT_FREE, text, offset)?.[0];
    return free !== undefined && hasFreeShape(free) ? free : known;
  }

  const anyKnown = new RegExp(`(?<![a-z0-9])${source}`, 'gi');
  function startsIn(text: string): number[] {
    // Not `matchAll`, which copies these long patterns at each call.
    const [known, free]: [number[], number[]] = [[], []];
    for (let match; (match = anyKnown.exec(text));) known.push(match.index);
    for (let match; (match = FREE_START.exec(text));) free.push(FREE_START.lastIndex - (match[1]?.length ?? 0));
    return free.length === 0 ? known : unique([...known, ...free]).sort((a, b) => a - b);
  }

  return { shapeOf, read, startsIn, occursIn: (text) => text.search(FREE_START) >= 0 || text.search(anyKnown) >= 0 };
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
