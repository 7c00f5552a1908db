import { causeOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import { unreadFacts } from '../readers/facts.js';
import type { ReadOptions } from '../readers/input.js';
import { readFile } from '../readers/read-file.js';
import type { FoundFile } from '../workspace/discovery.js';
import { BinaryFileError, decode } from '../workspace/encoding.js';
import { assertLibrariesLoaded } from './installation.js';

export function factsOfBytes({ path, role, isTest }: FoundFile, bytes: Buffer, options: ReadOptions): FileFacts {
  try {
    const { conventions, parser, allOutlines, symbols } = options;
    return readFile({ conventions, parser, allOutlines, symbols, path, isTest, text: decode(bytes) }, role);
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
