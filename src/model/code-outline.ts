// The symbols of a source file, with all that it takes to find their cases in a runner's report.
import type { CodeSymbol, Inactivity } from './facts.js';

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

export interface Declarations {
  /** In order of position. */
  symbols: OutlinedSymbol[];
  /** The functions that the file calls outside any suite. */
  includes?: string[];
  /** It holds for the whole file. */
  inactive?: Inactivity;
}

export interface CodeOutline extends Declarations {
  /** The index of the symbol that a tag at an offset is bound to, or nothing for the file. */
  symbolAt(offset: number): number | undefined;
}

export const isTestSymbol = ({ kind }: Pick<CodeSymbol, 'kind'>): boolean => kind === 'test' || kind === 'suite';

/** A symbol and those round it, innermost first. */
export function lineageOf<T extends CodeSymbol>(symbols: readonly T[], index: number | undefined): T[] {
  const lineage: T[] = [];
  for (let symbol = symbols[index ?? -1]; symbol; symbol = symbols[symbol.parent ?? -1]) lineage.push(symbol);
  return lineage;
}

/** Why a tag that is bound to a symbol, or to the file, covers nothing. */
export const inactivityAt = ({ symbols, inactive }: Declarations, index: number | undefined): Inactivity | undefined =>
  index === undefined ? inactive : symbols[index]?.inactive;

/** Several titles in a row, as one. */
export function joinTitles(...titles: Title[]): Title {
  const parts = [''];
  for (const [first = '', ...rest] of titles) parts.push(`${parts.pop()}${first}`, ...rest);
  return parts;
}
