// Passes a skip down to all that lies in what is skipped, and up to a suite that has no other tests.
import { BRINGS_TESTS, type Declarations } from '../../model/code-outline.js';
import type { Inactivity } from '../../model/facts.js';

// Implements: REQ.82.27.03
export function spreadInactivity(file: Declarations): void {
  const { symbols } = file;
  for (const symbol of symbols) {
    const above = symbol.parent === undefined ? file.inactive : symbols[symbol.parent]?.inactive;
    if (above) symbol.inactive ??= above;
  }

  /** The states of the tests below each symbol, and below the file. */
  const below = new Map<number | undefined, Set<Inactivity | undefined>>();
  const statesOf = (index: number | undefined): Set<Inactivity | undefined> =>
    below.get(index) ?? (below.set(index, new Set()).get(index) as Set<Inactivity | undefined>);
  const settle = (holder: Pick<Declarations, 'includes' | 'inactive'>, states: Set<Inactivity | undefined>): void => {
    if (holder.includes?.some((name) => BRINGS_TESTS.test(name))) states.add(holder.inactive);
    if (states.size > 0 && !states.has(undefined)) holder.inactive ??= states.size === 1 ? [...states][0] : 'skipped';
  };
  for (const [index, symbol] of [...symbols.entries()].reverse()) {
    const states = symbol.kind === 'test' ? new Set([symbol.inactive]) : statesOf(index);
    if (symbol.kind === 'suite') settle(symbol, states);
    for (const state of states) statesOf(symbol.parent).add(state);
  }
  settle(file, statesOf(undefined));
}
