// Finds the strings that are passed to annotations, attributes, decorators and pytest's markers.
import { anyOf, sequence } from '../../model/patterns.js';
import { blanked, lineEnd, matchAt, replacing, skip, type Span, spanAt } from '../../model/text.js';
import { annotationClaims, argumentClaims } from './annotation-names.js';

export interface AnnotationString extends Span {
  /** A marker beside its own skips the test. */
  isSkipped: boolean;
}

/** `@Covers`, `@get:Covers`; but not `return@run` */
const AT_SIGN = /(?<![\w@])(?=@[A-Za-z_])/g;
const DECORATOR = /^[ \t]*(?=@[A-Za-z_])/;
const MARKERS = /\b(?:pytestmark(?::[^=\n]{1,80})?|marks) *= *(?=[[(]|(?:pytest\.)?mark\.)/;

/** Each match ends where an annotation, or a list of them, starts. */
const OPENERS: Partial<Record<string, RegExp>> = {
  java: AT_SIGN,
  kotlin: AT_SIGN,
  groovy: AT_SIGN,
  script: AT_SIGN,
  python: sequence([anyOf(DECORATOR, MARKERS, /\b(?=pytest\.mark\.\w)/)], 'gm'),
  rust: /#!?(?=\[)/g,
  php: /#(?=\[)/g,
  csharp: /(?:^[ \t]*|(?<=\] ?))(?=\[(?:[a-z]+: *)?[A-Z])/gm,
  elixir: /^[ \t]*(?=@(?:module|describe)?tag )/gm,
};

/** The languages that put a list of annotations in square brackets. */
const ATTRIBUTES = new Set(['rust', 'php', 'csharp']);

const NAME = /(?:@(?:[a-z]{1,10}:(?!:))?)?[A-Za-z_\\][\w.\\]*(?:::\w+)*/;
const CALLS = /(?:<[\w, .]{1,80}>)? ?\(/;
const ASSIGNS = /\s{0,80}(?:=(?![=>])|:(?!:))/;
const TOKEN = sequence(
  [anyOf(`(?<name>${NAME.source})(?:(?<call>${CALLS.source})|(?<key>${ASSIGNS.source}))?`, /=>|[()[\]{},"]/)],
  'g',
);
const IS_ANNOTATION = /^@|^(?:pytest\.)?mark\./;

/** What a bracket holds. */
interface Level {
  /** Its entries are annotations, as in `[Fact, Trait(…)]`. */
  isList: boolean;
  claims: boolean;
  /** The same for the entry that is being read. */
  entryClaims: boolean;
  /** The level in which the nearest annotation stands. */
  around?: Level;
  skips?: true;
}

function levelIn(outer: Level, callee = ''): Level {
  const isAnnotation = IS_ANNOTATION.test(callee) || (outer.isList && callee !== '');
  const claims = isAnnotation ? annotationClaims(callee.replace(/^@(?:[a-z]+:(?!:))?/, '')) : outer.entryClaims;
  return { isList: callee === 'cfg_attr', claims, entryClaims: claims, around: isAnnotation ? outer : outer.around };
}

interface Annotation {
  end: number;
  /** Where each string that claims starts. */
  claims: { at: number; around?: Level }[];
}

/** `code` has a lone quote for each string, and no comments. Nothing, if a bracket is never closed. */
function annotationAt(code: string, start: number, mayBeList: boolean): Annotation | undefined {
  const top: Level = { isList: false, claims: false, entryClaims: false };
  const levels: Level[] = [];
  const claims: Annotation['claims'] = [];
  for (let token, at = start; (token = matchAt(TOKEN, code, at));) {
    at = token.index + token[0].length;
    const { name, call, key } = token.groups ?? {};
    const level = levels.at(-1) ?? top;
    if (name?.endsWith('mark.skip')) level.skips = true;
    if (call) levels.push(levelIn(level, name));
    else if (name && key)
      level.entryClaims = level.isList ? annotationClaims(name) : argumentClaims(name, level.claims);
    else if ('([{'.includes(token[0])) levels.push({ ...levelIn(level), isList: mayBeList && level === top });
    else if (')]}'.includes(token[0])) levels.pop();
    else if (token[0] === ',') level.entryClaims = level.claims;
    else if (token[0] === '=>' && !mayBeList) level.entryClaims = false;
    else if (token[0] === '"' && level.entryClaims) claims.push({ at: token.index, around: level.around });
    if (levels.length === 0) return { end: at, claims };
  }
  return undefined;
}

/** Elixir's `@tag covers: "…"` has no brackets. */
function lineAnnotationAt(code: string, start: number): Annotation {
  const end = lineEnd(code, start);
  const line = code.slice(start, end);
  const quotes = /\bskip:/.test(line) ? [] : [...line.matchAll(/"/g)];
  return { end, claims: quotes.map(({ index }) => ({ at: start + index })) };
}

/** A string without its prefix and quotes. */
function contentOf(text: string, { start, end }: Span): Span {
  const from = Math.min(end, skip(/[^"'`]{0,20}(?:"""|'''|["'`])/y, text, start));
  const closing = /(?:"""|'''|["'`])#*$/.exec(text.slice(Math.max(from, end - 20), end))?.[0] ?? '';
  return { start: from, end: end - closing.length };
}

/** Each annotation that is never closed costs a search to the end of the file. */
const MOST_UNCLOSED = 20;

export function annotationStrings(
  text: string,
  language: string,
  { comments, strings }: { comments: readonly Span[]; strings: readonly Span[] },
): AnnotationString[] {
  const opener = OPENERS[language];
  if (!opener) return [];
  const code = replacing(blanked(text, comments), strings, ({ start, end }) => '"'.padEnd(end - start));
  const found: AnnotationString[] = [];
  for (let match, at = 0, unclosed = 0; unclosed < MOST_UNCLOSED && (match = matchAt(opener, code, at));) {
    const start = match.index + match[0].length;
    const annotation =
      language === 'elixir' ? lineAnnotationAt(code, start) : annotationAt(code, start, ATTRIBUTES.has(language));
    if (!annotation) unclosed++;
    const { end, claims } = annotation ?? { end: start, claims: [] };
    at = Math.max(end, start + 1);
    // In C#, an index or a collection has the same brackets, but no declaration follows it.
    if (language === 'csharp' && !matchAt(/\s*(?:[\w[]|$)/y, code, end)) continue;
    for (const claim of claims) {
      const string = spanAt(strings, claim.at);
      if (string) found.push({ ...contentOf(text, string), isSkipped: claim.around?.skips === true });
    }
  }
  return found;
}

const GOES_ON = /[,([{][ \t]*$/;
const QUICK_PYTHON_OPENER = /@[A-Za-z_]|mark[s .:=]/g;
const MOST_LINES = 400;
const LONGEST_LINE = 2000;

const countOf = (marks: RegExp, line: string): number => line.match(marks)?.length ?? 0;

/** The lines that may belong to annotations, for a quick look before strings and code are told apart. */
export function annotationLines(text: string, language: string): string {
  const opener = language === 'python' ? QUICK_PYTHON_OPENER : OPENERS[language];
  const lines: string[] = [];
  for (let match, at = 0; opener && at < text.length && (match = matchAt(opener, text, at));) {
    at = match.index;
    for (let depth = 0, count = 0; at < text.length && count < MOST_LINES; count++) {
      const nearby = text.slice(at, at + LONGEST_LINE);
      const line = nearby.slice(0, lineEnd(nearby, 0));
      lines.push(line);
      at += line.length + Number(line.length < LONGEST_LINE);
      depth += countOf(/[([]/g, line) - countOf(/[)\]]/g, line);
      if (depth <= 0 && !GOES_ON.test(line.slice(-80))) break;
    }
  }
  return lines.join('\n');
}
