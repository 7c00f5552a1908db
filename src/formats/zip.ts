// The files in a zip, within the size limit.
import type AdmZip from 'adm-zip';
import { LIMITS } from '../model/limits.js';
import { lazyLibrary } from '../support/lazy.js';

const admZip = lazyLibrary<typeof AdmZip>('adm-zip');

export interface Zip {
  names: string[];
  /** Throws if the file is missing or damaged, or if all that was read is past the limit. */
  read(name: string): Buffer;
}

function entriesOf(bytes: Buffer): AdmZip.IZipEntry[] {
  const Library = admZip();
  try {
    return new Library(bytes).getEntries();
  } catch {
    throw new Error('it is no whole zip file, so it is damaged, locked with a password, or in another format');
  }
}

export function openZip(bytes: Buffer): Zip {
  const entries = new Map(entriesOf(bytes).map((entry) => [entry.entryName.replaceAll('\\', '/'), entry]));
  let unpacked = 0;
  return {
    names: [...entries.keys()],
    read(name) {
      const entry = entries.get(name);
      if (!entry) throw new Error(`it lacks its part ${name}`);
      // The library unpacks no more than the size that an entry states.
      unpacked += entry.header.size;
      if (unpacked > LIMITS.unpackedBytes)
        throw new Error(`it unpacks to more than ${LIMITS.unpackedBytes / 2 ** 20} MB`);
      try {
        return entry.getData();
      } catch {
        throw new Error(`its part ${name} is damaged, locked with a password, or larger than it says`);
      }
    },
  };
}
