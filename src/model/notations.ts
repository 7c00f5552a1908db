// What a tool with a grammar of its own states outright, where other conventions leave it to be guessed.
import type { Span } from './text.js';

export type Need = 'code' | 'tests';

/** A file, or a phrase in one, that an item names as its code or test. The span is where the item names it. */
export interface Attachment extends Span {
  path?: string;
  /** Without a path, it is a file's name or a phrase in any file. */
  phrase?: string;
  /** The item says that it is a test, whatever its path. */
  isTest?: true;
}

/** Such an item is sure to be one, and its ID may have any shape. */
export interface Declaration {
  /** The name of its convention. */
  notation: string;
  /** Where that is not the key of its ID. Two items with one key are duplicates. */
  key?: string;
  /** Further keys that find it. */
  aliases?: string[];
  scope?: string;
  revision?: number;
  /** Which of code and tests it needs, where that is not both. */
  needs?: Need[];
  /** It verifies what it refines in some other way than by a test that runs. */
  isManualCheck?: true;
  /** Its own type, and the types that must each cover it. No other type may. */
  type?: string;
  wants?: string[];
  /** How far down the chain it stands, for links that do not say which end is the parent. */
  level?: number;
  attachments?: Attachment[];
  /** The part of its text that says something, where the rest is bookkeeping. */
  statement?: Span;
  /** It is no item if another definition with the same extent proves to be one. */
  standsIn?: true;
}

/** A tag in such a notation. It means what it says, in whatever kind of file it stands. */
export interface Citation {
  notation: string;
  /** Where that is not the key of its ID. */
  key?: string;
  /** Where it is given, the item's must be the same. */
  revision?: number;
  /** The type of the code or item that makes the claim. */
  type?: string;
  /** What the target is to the item in whose text the tag stands. A `linked` one is a parent unless it is lower. */
  relation?: 'parent' | 'child' | 'linked';
}

/** Something that is nearly an item or a tag of a notation. It matters only in a project that uses the notation. */
export interface Flaw extends Span {
  notation: string;
  message: string;
}

/** `utest`, `itest`, `test` */
export const isTestType = (type: string): boolean => /test/i.test(type);

export const needOfType = (type: string): Need => (isTestType(type) ? 'tests' : 'code');
