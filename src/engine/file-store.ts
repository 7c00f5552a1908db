// Reads files into facts, and reads a file again only when its bytes have changed.
import { type FoundFile, readingOf } from '../files/discovery.js';
import type { FileSystem } from '../files/file-system.js';
import { LoadedFile } from '../files/text-file.js';
import type { ReadOptions } from '../formats/input.js';
import { causeOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import { isUnreadYaml } from '../model/gaps.js';
import type { ProjectFile } from '../model/project.js';
import type { FileRole } from '../model/scheme.js';
import { exemptFacts, unreadFacts } from '../readers/facts.js';
import { factsOfBytes, mayNotBeCode } from './facts-of.js';

export class StoredFile extends LoadedFile implements ProjectFile {
  readonly role: FileRole;
  readonly isTest: boolean;
  readonly facts: FileFacts;
  /** What it was taken for before it was read. */
  readonly found: FoundFile;

  constructor(found: FoundFile, source: Buffer | FileSystem, facts: FileFacts) {
    super(found.path, source, facts.unread || facts.exempt ? '' : undefined);
    this.found = found;
    this.role = facts.role ?? found.role;
    this.isTest = found.isTest && !facts.role;
    this.facts = facts;
  }

  /** Such a file is no part of the project. */
  get isUntaggedAuxiliary(): boolean {
    if (isUnreadYaml(this)) return false;
    return (
      this.facts.tags.length === 0 && !this.facts.flaws && this.role.kind === 'source' && this.role.auxiliary === true
    );
  }
}

// Implements: REQ.82.27.01
export function unreadableFile(found: FoundFile, cause: string): StoredFile {
  return new StoredFile(
    found,
    Buffer.alloc(0),
    unreadFacts(`This could not be read: ${cause}. Mend that, or add it to "ignore".`),
  );
}

export class FileStore {
  /** The root's. */
  readonly options: ReadOptions;
  readonly #held = new Map<string, { file: StoredFile; options: ReadOptions }>();

  constructor(options: ReadOptions) {
    this.options = options;
  }

  read(fs: FileSystem, found: FoundFile, options: ReadOptions): StoredFile {
    try {
      return this.fromBytes(found, fs.read(found.path), options);
    } catch (error) {
      return mayNotBeCode(found.role)
        ? new StoredFile(found, Buffer.alloc(0), exemptFacts(causeOf(error)))
        : unreadableFile(found, causeOf(error));
    }
  }

  fromBytes(found: FoundFile, bytes: Buffer, options = this.options): StoredFile {
    const held = this.#held.get(found.path);
    if (held?.options === options && readingOf(held.file.found) === readingOf(found) && held.file.bytes.equals(bytes))
      return held.file;
    const file = new StoredFile(found, bytes, factsOfBytes(found, bytes, options));
    this.#held.set(found.path, { file, options });
    return file;
  }
}
