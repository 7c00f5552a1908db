// The files that the config's `series` name. They are read wherever they lie, and whatever they are called.
import { isBinding } from '../model/series.js';
import { globBase, globTest, type PathTest } from '../support/globs.js';
import type { Governor, Walk } from './discovery.js';
import type { Listing } from './walk.js';

/** For each, whether it holds requirements or only notes. `listing` is what the run has found by itself. */
export function statedFiles(
  governors: readonly Governor[],
  listing: Listing,
  walk: Walk,
  isIgnored: PathTest,
): Map<string, 'requirements' | 'notes'> {
  const entries = governors
    .flatMap(({ series }) => series)
    .filter(({ family, ignore }) => family !== undefined && !ignore);
  const globs = entries.flatMap((entry) => entry.in ?? []);
  if (globs.length === 0) return new Map();
  const walked = new Set([...listing.files, ...listing.folders]);
  const unwalked = globs.map(globBase).filter((base) => !walked.has(base));
  const further = walk(unwalked, (_, name) =>
    name === 'node_modules' || name === '.git' ? 'skipped by default' : undefined,
  );
  const isStated = globTest(globs);
  const hasRequirements = globTest(entries.filter(isBinding).flatMap((entry) => entry.in ?? []));
  const stated = [...listing.files, ...further.files].filter((path) => isStated(path) && !isIgnored(path));
  return new Map(stated.map((path) => [path, hasRequirements(path) ? 'requirements' : 'notes']));
}
