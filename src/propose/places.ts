// The functions, classes and tests of a file that could carry a tag, each with its words.
import { addTerms, lengthOf, saturated, type Terms, termsIn } from '../analysis/word-index.js';
import { findSymbol } from '../editing/tag-symbols.js';
import { isTestSymbol, lineageOf } from '../model/code-outline.js';
import { groupBy, memoize } from '../model/collections.js';
import type { CodeSymbol } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import { replacing, type Span } from '../model/text.js';

export interface Place extends Span {
  /** None, for the file as a whole. */
  symbol: CodeSymbol | undefined;
  name: Terms;
  terms: Terms;
  length: number;
}

const NAME_WEIGHT = 4;
const LONGEST_COMMENT = 1000;
/** In terms. A longer body counts against a symbol. */
const USUAL_LENGTH = 80;

/** With the comment above it, which reaches back to a blank line. */
function startWithComment(text: string, start: number): number {
  const from = Math.max(0, start - LONGEST_COMMENT);
  const above = text.slice(from, start);
  return from + Math.max(above.lastIndexOf('\n\n'), above.lastIndexOf('}\n'), above.lastIndexOf(';\n'), 0);
}

const BODY_OF_TEST = /^([ \t]*)(?:it|test)(?:\.only)?\(.*\{$/gm;
const BODY_OF_FUNCTION =
  /^([ \t]*)(?![\s(!/*]|define\(|(?:export )?(?:default )?(?:abstract )?class ).*(?:\)|=>|\): [^{}\n]+) \{$/gm;

/** A script with the insides of its functions blanked, by indentation. Its tree then takes a fifth of the time. */
export function withoutBodies({ text, isTest }: ProjectFile): string {
  const bodies: Span[] = [];
  for (const { index, 0: line, 1: indent } of text.matchAll(isTest ? BODY_OF_TEST : BODY_OF_FUNCTION)) {
    const start = index + line.length;
    const end = start < (bodies.at(-1)?.end ?? 0) ? -1 : text.indexOf(`\n${indent}}`, start);
    if (end > start) bodies.push({ start, end });
  }
  return replacing(text, bodies, ({ start, end }) => ' '.repeat(end - start));
}

export function placesIn({ text, isTest }: ProjectFile, symbols: readonly CodeSymbol[]): Place[] {
  const fitting = symbols.filter((symbol) => isTestSymbol(symbol) === isTest && !symbol.inactive);
  if (fitting.length === 0)
    return [{ start: 0, end: text.length, symbol: undefined, name: new Map(), terms: new Map(), length: 1 }];
  return fitting.map((symbol) => {
    const start = startWithComment(text, symbol.start);
    const terms = addTerms(termsIn(text.slice(start, symbol.end)), symbol.name, NAME_WEIGHT);
    return {
      start,
      end: symbol.end,
      symbol,
      name: termsIn(symbol.name),
      terms,
      length: lengthOf(terms) / USUAL_LENGTH,
    };
  });
}

/** A type or a constant is seldom what meets a requirement, and a suite is wider than one. */
const WORTH: Partial<Record<CodeSymbol['kind'], number>> = { type: 0.6, constant: 0.8, suite: 0.9 };

/** `query` gives what each term is worth. */
export function scoreOf({ terms, length, symbol }: Place, query: readonly (readonly [string, number])[]): number {
  let score = 0;
  for (const entry of query) {
    const count = terms.get(entry[0]);
    if (count) score += entry[1] * saturated(count, length);
  }
  return score * (WORTH[symbol?.kind ?? 'module'] ?? 1);
}

const declaredTwiceIn = memoize(({ text }: ProjectFile) => {
  const names = text.match(/(?:function|const|let|class) [\w$]+(?= ?[(<{]| = (?:async |function|\(|\w+ =>))/g) ?? [];
  return new Set(
    [...groupBy(names, (each) => each.slice(each.indexOf(' ') + 1))].flatMap(([name, same]) =>
      same.length > 1 ? name : [],
    ),
  );
});

/** What `tag` takes after the file's name: `#name` where that is unique, and else the line. */
export function spellingOf(file: ProjectFile, symbols: readonly CodeSymbol[], symbol: CodeSymbol): string {
  const full = lineageOf(symbols, symbols.indexOf(symbol))
    .map(({ name }) => name)
    .reverse()
    .join(' > ');
  const finds = (name: string): boolean => {
    try {
      return /^\S(?:.*\S)?$/.test(name) && !/\p{Cc}/u.test(name) && findSymbol(symbols, name, '') === symbol;
    } catch {
      return false;
    }
  };
  // A function inside another was not listed, and may have the same name.
  const name = declaredTwiceIn(file).has(symbol.name) ? undefined : [symbol.name, full].find(finds);
  return name === undefined ? `:${file.lines.positionOf(symbol.start).line}` : `#${name}`;
}
