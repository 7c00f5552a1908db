// Code as its tokens, so that a formatter changes nothing and an operator or an argument does.
import { anyOf, isOneOf, sequence } from '../../model/patterns.js';
import { withoutSpareBrackets } from './brackets.js';

const SHELL = isOneOf('(?:ba|z|fi)?sh shell console powershell ps1 pwsh bat cmd dockerfile http');
const SCRIPT = isOneOf('[cm]?[jt]sx? javascript typescript json[5c]? css scss less html vue');
const STYLE = isOneOf('css scss less');
const GRAPHQL = isOneOf('graphql gql');
const INDENTED = isOneOf('python py');
/** What gives away the language of code that names none. */
const OPENS_BLOCK = /:[ \t]{0,80}\n[ \t]+\S/;
const COMMAND = /^[a-z][\w.-]{0,40} (?:\S{1,200} ){0,5}--?[a-z]/;

/** An apostrophe after a letter opens no string. */
const STRING = anyOf(/"(?:[^"\\\n]|\\.){0,2000}"/, /(?<![\p{L}\p{N}])'(?:[^'\\\n]|\\.){0,2000}'/u);
const NUMBER = /(?<![\p{L}\p{N}_$.])(?:\d+\.\d+|\.\d+)(?![\p{L}\p{N}_.])/u;
const WORD = /[\p{L}\p{M}\p{N}_$]+/u;
const OPERATOR = /[=!]==?|[<>]=|=>|&&|\|\||\?\?|\?\.|\*\*|\+\+|--|[-+*/%]=/;
const LINE_COMMENT = /(?<![^\s;{}])(?:\/\/|(?:#|--) ).*/;
const TOKEN = sequence([anyOf(STRING, LINE_COMMENT, NUMBER, WORD, OPERATOR, /\S/)], 'gu');

/** A comment is one token, so that code which moves into it is seen. */
const tokensOf = (code: string): string[] =>
  (code.match(TOKEN) ?? []).map((token) => (/^(?:\/\/|# |-- )/.test(token) ? token.replace(/\s+/g, '') : token));

/** A run of spaces in a string is part of its value, so it is kept from being collapsed. */
const kept = (token: string): string => token.replaceAll(' ', '␣');

function scriptToken(token: string, next: string | undefined): string {
  if (/^\d{0,30}\.\d{1,30}$/.test(token)) return token.replace(/^\./, '0.').replace(/\.?0*$/, '');
  if (!/^["']./.test(token)) return /^\d/.test(token) ? token.toLowerCase() : token;
  const value = token.slice(1, -1).replace(/\\(["'])/g, '$1');
  return next === ':' && /^[\w$]+$/.test(value) ? value : `"${value}"`;
}

/** Without what Prettier adds or takes away: semicolons, last commas, leading bars and spare brackets. */
function scriptTokens(code: string): string[] {
  const tokens = tokensOf(code.replace(/\{["'] ["']\}/g, ' ').replaceAll('/>', '>'));
  const isSpare = (token: string, index: number): boolean =>
    (token === ',' && /^[)\]}>]$/.test(tokens[index + 1] ?? '')) ||
    (token === '|' && /^[=:(<,]$/.test(tokens[index - 1] ?? ''));
  const spelled = tokens.flatMap((token, index) =>
    isSpare(token, index) ? [] : scriptToken(token, tokens[index + 1]),
  );
  // The members of a type may be parted by commas, semicolons or line ends.
  const open: string[] = [];
  return withoutSpareBrackets(spelled).filter((token) => {
    if ('([{'.includes(token)) open.push(token);
    else if (')]}'.includes(token)) open.pop();
    return token === ';' ? open.at(-1) === '(' : token !== ',' || open.at(-1) !== '{';
  });
}

/** In Python, which block a line is in counts, and not by how much it is indented. */
function indentedTokens(code: string): string[] {
  const indents: number[] = [];
  let openBrackets = 0;
  return code.split('\n').flatMap((line) => {
    const [tokens, indent] = [tokensOf(line), line.search(/\S/)];
    const startsStatement = openBrackets <= 0 && indent >= 0;
    for (const token of tokens) openBrackets += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (!startsStatement) return tokens;
    while ((indents.at(-1) ?? -1) >= indent) indents.pop();
    return [`${indents.push(indent)}>`, ...tokens];
  });
}

function tokensIn(code: string, language: string): string[] {
  if (GRAPHQL.test(language)) return tokensOf(code).filter((token) => token !== ',');
  if (STYLE.test(language)) return scriptTokens(code.replace(/#[\da-f]{3,8}\b/gi, (colour) => colour.toLowerCase()));
  if (SCRIPT.test(language)) return scriptTokens(code);
  return INDENTED.test(language) || (language === '' && OPENS_BLOCK.test(code)) ? indentedTokens(code) : tokensOf(code);
}

export function codeWording(code: string, language = ''): string {
  if (!SHELL.test(language) && !(language === '' && COMMAND.test(code)))
    return tokensIn(code, language).map(kept).join(' ');
  // A space parts two arguments, and a line end two commands.
  const lines = code.replaceAll('\\\n', ' ').split('\n');
  return lines.filter((line) => line.trim() !== '').join(' ; ');
}
