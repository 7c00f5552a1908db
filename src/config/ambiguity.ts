// Counts the ways in which one text can match a pattern. A backtracking engine tries them all before it gives up.
import type { AST } from '@eslint-community/regexpp';
import { Automaton, type Position, type Ways } from './automaton.js';

/** More ways than this, for the start of any text, make a pattern too slow. */
const MOST_WAYS = 200;
/** Counting steps, not time, gives the same verdict on every machine. */
const MOST_STEPS = 300_000;

const totalOf = (ways: Ways): number => [...ways.values()].reduce((sum, count) => sum + count, 0);

const keyOf = (ways: Ways): string =>
  [...ways]
    .map(([{ index }, count]) => `${index}:${count}`)
    .sort()
    .join();

/** One character for each set of characters that the pattern cannot tell apart. */
function alphabetOf({ tests, namedCodes }: Automaton): string[] {
  const ascii = Array.from({ length: 128 }, (_, code) => code);
  // A no-break space and a line separator stand for what `\s` and `.` do outside ASCII.
  const codes = [...ascii, 0xa0, 0x2028, 0xffff, ...namedCodes.flatMap((code) => [code - 1, code, code + 1])];
  const characters = [...new Set(codes)].map((code) => String.fromCharCode(code));
  const signatureOf = (character: string): string => [...tests.values()].map((test) => +test.test(character)).join('');
  return [...new Map(characters.map((character) => [signatureOf(character), character])).values()];
}

/** Follows every text at once, a character at a time, until no text leads anywhere new. */
export function isTooAmbiguous(pattern: AST.Pattern): boolean {
  const automaton = Automaton.of(pattern);
  if (!automaton) return true;
  const alphabet = alphabetOf(automaton);
  const seen = new Set<string>();
  const pending: Ways[] = [new Map([[automaton.start, 1]])];
  let steps = 0;

  const after = (ways: Ways, character: string): Ways => {
    const next: Ways = new Map<Position, number>();
    for (const [from, count] of ways) {
      steps += from.next.size;
      for (const [to, paths] of from.next) {
        if (to.accepts(character)) next.set(to, (next.get(to) ?? 0) + count * paths);
      }
    }
    return next;
  };

  // Going deep first finds a growing count soonest.
  for (let ways = pending.pop(); ways; ways = pending.pop()) {
    for (const character of alphabet) {
      const next = after(ways, character);
      if (totalOf(next) > MOST_WAYS || steps > MOST_STEPS) return true;
      const key = keyOf(next);
      if (!seen.has(key)) pending.push(next);
      seen.add(key);
    }
  }
  return false;
}
