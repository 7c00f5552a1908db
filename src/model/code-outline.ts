// The symbols of a source file, with all that it takes to find their cases in a runner's report.
import type { CodeSymbol, Inactivity } from './facts.js';
import { holdsOneOf } from './patterns.js';
import type { Span } from './text.js';

/** The fixed texts of a title. Between each two stands something that is computed: `adds %i` is `['adds ', '']`. */
export type Title = readonly string[];

export const ANY_TITLE: Title = ['', ''];

export interface OutlinedSymbol extends CodeSymbol {
  /** The ways in which a runner may write it, if not by its name. */
  titles?: Title[];
  /** A runner may leave it out of the full titles of the tests in it. */
  isOptional?: true;
  /** It is a test that can have no subtests. */
  isLeaf?: true;
  /** The functions that it calls and the classes that it extends. Their tests run as its own. */
  includes?: string[];
  /** It is, or lies in, test code within a file that is no test file. */
  isTestCode?: true;
}

export interface HelperCall {
  name: string;
  /** The first text that it passes, which the helper may put in its titles. */
  text?: string;
}

export interface Declarations {
  /** In order of position. */
  symbols: OutlinedSymbol[];
  /** The functions that the file calls outside any suite. */
  includes?: string[];
  /** The names that it takes from other modules, or `*`. */
  imports?: { module: string; names: string[] }[];
  /** In order: the loops, conditions and calls that stand where a test could. */
  statements?: (Span & { calls?: HelperCall })[];
  /** It holds for the whole file. */
  inactive?: Inactivity;
}

/** What a tag is about. */
export interface Binding {
  /** The index of its symbol, or nothing for the file. */
  symbol?: number;
  /** Where it heads a section or stands above a loop: the tests and suites there. */
  tests?: number[];
  /** Where it stands above a call: that call, which may declare tests. */
  helper?: HelperCall;
  /** It stands in a test's table, and is about one row. */
  isRow?: boolean;
}

export interface CodeOutline extends Declarations {
  bindingAt(offset: number): Binding;
}

/** The name of a helper or a base class that may bring tests of its own: `behavesLikeStore`, `StoreContract`. */
export const BRINGS_TESTS = holdsOneOf(
  'behave shared contract mixin tests$ suite$ examples$ ^test(?!case) ^describe ^should',
);

export const isTestSymbol = ({ kind }: Pick<CodeSymbol, 'kind'>): boolean => kind === 'test' || kind === 'suite';

/** A symbol and those round it, innermost first. */
export function lineageOf<T extends CodeSymbol>(symbols: readonly T[], index: number | undefined): T[] {
  const lineage: T[] = [];
  for (let symbol = symbols[index ?? -1]; symbol; symbol = symbols[symbol.parent ?? -1]) lineage.push(symbol);
  return lineage;
}

/** Why a tag covers nothing. */
export function inactivityAt({ symbols, inactive }: Declarations, { symbol, tests }: Binding): Inactivity | undefined {
  const states = (tests ?? [symbol]).map((index) => (index === undefined ? inactive : symbols[index]?.inactive));
  return states.includes(undefined) ? undefined : states[0];
}

/** Several titles in a row, as one. */
export function joinTitles(...titles: Title[]): Title {
  const parts = [''];
  for (const [first = '', ...rest] of titles) parts.push(`${parts.pop()}${first}`, ...rest);
  return parts;
}
