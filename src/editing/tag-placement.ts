// Where in a source file a tag goes, and how a comment is written there.
import { DIALECTS } from '../formats/code/comment-marks.js';
import { templateOf } from '../formats/code/file-comments.js';
import { languageOf } from '../formats/code/languages.js';
import { TraceLintError } from '../model/errors.js';
import type { CodeSymbol } from '../model/facts.js';
import { extensionOf } from '../model/paths.js';
import { anyOf, sequence } from '../model/patterns.js';
import { escapeRegExp, lineStart, type Span, spanAt } from '../model/text.js';
import { didYouMean } from '../support/spelling.js';

const HASH = 'python ruby elixir shell gherkin settings hcl'.split(' ');

export function commentIn(path: string, language: string, text: string, inScript: boolean): string {
  const template = templateOf(path);
  const written = (template?.engine ?? DIALECTS.get(extensionOf(path)))?.written;
  if (written) return written.replace('…', () => text);
  if (template) {
    const { output } = template;
    return commentIn(output, languageOf(output, extensionOf(output)) ?? language, text, inScript);
  }
  if (HASH.includes(language)) return `# ${text}`;
  if (language === 'sql' || language === 'lua') return `-- ${text}`;
  if (language === 'css') return `/* ${text} */`;
  return language === 'markup' || (language === 'component' && !inScript) ? `<!-- ${text} -->` : `// ${text}`;
}

/** A script's symbol. A method may be named without its class, and a test with its suites: `cart > adds`. */
export function findSymbol(symbols: readonly CodeSymbol[], name: string, file: string): CodeSymbol {
  const titleOf = (symbol: CodeSymbol | undefined): string[] =>
    symbol ? [...titleOf(symbols[symbol.parent ?? -1]), symbol.name] : [];
  const tests = [
    (each: CodeSymbol) => each.name === name,
    (each: CodeSymbol) => titleOf(each).join(' > ') === name,
    (each: CodeSymbol) => each.name.endsWith(`.${name}`),
  ];
  const [first, ...others] = tests.map((test) => symbols.filter(test)).find((found) => found.length > 0) ?? [];
  if (!first)
    throw new TraceLintError(
      `${file} has no symbol "${name}".${didYouMean(
        name,
        symbols.map((each) => each.name),
      )}`,
    );
  // Overloads and accessors share a name and a parent, and count as one.
  const rival = others.find((each) => each.parent !== first.parent || each.kind === 'test');
  if (rival)
    throw new TraceLintError(
      `"${name}" is not unique in ${file}: it fits "${titleOf(first).join(' > ')}" and "${titleOf(rival).join(' > ')}".`,
    );
  return first;
}

/** Where the line that declares a name starts, in a language that is read without a syntax tree. */
export function findDeclaration(text: string, comments: readonly Span[], name: string, file: string): number {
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
  if (!first) throw new TraceLintError(`${file} has no symbol "${name}".`);
  if (found.length > 1)
    throw new TraceLintError(`"${name}" is declared ${found.length} times in ${file}, so put the tag there by hand.`);
  return first.index;
}

const MAGIC_COMMENT = /#.*(?:coding[:=]|language:|syntax=|frozen_string_literal)/;
/** The lines that must stay at the top of a file. */
const PREAMBLE = sequence(
  [/^/, '(?:', anyOf(/#!|<\?(?:php|xml)|<!doctype|@charset/, MAGIC_COMMENT), /.*\n/, ')*'],
  'i',
);

/** Lines that must stay first: a shebang, an encoding, an XML or PHP opening, a build or language directive. */
export function afterPreamble(text: string): number {
  return PREAMBLE.exec(text)?.[0].length ?? 0;
}

/** The start of the comments and annotations directly above a line, which must stay next to what they belong to. */
export function aboveAttachments(text: string, comments: readonly Span[], line: number): number {
  let at = line;
  while (at > afterPreamble(text)) {
    const previous = lineStart(text, at - 1);
    const words = text.slice(previous, at - 1);
    const comment = words.trim() === '' ? undefined : spanAt(comments, previous + words.search(/\S/));
    const isAttached = comment
      ? !/copyright|licen[cs]e/i.test(text.slice(comment.start, comment.end)) &&
        !/^[rRuU]?["']/.test(text.slice(comment.start, comment.start + 2))
      : /^\s*(?:@\w|#\[|\[[A-Z])/.test(words);
    if (!isAttached) break;
    at = lineStart(text, comment ? comment.start : previous);
  }
  return at;
}
