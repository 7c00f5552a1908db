// Rounding to decimals, as a function here and as the same function in generated code.
import { anyOf, sequence } from '../../model/patterns.js';
import { refuse } from '../refusal.js';

export type Rounding = 'round' | 'roundUp' | 'roundDown';

export function rounded(mode: Rounding, value: number, decimals: number): number {
  const scaled = Number(Number((value * 10 ** decimals).toPrecision(15)).toFixed(9));
  const whole = {
    round: Math.sign(scaled) * Math.round(Math.abs(scaled)),
    roundUp: Math.ceil(scaled),
    roundDown: Math.floor(scaled),
  };
  return whole[mode] / 10 ** decimals + 0;
}

const CODE: Record<Rounding, [summary: string, whole: string]> = {
  round: ['Rounds halves away from zero.', '(Math.sign(scaled) * Math.round(Math.abs(scaled)))'],
  roundUp: ['Rounds towards +Infinity.', 'Math.ceil(scaled)'],
  roundDown: ['Rounds towards -Infinity.', 'Math.floor(scaled)'],
};

export const roundingCode = (mode: Rounding): string => `/** ${CODE[mode][0]} */
function ${mode}(value: number, decimals = 0): number {
  // Fifteen digits drop the binary error that makes 1.005 * 100 a little less than 100.5, and nine decimals the
  // larger one that a subtraction leaves. Adding 0 turns -0 into 0.
  const scaled = Number(Number((value * 10 ** decimals).toPrecision(15)).toFixed(9));
  return ${CODE[mode][1]} / 10 ** decimals + 0;
}`;

const NUMERALS = 'zero one two three four five six'.split(' ');
const ROUNDED = /round(?:ed)?(?: (up|down))?(?: to)? /;
/** `rounded up to the next cent` */
const TO_UNIT = sequence([ROUNDED, /(?:the )?(?:nearest |next |an? )?/, anyOf('(cent|penny)', 'integer|whole number')]);
/** `rounded to two decimal places`, `2 dp` */
const TO_PLACES = sequence([
  `${anyOf(ROUNDED)}?`,
  /(\d{1,2}|zero|one|two|three|four|five|six) /,
  /(?:decimal(?:s| places?)?|dp)/,
]);
const STATED = sequence([/\b/, anyOf(TO_UNIT, TO_PLACES), /\b/], 'i');

/** What "rounded to 2 decimals", "rounded up to a whole number" or "rounded to the nearest cent" asks for. */
export function roundingIn(text: string): { mode: Rounding; decimals: number } | undefined {
  const [stated = '', way, cent, decimalsWay, digits] = STATED.exec(text.toLowerCase()) ?? [];
  if (
    /\bround|truncat|floor|ceil|half.(?:to.)?(?:even|down)|banker|nearest/.test(text.toLowerCase().replace(stated, ''))
  )
    refuse('states a rounding that is not known; write it as "rounded to 2 decimals", with "up" or "down" if meant');
  if (!stated) return undefined;
  const direction = way ?? decimalsWay;
  const decimals =
    digits === undefined ? (cent ? 2 : 0) : NUMERALS.includes(digits) ? NUMERALS.indexOf(digits) : Number(digits);
  return { mode: direction === 'up' ? 'roundUp' : direction === 'down' ? 'roundDown' : 'round', decimals };
}

/** What a text says beside its rounding. Halves go away from zero anyway. */
export const withoutRounding = (text: string): string => text.replace(STATED, '').replace(/\bhalf[ -]up\b/i, '');
