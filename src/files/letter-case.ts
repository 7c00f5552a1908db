// On Windows and macOS, `Src/a.ts` opens `src/a.ts`. Paths are compared as text, so each is first spelled as it is stored.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

const folded = (name: string): string => name.normalize().toLowerCase();

/** Editors write `c:`, and shells `C:`. */
export const withCapitalDrive = (file: string): string => file.replace(/^[a-z]:/, (drive) => drive.toUpperCase());

function storedName(folder: string, name: string): string {
  const opens = (spelling: string): boolean => existsSync(path.join(folder, spelling));
  // Where case matters, which this finds out, no folder need be listed.
  if (!opens(name.toUpperCase()) || !opens(name.toLowerCase())) return name;
  try {
    const names = readdirSync(folder);
    return names.includes(name) ? name : (names.find((each) => folded(each) === folded(name)) ?? name);
  } catch {
    return name;
  }
}

// Implements: REQ.83.27.06
/** An absolute path in the letter case that the disk has, as far as it exists. Links are not followed. */
export function asStored(file: string): string {
  const folder = path.dirname(file);
  if (folder === file) return withCapitalDrive(file);
  const stored = asStored(folder);
  return path.join(stored, storedName(stored, path.basename(file)));
}
