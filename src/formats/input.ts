import type { Scheme } from '../model/scheme.js';

export type ParserSet = 'native' | 'reference';

export interface ReadOptions {
  scheme: Scheme;
  parser: ParserSet;
  /** Outline every layered document, not only those that claim their template. */
  allOutlines: boolean;
  /**
   * Which scripts get their symbols listed: all; those that hold a tag; or only those where a finding can depend on
   * them, which is tests with a skip or with an ID in a title. Building a tree costs three times as much as parsing.
   */
  symbols: 'all' | 'tagged' | 'needed';
}

export interface ReadInput extends ReadOptions {
  path: string;
  text: string;
  isTest: boolean;
}
