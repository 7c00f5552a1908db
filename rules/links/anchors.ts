import { memoize } from '../../src/model/collections.js';
import type { Outline } from '../../src/model/outline.js';
import type { Project, ProjectFile } from '../../src/model/project.js';

export const bare = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const anchorsOf = memoize((outline: Outline) => new Set(outline.anchors));
const idsOf = memoize((file: ProjectFile) => new Set(file.facts.definitions.map(({ id }) => bare(id))));

/** The top of a page, and the lines that a host numbers. */
const ALWAYS_THERE = /^(?:|top|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?)$/;

export const slugOf = (anchor: string): string => anchor.toLowerCase().replace(/^user-content-/, '');

/** Whether a Markdown file is known to have no such heading, anchor or ID. */
export function lacksAnchor(project: Project, path: string, anchor: string): boolean {
  if (ALWAYS_THERE.test(anchor) || !/\.(?:mdx?|markdown)$/i.test(path)) return false;
  const [outline, read] = [project.surroundings.outlineOf(path), project.fileAt(path)];
  if (!outline || read?.facts.unread) return false;
  const isAnchor = [slugOf(anchor), anchor.toLowerCase()].some((each) => anchorsOf(outline).has(each));
  return !isAnchor && !(read && idsOf(read).has(bare(anchor)));
}
