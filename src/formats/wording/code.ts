// Code as its tokens, so that a formatter changes nothing and an operator or an argument does.
import { anyOf, isOneOf, sequence } from '../../model/patterns.js';
import { withoutSpareBrackets } from './brackets.js';

const SHELL = isOneOf('(?:ba|z|fi)?sh shell console powershell ps1 pwsh bat cmd dockerfile http');
const SCRIPT = isOneOf('[cm]?[jt]sx? javascript typescript json[5c]? css scss less graphql gql html vue');
const INDENTED = isOneOf('python py');

/** An apostrophe after a letter opens no string. */
const STRING = anyOf(/"(?:[^"\\\n]|\\.){0,2000}"/, /(?<![\p{L}\p{N}])'(?:[^'\\\n]|\\.){0,2000}'/u);
const NUMBER = /(?<![\p{L}\p{N}_$.])(?:\d+\.\d+|\.\d+)(?![\p{L}\p{N}_.])/u;
const WORD = /[\p{L}\p{M}\p{N}_$]+/u;
const OPERATOR = /[=!]==?|[<>]=|=>|&&|\|\||\?\?|\?\.|\*\*|\+\+|--|[-+*/%]=/;
const TOKEN = sequence([anyOf(STRING, NUMBER, WORD, OPERATOR, /\S/)], 'gu');

const tokensOf = (code: string): string[] => code.match(TOKEN) ?? [];

/** A run of spaces in a string is part of its value, so it is kept from being collapsed. */
const kept = (token: string): string => token.replaceAll(' ', '␣');

function scriptToken(token: string, next: string | undefined): string {
  if (/^\d{0,30}\.\d{1,30}$/.test(token)) return token.replace(/^\./, '0.').replace(/\.?0*$/, '');
  if (!/^["']./.test(token)) return token;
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
    return token !== ';' && (token !== ',' || open.at(-1) !== '{');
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

export function codeWording(code: string, language = ''): string {
  // In a command, a space parts two arguments.
  if (SHELL.test(language)) return code.replaceAll('\\\n', ' ');
  const tokens = SCRIPT.test(language)
    ? scriptTokens(code)
    : INDENTED.test(language)
      ? indentedTokens(code)
      : tokensOf(code);
  return tokens.map(kept).join(' ');
}
