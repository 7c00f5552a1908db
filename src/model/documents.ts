// What the graph needs to know of a file that is cited as a whole.
import { groupBy, memoize } from './collections.js';
import type { Definition, FileFacts } from './facts.js';
import { LIMITS } from './limits.js';
import { stemOf } from './paths.js';
import type { ProjectFile } from './project.js';

export const hasLayerTag = ({ tags }: FileFacts): boolean =>
  tags.some(({ kind, inProse }) => kind === 'layer' && !inProse);

export function titleDefinition({ file, id }: { file: ProjectFile; id: string }): Definition {
  const slug = file.role.kind === 'document' ? file.role.name?.slug : undefined;
  const { start = 0, end = 0, text = slug?.replaceAll('_', ' ') ?? stemOf(file.path) } = file.facts.title ?? {};
  const title = text.replace(/^[A-Z0-9]+-\d+(?:\.\d+)*(?:\s*[:–—-])?\s*/, '');
  // Past the end of any file. Infinity is no small integer, and would make V8 lay out every definition anew.
  return { id, kind: 'element', form: 'declaration', title, start, end, from: 0, to: LIMITS.fileBytes + 1 };
}

/** A file's tags, by where their list starts. */
export const tagsByList = memoize(({ tags }: FileFacts) => groupBy(tags, ({ at }) => at));
