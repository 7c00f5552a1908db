import type { FoundFile } from '../files/discovery.js';
import { BinaryFileError, decode } from '../files/encoding.js';
import { UNKNOWN_LANGUAGE } from '../formats/code/languages.js';
import type { ReadOptions } from '../formats/input.js';
import { causeOf } from '../model/errors.js';
import type { FileFacts } from '../model/facts.js';
import type { FileRole } from '../model/scheme.js';
import { exemptFacts, unreadFacts } from '../readers/facts.js';
import { readFile } from '../readers/read-file.js';
import { assertLibrariesLoaded } from './installation.js';

/** A file of an unknown kind that cannot be read as text is some other tool's data. */
export const mayNotBeCode = (role: FileRole): boolean => role.kind === 'source' && role.language === UNKNOWN_LANGUAGE;

export function factsOfBytes({ path, role, isTest }: FoundFile, bytes: Buffer, options: ReadOptions): FileFacts {
  try {
    const { scheme, parser, allOutlines, symbols } = options;
    return readFile({ scheme, parser, allOutlines, symbols, path, isTest, text: decode(bytes) }, role);
  } catch (error) {
    // Video streams share the `.ts` extension.
    if (mayNotBeCode(role) || (error instanceof BinaryFileError && role.kind === 'source'))
      return exemptFacts('a binary file');
    return unreadFacts(`This could not be read: ${causeOf(error)}.`);
  } finally {
    // Facts from a broken installation must reach neither the cache nor another thread.
    assertLibrariesLoaded();
  }
}
