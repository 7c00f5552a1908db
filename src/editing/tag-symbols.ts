// Finds what `FILE#name` and `FILE:line` name.
import { TraceLintError } from '../model/errors.js';
import type { CodeSymbol } from '../model/facts.js';
import { contains, escapeRegExp, lineEnd, LineIndex, lineStart, skip, type Span, spanAt } from '../model/text.js';
import { listOf, shorten } from '../model/words.js';
import { closest } from '../support/spelling.js';
import { afterPreamble, isDocstring } from './preamble.js';
import type { SourceText } from './tag-placement.js';

/** A method may be named without its class, and a test with its suites: `cart > adds`. */
export function findSymbol(symbols: readonly CodeSymbol[], name: string, file: string): CodeSymbol | undefined {
  const titleOf = (symbol: CodeSymbol | undefined): string[] =>
    symbol ? [...titleOf(symbols[symbol.parent ?? -1]), symbol.name] : [];
  const tests = [
    (each: CodeSymbol) => each.name === name,
    (each: CodeSymbol) => titleOf(each).join(' > ') === name,
    (each: CodeSymbol) => `.${titleOf(each).join('.')}`.endsWith(`.${name}`),
    (each: CodeSymbol) => each.name.endsWith(`.${name}`),
  ];
  const [first, ...others] = tests.map((test) => symbols.filter(test)).find((found) => found.length > 0) ?? [];
  if (!first) return undefined;
  // Overloads and accessors share a name and a parent, and count as one.
  const rival = others.find((each) => each.parent !== first.parent || each.kind === 'test');
  if (rival)
    throw new TraceLintError(
      `"${name}" is not unique in ${file}: it fits "${titleOf(first).join(' > ')}" and "${titleOf(rival).join(' > ')}".`,
    );
  return first;
}

/** Where the line that declares a name starts, for what no outline holds, such as a table in SQL. */
export function findDeclaration(
  text: string,
  comments: readonly Span[],
  name: string,
  file: string,
): number | undefined {
  const word = escapeRegExp(name);
  const forms = [
    String.raw`(?:[\w()]+ ){0,6}(?:def|defp|class|module|fn|func|fun|function|struct|enum|trait|interface|object|record|type|const|val)\s+(?:\([^)\n]*\) |self\.)?${word}(?!\w)`,
    String.raw`(?!return|new|else|await|throw)(?:[\w<>\[\],.?*&:]+ +){1,8}[*&]?(?:\w+::)?${word}\s*\([^;\n]*$`,
    String.raw`${word}\s*\(\)\s*\{`,
    String.raw`(?:(?:Feature|Rule|Scenario(?: Outline)?):\s*${word}\s*$|(?:it|describe|context|test)[ (]+["']${word}["'])`,
    String.raw`(?:create|CREATE) [A-Za-z ]{1,40} ${word}\b`,
  ];
  const found = [...text.matchAll(new RegExp(`^[ \\t]*(?:${forms.join('|')})`, 'gm'))].filter(
    (match) => !spanAt(comments, match.index + match[0].length - 1),
  );
  const [first] = found;
  if (found.length > 1)
    throw new TraceLintError(`"${name}" is declared ${found.length} times in ${file}, so put the tag there by hand.`);
  return first?.index;
}

/**
 * Where the innermost symbol that holds a line starts; a comment or a blank line belongs to the code below it. With no
 * symbol there, it is the line itself; or nothing, for a line that must stay at the top of its file.
 */
export function startAtLine(
  { path, text, comments }: SourceText,
  symbols: readonly CodeSymbol[],
  line: number,
  file: string,
): number | undefined {
  let at = skip(/\s*/y, text, Math.min(text.length, new LineIndex(text).offsetOf({ line, column: 1 })));
  if (line > 0 && at < afterPreamble(path, text, comments)) return undefined;
  for (let comment; (comment = spanAt(comments, at));) {
    // A docstring is inside what it is about.
    if (isDocstring(text, comment)) break;
    at = skip(/\s*/y, text, comment.end);
  }
  if (line < 1 || at >= text.length) throw new TraceLintError(`${file} has no code at line ${line}.`);
  const opened = symbols.find(({ start }) => start >= at && start < lineEnd(text, at));
  const symbol = opened ?? symbols.findLast((each) => contains(each, at));
  if (!symbol && text[lineStart(text, at) - 2] === '\\')
    throw new TraceLintError(`Line ${line} of ${file} continues the line above it. Name that one.`);
  return symbol?.start ?? at;
}

export function refuseUnknownSymbol(symbols: readonly CodeSymbol[], name: string, file: string): never {
  const names = symbols.map((each) => each.name);
  // A method may be typed without its class, and a title only in part.
  const near =
    closest(name, [...names, ...names.map((each) => each.replace(/.*\./, ''))]) ??
    names.find((each) => each.toLowerCase().includes(name.toLowerCase()));
  const choices =
    names.length > 0
      ? ` It has ${listOf(
          names.map((each) => `"${shorten(each, 40)}"`),
          5,
        )}.`
      : '';
  throw new TraceLintError(
    `${file} has no symbol "${name}".${near === undefined ? choices : ` Did you mean "${near}"?`}`,
  );
}
