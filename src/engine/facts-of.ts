import type { FoundFile } from '../files/discovery.js';
import { BinaryFileError, decode } from '../files/encoding.js';
import type { ReadOptions } from '../formats/input.js';
import { causeOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import { unreadFacts } from '../readers/facts.js';
import { readFile } from '../readers/read-file.js';
import { assertLibrariesLoaded } from './installation.js';

export function factsOfBytes({ path, role, isTest }: FoundFile, bytes: Buffer, options: ReadOptions): FileFacts {
  try {
    const { scheme, parser, allOutlines, symbols } = options;
    return readFile({ scheme, parser, allOutlines, symbols, path, isTest, text: decode(bytes) }, role);
  } catch (error) {
    // Video streams share the `.ts` extension.
    if (error instanceof BinaryFileError && role.kind === 'source')
      return { tags: [], definitions: [], exempt: 'a binary file' };
    return unreadFacts(`This could not be read: ${causeOf(error)}.`);
  } finally {
    // Facts from a broken installation must reach neither the cache nor another thread.
    assertLibrariesLoaded();
  }
}
