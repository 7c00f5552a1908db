import type { Snapshot } from '../engine/workspace.js';
import { extensionOf } from '../model/paths.js';

export const isMarkdownPath = (path: string): boolean => ['md', 'mdx', 'markdown'].includes(extensionOf(path));

/** Every file that may refer to a document: those that are checked, and exempt ones such as indexes. */
export const referringPaths = ({ stored, discovery }: Snapshot): string[] => [
  ...stored.map(({ path }) => path),
  ...discovery.exempt,
];
