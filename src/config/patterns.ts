import type * as RedosDetector from 'redos-detector';
import { causeOf } from '../model/errors.js';
import { lazyLibrary } from '../support/lazy.js';

const detector = lazyLibrary<typeof RedosDetector>('redos-detector');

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
  // With no repeated group and few repeats, matching is at worst polynomial, and the length of an ID bounds that.
  const syntax = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, 'a');
  if (
    !/\)[*+{]/.test(syntax) &&
    (syntax.match(/[*+{]/g) ?? []).length <= 3 &&
    (syntax.match(/[?|]/g) ?? []).length <= 8
  )
    return undefined;
  // Counting steps, not time, gives the same verdict on every machine.
  const { safe } = detector().isSafe(whole, { maxSteps: 20_000, timeout: Infinity });
  return safe ? undefined : 'could take exponential time to match: make sure that no text can match it in two ways';
}

/** IDs are found inside lines, so anchors round a pattern are dropped. */
export const withoutAnchors = (pattern: string): string => pattern.replace(/^\^|(?<!\\)\$$/g, '');
