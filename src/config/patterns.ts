import type * as Regexpp from '@eslint-community/regexpp';
import { causeOf } from '../model/errors.js';
import { lazyLibrary } from '../support/lazy.js';
import { isTooAmbiguous } from './ambiguity.js';

const regexpp = lazyLibrary<typeof Regexpp>('@eslint-community/regexpp');

/** With no repeated group and few repeats, matching is at worst polynomial, and the length of an ID bounds that. */
function isSimple(pattern: string): boolean {
  const syntax = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, 'a');
  const repeats = syntax.match(/[*+{]/g) ?? [];
  const choices = syntax.match(/[?|]/g) ?? [];
  return !/\)[*+{]/.test(syntax) && repeats.length <= 3 && choices.length <= 8;
}

/** Why a pattern cannot be the shape of an ID, if it cannot. */
export function idPatternFault(pattern: string): string | undefined {
  let whole: RegExp;
  try {
    new RegExp(pattern);
    whole = new RegExp(`^(?:${pattern})$`, 'i');
  } catch (error) {
    return `is not a valid regular expression (${causeOf(error).replace(/^.*: /, '')})`;
  }
  if (whole.test('')) return 'matches empty text';
  if (/\\[1-9k]|\(\?<[A-Za-z]/.test(pattern))
    return 'has a back-reference or a named group, which an ID shape cannot have';
  if (isSimple(pattern)) return undefined;
  const tree = new (regexpp().RegExpParser)().parsePattern(pattern);
  if (!isTooAmbiguous(tree)) return undefined;
  return 'could take exponential time to match: make sure that no text can match it in two ways';
}

/** IDs are found inside lines, so anchors round a pattern are dropped. */
export const withoutAnchors = (pattern: string): string => pattern.replace(/^\^|(?<!\\)\$$/g, '');
