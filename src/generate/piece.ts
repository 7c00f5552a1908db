import type { Rounding } from './rounding.js';

export interface TestCase {
  /** Never holds users' text: an ID in a title would be read as a tag. */
  title: string;
  assertions: string[];
}

/** What one rule adds to the module and to its tests. */
export interface Piece {
  name: string;
  constants: string[];
  /** The sentences of the function's comment. */
  summary: string[];
  declaration: string;
  roundings: Rounding[];
  tests: TestCase[];
}
