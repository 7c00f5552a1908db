// A spec in another tool's notation is often shipped a second time, as in a package or an agent's skill.
import { groupBy } from '../model/collections.js';
import type { ProjectFile } from '../model/project.js';

const SMALLEST_COPY = 5;
const COPIED_SHARE = 0.8;

export const depthOf = ({ path }: ProjectFile): number => path.split('/').length;

/** The files that declare nearly all that one file nearer the top does, in the same words. They define nothing. */
export function copiesAmong(files: readonly ProjectFile[]): Set<ProjectFile> {
  const copies = new Set<ProjectFile>();
  const originals = new Map<string, ProjectFile>();
  const declaring = files.filter(({ facts }) => facts.has?.declared);
  for (const file of declaring.sort((a, b) => depthOf(a) - depthOf(b))) {
    const wordings = file.facts.definitions.flatMap(({ id, title, declared, yields }) =>
      declared && !yields ? [[declared.scope, file.facts.label, id, title].join(' ')] : [],
    );
    const shared = groupBy(
      wordings.flatMap((wording) => originals.get(wording) ?? []),
      (original) => original,
    );
    const enough = Math.max(SMALLEST_COPY, wordings.length * COPIED_SHARE);
    if ([...shared.values()].some(({ length }) => length >= enough)) copies.add(file);
    else for (const wording of wordings) if (!originals.has(wording)) originals.set(wording, file);
  }
  return copies;
}
