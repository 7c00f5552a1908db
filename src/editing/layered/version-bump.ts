import type { Tier } from '../../analysis/drift.js';
import { appendBlock, insertAt, type TextEdit } from '../../model/edits.js';
import { sequence } from '../../model/patterns.js';
import type { DocumentFile, LayerDocument, Project } from '../../model/project.js';
import { spanAt } from '../../model/text.js';

/** `| **Version** | v` */
const LABEL = /^([|>* -]{0,8}(?:document )?version[* ]{0,40}[:|][* "'`]{0,8}v?)/;
const VERSION = sequence([LABEL, /(\d+(?:\.\d+){0,2})(?![\d.])/], 'gim');

export type FileEdit = readonly [DocumentFile, TextEdit];

/** Patch, minor or major by tier, wherever the document states its version. One that states none is taken as 1.0.0. */
export function versionBump(
  project: Project,
  { files, main }: LayerDocument,
  tier: Tier,
): { from: string; to: string; edits: FileEdit[] } {
  const stated = [main, ...files.filter((file) => file !== main)].flatMap((file) => {
    const fences = project.surroundings.outlineOf(file.path)?.fences ?? [];
    // A version in a task or a code block is that of something else.
    const own = [...file.text.matchAll(VERSION)].filter(
      ({ index }) => project.ownerAt(file, index)?.kind === 'document' && !spanAt(fences, index),
    );
    return own.map(({ index, 1: label = '', 2: version = '' }) => ({ file, version, start: index + label.length }));
  });
  const from = stated[0]?.version ?? '1.0.0';
  const [major = 0, minor = 0, patch = 0] = from.split('.').map(Number);
  const to = { 1: `${major}.${minor}.${patch + 1}`, 2: `${major}.${minor + 1}.0`, 3: `${major + 1}.0.0` }[tier];
  if (stated.length === 0) {
    const { title } = main.facts;
    return {
      from,
      to,
      edits: [
        [
          main,
          title
            ? insertAt(title.end, `\n\n**Version**: ${to}`)
            : appendBlock(main.text, `## Version\n\n**Version**: ${to}\n`),
        ],
      ],
    };
  }
  return {
    from,
    to,
    edits: stated
      .filter(({ version }) => version === from)
      .map(({ file, start }) => [file, { start, end: start + from.length, text: to }]),
  };
}
