import type { Snapshot } from '../engine/workspace.js';
import { decode } from '../files/encoding.js';
import type { FileSystem } from '../files/file-system.js';
import { extensionOf } from '../model/paths.js';

export const isMarkdownPath = (path: string): boolean => ['md', 'mdx', 'markdown'].includes(extensionOf(path));

/** Nothing, for a file that is not text. */
export function textAt(fs: FileSystem, path: string): string | undefined {
  try {
    return decode(fs.read(path));
  } catch {
    return undefined;
  }
}

/** Every file that may refer to a document: those that are checked, and exempt ones such as indexes. */
export const referringPaths = ({ stored, discovery }: Snapshot): string[] => [
  ...stored.map(({ path }) => path),
  ...discovery.exempt,
];
