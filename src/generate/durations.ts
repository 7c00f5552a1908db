// Lengths of time. Months and years have no fixed length, so they are none.
import { numberIn } from './values.js';

const UNITS = [
  { name: 'milliseconds', ms: 1, written: /^(?:ms|milliseconds?)$/i },
  { name: 'seconds', ms: 1000, written: /^(?:s|secs?|seconds?)$/i },
  { name: 'minutes', ms: 60_000, written: /^(?:mins?|minutes?)$/i },
  { name: 'hours', ms: 3_600_000, written: /^(?:h|hrs?|hours?)$/i },
  { name: 'days', ms: 86_400_000, written: /^days?$/i },
  { name: 'weeks', ms: 604_800_000, written: /^weeks?$/i },
];

export interface Unit {
  name: string;
  ms: number;
}

export const unitIn = (word: string): Unit | undefined => UNITS.find(({ written }) => written.test(word));

/** `15 minutes`, `30s` or `hour`. */
export function durationIn(text: string): { ms: number; unit: Unit } | undefined {
  const [, amount = '', word = ''] = /^([\d.,]*) ?([a-z]+)\.?$/i.exec(text) ?? [];
  const [times, unit] = [amount === '' ? 1 : numberIn(amount), unitIn(word)];
  return times && unit ? { ms: Math.round(times * unit.ms), unit } : undefined;
}
