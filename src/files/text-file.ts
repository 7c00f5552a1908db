import { causeOf, TraceLintError } from '../model/errors.js';
import type { TextFile } from '../model/project.js';
import type { LineIndex } from '../model/text.js';
import { fileText, linesIn } from './file-text.js';
import type { FileSystem } from './file-system.js';

/** A file that is read, and decoded, only when that is asked for. */
export class LoadedFile implements TextFile {
  readonly path: string;
  #source: Buffer | FileSystem;
  #text: string | undefined;
  #lines: LineIndex | undefined;

  constructor(path: string, source: Buffer | FileSystem, text?: string) {
    this.path = path;
    this.#source = source;
    this.#text = text;
  }

  get bytes(): Buffer {
    try {
      return Buffer.isBuffer(this.#source) ? this.#source : (this.#source = this.#source.read(this.path));
    } catch (error) {
      throw new TraceLintError(`${this.path} changed during the run: ${causeOf(error)}. Run again.`);
    }
  }

  get text(): string {
    return (this.#text ??= fileText(this.path, this.bytes));
  }

  get lines(): LineIndex {
    return (this.#lines ??= linesIn(this.path, this.text));
  }
}

/** Nothing, for a file that is not text. */
export function textAt(fs: FileSystem, path: string): string | undefined {
  try {
    return fileText(path, fs.read(path));
  } catch {
    return undefined;
  }
}
