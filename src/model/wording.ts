// What a document says, as pieces of text that know where they stand. How it is laid out is left behind.
import type { Span } from './text.js';

export interface Piece extends Span {
  /** As a person would read it. Pieces are joined as they are, so each brings its own spaces. */
  shown: string;
  /** What is compared, where that differs. */
  said?: string;
  /** How many lists or maps it lies in. */
  depth?: number;
  /** Its source may hold several items, as a fence or an HTML table can. This reads a part of it. */
  part?: (source: string) => string;
  /** It is the target of a link, which means something only with the file that it stands in. */
  url?: string;
}

export interface Wording {
  shown: string;
  said: string;
}
