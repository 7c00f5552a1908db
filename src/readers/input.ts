import type { Conventions } from '../model/conventions.js';

export type ParserSet = 'native' | 'reference';

export interface ReadOptions {
  conventions: Conventions;
  parser: ParserSet;
  /** Outline every layered document, not only those that claim their template. */
  allOutlines: boolean;
  /** List the symbols of source files that hold no tag too. */
  allSymbols: boolean;
}

export interface ReadInput extends ReadOptions {
  path: string;
  text: string;
  isTest: boolean;
}
