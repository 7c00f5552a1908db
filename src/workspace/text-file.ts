import type { TextFile } from '../model/project.js';
import { LineIndex } from '../model/text.js';
import { decode } from './encoding.js';

/** A file's bytes, decoded only when its text is asked for. */
export class LoadedFile implements TextFile {
  readonly path: string;
  readonly bytes: Buffer;
  #text: string | undefined;
  #lines: LineIndex | undefined;

  constructor(path: string, bytes: Buffer, text?: string) {
    this.path = path;
    this.bytes = bytes;
    this.#text = text;
  }

  get text(): string {
    return (this.#text ??= decode(this.bytes));
  }

  get lines(): LineIndex {
    return (this.#lines ??= new LineIndex(this.text));
  }
}
