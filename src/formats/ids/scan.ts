import type { Definition, FieldSpan, ReadProblem, Tag } from '../../model/facts.js';
import { LIMITS } from '../../model/limits.js';
import type { Flaw } from '../../model/notations.js';
import { anyOf, sequence } from '../../model/patterns.js';
import type { Scheme } from '../../model/scheme.js';
import type { Span } from '../../model/text.js';

const LOOK_ALIKES: Record<string, string> = {
  '：': ':',
  '、': ',',
  '，': ',',
  '（': '(',
  '）': ')',
  '‐': '-',
  '‑': '-',
  '−': '-',
  '‒': '-',
  '–': '-',
  '—': '-',
};

const ODD_SPACE = /[\u00a0\u2007\u202f\u200b]/g;

export const withPlainSpaces = (text: string): string => text.replace(ODD_SPACE, ' ');

const ANY_TYPED_MARK = anyOf(ODD_SPACE, /[\u3000：、，（）‐‑−‒–—]/);
/** A long dash stands for a hyphen only inside an ID. */
const DASH_IN_ID = /(?<=[A-Z].)(?=\d|[A-Z0-9]{1,20}[-‐‑−‒–—][A-Z0-9])/;
/** It opens with one range, which is searched for in half the time that a list of characters takes. */
const TYPED_MARK = sequence([/[^\0-\x7f]/, `(?<=${ANY_TYPED_MARK})`, anyOf(/(?<![‒–—])/, DASH_IN_ID)], 'g');

/** Swaps what word processors and input methods type for the ASCII that was meant, keeping every offset. */
export function withPlainMarks(text: string): string {
  // V8 keeps most texts in one byte a character, and then knows the answer of this pattern without a search.
  const mayHaveOne = /[\u0100-\uffff]/.test(text) || text.includes('\u00a0');
  return mayHaveOne ? text.replace(TYPED_MARK, (mark) => LOOK_ALIKES[mark] ?? ' ') : text;
}

/** The tags of one file, as they are found. */
export class Scan {
  readonly text: string;
  readonly scheme: Scheme;
  readonly tags: Tag[] = [];
  readonly problems: ReadProblem[] = [];
  flaws: Flaw[] = [];
  fields: FieldSpan[] = [];
  /** The items that tags in code define. */
  readonly definitions: Definition[] = [];
  /** How many items have no ID, so that nothing can cite them. */
  unnamed = 0;
  rangeMembersLeft: number = LIMITS.rangeMembersPerFile;

  constructor(text: string, scheme: Scheme) {
    this.text = withPlainMarks(text);
    this.scheme = scheme;
  }

  region(kind: Region['kind'], { start, end }: Span = { start: 0, end: this.text.length }, inTest = false): Region {
    return { scan: this, kind, base: start, text: this.text.slice(start, end), inTest };
  }
}

/** A stretch of a file in which tags may stand. */
export interface Region {
  scan: Scan;
  /** A `title` is also an annotation's arguments, and a `name` that of a test function. */
  kind: 'document' | 'comment' | 'title' | 'name';
  text: string;
  /** It is part of a test file. */
  inTest?: boolean;
  /** The offset of `text` in the file. */
  base: number;
}
