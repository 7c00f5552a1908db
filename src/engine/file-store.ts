// Reads files into facts, and reads a file again only when its bytes have changed.
import { isAuxiliary } from '../conventions/languages.js';
import type { FileRole } from '../model/conventions.js';
import { causeOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import { unreadFacts } from '../readers/facts.js';
import type { ReadOptions } from '../readers/input.js';
import { readFile } from '../readers/read-file.js';
import type { FoundFile } from '../workspace/discovery.js';
import { BinaryFileError, decode } from '../workspace/encoding.js';
import type { FileSystem } from '../workspace/file-system.js';
import { LoadedFile } from '../workspace/text-file.js';

export class StoredFile extends LoadedFile implements ProjectFile {
  readonly role: FileRole;
  readonly isTest: boolean;
  readonly facts: FileFacts;

  constructor({ path, role, isTest }: FoundFile, bytes: Buffer, facts: FileFacts) {
    super(path, bytes, facts.unread || facts.exempt ? '' : undefined);
    this.role = role;
    this.isTest = isTest;
    this.facts = facts;
  }

  /** A settings or markup file is source only when it holds a tag. */
  get isIdle(): boolean {
    return this.role.kind === 'source' && isAuxiliary(this.role.language) && this.facts.tags.length === 0;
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
    const file = new StoredFile(found, bytes, this.#factsOf(found, bytes));
    this.#held.set(found.path, file);
    return file;
  }

  #factsOf({ path, role, isTest }: FoundFile, bytes: Buffer): FileFacts {
    try {
      return readFile({ ...this.options, path, isTest, text: decode(bytes) }, role);
    } catch (error) {
      // Video streams share the `.ts` extension.
      if (error instanceof BinaryFileError && role.kind === 'source')
        return { tags: [], definitions: [], exempt: 'a binary file' };
      return unreadFacts(`This could not be read: ${causeOf(error)}.`);
    }
  }
}
