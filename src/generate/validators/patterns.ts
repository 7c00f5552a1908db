// A rule's format as a regular expression.
import { causeOf } from '../../model/errors.js';
import { refuse } from '../refusal.js';
import { withoutCodeSpan } from '../values.js';

const CHARACTER_WORDS: [RegExp, string][] = [
  [/^alphanumerics?$/, 'a-zA-Z0-9'],
  [/^letters$/, 'a-zA-Z'],
  [/^lower-?case(?: letters)?$/, 'a-z'],
  [/^(?:upper-?case(?: letters)?|capital letters|capitals)$/, 'A-Z'],
  [/^upper-?case alphanumerics?$/, 'A-Z0-9'],
  [/^apostrophes?$/, "'’"],
  [/^(?:digits|numbers|numeric)$/, '0-9'],
  [/^underscores?$/, '_'],
  [/^(?:hyphens?|dash(?:es)?)$/, '\\-'],
  [/^(?:dots?|periods?)$/, '.'],
  [/^spaces?$/, ' '],
];
const PYTHON_SYNTAX: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$', '(?P<': '(?<' };

export const namesCharacters = (words: string): boolean =>
  /s$|numeric$|case$/i.test(words) && CHARACTER_WORDS.some(([name]) => name.test(words.toLowerCase()));

/** Outside its delimiters, a blank in a pattern is more likely the start of a remark than a part of it. */
function hasRemark(written: string, isInCode: boolean): boolean {
  const outsideClasses = written.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, 'x');
  if (/\$[,;]? |\/[a-z]* .*\/|^TB[DC]$|`/.test(outsideClasses)) return true;
  return !isInCode && !/^(?:\/.+\/[a-z]*|r?".+"|r?'.+'|\^.*\$)$/.test(written) && /\s/.test(outsideClasses);
}

export function compilePattern(written: string, mustMatchWhole: boolean): RegExp {
  const [, body = written, given = ''] =
    /^\/(.+)\/([gimsuy]*)$/.exec(written) ?? /^r?"(.+)"$/.exec(written) ?? /^r?'(.+)'$/.exec(written) ?? [];
  const source = body.replace(/^\(\?i\)/, '').replace(/\\.|\(\?P</g, (part) => PYTHON_SYNTAX[part] ?? part);
  // JavaScript would take these for plain letters, and accept the wrong values.
  const foreign = source
    .match(/\\.|\[:[a-z]+:\]/g)
    ?.find((part) => /^\[|\\[aeghijlmoqyCEFGHIJKLMNOQRTUVXY]/.test(part));
  if (foreign) refuse(`has "${foreign}" in its pattern, which JavaScript does not know`);
  const flags = new Set(
    given.replace(/[gy]/g, '') + (body.startsWith('(?i)') ? 'i' : '') + (/\\[pPu]\{/.test(source) ? 'u' : ''),
  );
  try {
    const pattern = new RegExp(source, [...flags].join(''));
    const isAnchored = /^(?:\((?:\?:)?)*\^|(?<!\\)\$\)*$/.test(source);
    return isAnchored || !mustMatchWhole ? pattern : new RegExp(`^(?:${source})$`, pattern.flags);
  } catch (error) {
    return refuse(`has a pattern that is no regular expression (${causeOf(error).replace(/^.*: /, '')})`);
  }
}

/** `regex ^a+$`, `/^a+$/i`, `^a+$` or "alphanumeric and underscore only". */
export function patternIn(text: string, isCalledRegex: boolean): RegExp | undefined {
  const plain = withoutCodeSpan(text);
  const written = withoutCodeSpan(plain.replace(/^regexp?:?\s+/i, ''));
  if (/^regexp?$/i.test(written)) return undefined;
  if (isCalledRegex || written !== plain || /^(?:r?["'])?\^|^\/.+\/[a-z]*$/.test(written)) {
    if (hasRemark(written, text.endsWith('`')))
      refuse('has words beside its pattern; move them to a "Note:" line, or put the pattern between slashes');
    return compilePattern(written, true);
  }
  const characters = characterClassIn(text);
  return characters === undefined ? undefined : new RegExp(`^${characters}+$`, characters.includes('\\p') ? 'u' : '');
}

/** `[a-zA-Z0-9]` for "letters and digits". */
export function characterClassIn(text: string): string | undefined {
  // This says nothing of digits and signs.
  if (/^(?:upper|lower)-?case(?: only| characters)?\.?$/i.test(text)) return undefined;
  const words = text
    .toLowerCase()
    .replace(/\b(?:only|characters)\b|\.$/g, '')
    .split(/,(?: and| or)?| and | or /);
  const classes = words.map((word) => CHARACTER_WORDS.find(([name]) => name.test(word.trim()))?.[1]);
  if (classes.includes(undefined)) return undefined;
  // What may hold an apostrophe is a name or a text, and not a code.
  const joined = classes.join('');
  return `[${joined.includes("'") ? joined.replace('a-zA-Z', '\\p{L}\\p{M}') : joined}]`;
}
