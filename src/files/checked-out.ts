import { kindOnDisk, readBytes } from './file-system.js';
import { isBlob } from './hashing.js';

/** A blob's bytes, if the file that it was checked out to still holds them. That is quicker than asking git. */
export function checkedOutBlob(file: string, id: string, read = readBytes): Buffer | undefined {
  try {
    const bytes = kindOnDisk(file) === 'file' ? read(file) : undefined;
    return bytes && isBlob(id, bytes) ? bytes : undefined;
  } catch {
    return undefined;
  }
}
