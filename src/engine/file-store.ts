// Reads files into facts, and reads a file again only when its bytes have changed.
import type { FoundFile } from '../files/discovery.js';
import type { FileSystem } from '../files/file-system.js';
import { LoadedFile } from '../files/text-file.js';
import { isAuxiliary } from '../formats/code/languages.js';
import type { ReadOptions } from '../formats/input.js';
import { causeOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import type { FileRole } from '../model/scheme.js';
import { unreadFacts } from '../readers/facts.js';
import { factsOfBytes } from './facts-of.js';

export class StoredFile extends LoadedFile implements ProjectFile {
  readonly role: FileRole;
  readonly isTest: boolean;
  readonly facts: FileFacts;

  constructor({ path, role, isTest }: FoundFile, source: Buffer | FileSystem, facts: FileFacts) {
    super(path, source, facts.unread || facts.exempt ? '' : undefined);
    this.role = role;
    this.isTest = isTest;
    this.facts = facts;
  }

  /** A settings or markup file is source only when it holds a tag. */
  get isUntaggedAuxiliary(): boolean {
    return this.facts.tags.length === 0 && this.role.kind === 'source' && isAuxiliary(this.role.language);
  }
}

export function unreadableFile(found: FoundFile, cause: string): StoredFile {
  return new StoredFile(
    found,
    Buffer.alloc(0),
    unreadFacts(`This could not be read: ${cause}. Mend that, or add it to "ignore".`),
  );
}

export class FileStore {
  readonly options: ReadOptions;
  readonly #held = new Map<string, StoredFile>();

  constructor(options: ReadOptions) {
    this.options = options;
  }

  read(fs: FileSystem, found: FoundFile): StoredFile {
    try {
      return this.fromBytes(found, fs.read(found.path));
    } catch (error) {
      return unreadableFile(found, causeOf(error));
    }
  }

  fromBytes(found: FoundFile, bytes: Buffer): StoredFile {
    const held = this.#held.get(found.path);
    if (held?.isTest === found.isTest && held.bytes.equals(bytes)) return held;
    const file = new StoredFile(found, bytes, factsOfBytes(found, bytes, this.options));
    this.#held.set(found.path, file);
    return file;
  }
}
