// Strings to test a validator with. The same rule always gives the same strings.
import RandExp from 'randexp';

const EVERYDAY = ['example', 'user@example.com', 'Example1!', 'EXAMPLE', 'Example', '1234', 'https://example.com'];
const ATTEMPTS = 300;

function matchesOf(pattern: RegExp): string[] {
  let state = 1;
  try {
    const maker = new RandExp(pattern);
    maker.max = 5;
    maker.randInt = (from, to) => from + ((state = (state * 48271) % 0x7fffffff) % (to - from + 1));
    return Array.from({ length: ATTEMPTS }, () => maker.gen());
  } catch {
    // The library does not know all of the syntax. The rule's own examples are tried too.
    return [];
  }
}

/** Strings that may fit the patterns, the most readable first. */
export function likelyStrings(patterns: readonly RegExp[]): string[] {
  const made = patterns.map(matchesOf);
  const oddness = (text: string): number => text.replace(/[a-z0-9]/gi, '').length;
  const joined = made.length > 1 ? [made.map(([first = '']) => first).join('')] : [];
  return [...EVERYDAY, ...[...made.flat(), ...joined].filter(Boolean).sort((a, b) => oddness(a) - oddness(b))];
}

/** The strings of a length that come from stretching or cutting others. */
export function* resized(texts: readonly string[], length: number): Generator<string> {
  for (const text of texts) {
    const characters = Array.from(text);
    const missing = length - characters.length;
    for (let at = characters.length + Math.min(missing, -1); at >= 0; at--) {
      const stretch = missing > 0 ? (characters[at] ?? '').repeat(missing) : '';
      yield characters.slice(0, at).join('') + stretch + characters.slice(at + Math.max(0, -missing)).join('');
    }
  }
}

/** Strings that differ a little from a valid one. */
export const nearMisses = (valid: string): string[] => [
  `${valid}!`,
  valid.toLowerCase(),
  valid.toUpperCase(),
  valid.replace(/\d/g, 'a'),
  valid.replace(/\W/g, 'a'),
  `${valid.slice(0, -1)} `,
  'not valid!',
  '0',
];
