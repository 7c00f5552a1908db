// A rule's format as a regular expression.
import { causeOf } from '../model/errors.js';
import { refuse } from './refusal.js';
import { withoutCodeSpan } from './values.js';

const CHARACTER_WORDS: [RegExp, string][] = [
  [/^alphanumerics?$/, 'a-zA-Z0-9'],
  [/^letters$/, 'a-zA-Z'],
  [/^lower-?case(?: letters)?$/, 'a-z'],
  [/^upper-?case(?: letters)?$/, 'A-Z'],
  [/^(?:digits|numbers|numeric)$/, '0-9'],
  [/^underscores?$/, '_'],
  [/^(?:hyphens?|dash(?:es)?)$/, '\\-'],
  [/^(?:dots?|periods?)$/, '.'],
  [/^spaces?$/, ' '],
];
const PYTHON_SYNTAX: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$', '(?P<': '(?<' };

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
    if (/\$\s+\(.*\)$/.test(written)) refuse('has a remark after its pattern; move that to a "Note:" line');
    return compilePattern(written, true);
  }
  const words = text
    .toLowerCase()
    .replace(/\b(?:only|characters)\b|\.$/g, '')
    .split(/,(?: and)?| and | or /);
  const classes = words.map((word) => CHARACTER_WORDS.find(([name]) => name.test(word.trim()))?.[1]);
  return classes.includes(undefined) ? undefined : new RegExp(`^[${classes.join('')}]+$`);
}
