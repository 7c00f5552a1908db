import { conventionsWith } from '../conventions/index.js';
import type { FoundFile } from '../files/discovery.js';
import { BinaryFileError } from '../files/encoding.js';
import { fileText } from '../files/file-text.js';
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

export const BINARY = 'a binary file';

/** Whether a binary file with a name for code is a damaged part of the tracing. Video streams share `.ts`. */
function isDamaged(path: string, bytes: Buffer, read: (text: string) => FileFacts): boolean {
  if (conventionsWith('expects').some((convention) => convention.expects(path))) return true;
  const { role, tags } = read(bytes.toString('latin1').replace(/[^\t -~]+/g, '\n'));
  return role !== undefined || tags.some(({ kind }) => kind === 'implements' || kind === 'validates');
}

export function factsOfBytes({ path, role, isTest }: FoundFile, bytes: Buffer, options: ReadOptions): FileFacts {
  const { scheme, parser, allOutlines, symbols } = options;
  const read = (text: string): FileFacts =>
    readFile({ scheme, parser, allOutlines, symbols, path, isTest, text }, role);
  try {
    return read(fileText(path, bytes));
  } catch (error) {
    const isBinaryCode = error instanceof BinaryFileError && role.kind === 'source';
    if (mayNotBeCode(role) || (isBinaryCode && !isDamaged(path, bytes, read))) return exemptFacts(BINARY);
    return unreadFacts(`This could not be read: ${causeOf(error)}.`);
  } finally {
    // Facts from a broken installation must reach neither the cache nor another thread.
    assertLibrariesLoaded();
  }
}
