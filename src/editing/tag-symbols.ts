// Finds what `FILE#name` names.
import { TraceLintError } from '../model/errors.js';
import type { CodeSymbol } from '../model/facts.js';
import { escapeRegExp, type Span, spanAt } from '../model/text.js';
import { didYouMean } from '../support/spelling.js';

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

export function refuseUnknownSymbol(symbols: readonly CodeSymbol[], name: string, file: string): never {
  const names = symbols.map((each) => each.name);
  throw new TraceLintError(`${file} has no symbol "${name}".${didYouMean(name, names)}`);
}
