import { memoize } from './collections.js';
import type { Item, Project } from './project.js';

const layersCitedByCode = memoize((project: Project) => {
  const sources = project.files.filter((file) => file.role.kind === 'source');
  return new Set(sources.flatMap((file) => project.linksIn(file).map((link) => link.document?.layer)));
});

/**
 * Whether a missing tag for an item is a finding. Code in a YAML-chain project usually cites specs and test designs,
 * so its requirements are held to this only once the code cites one of them.
 */
export function isCoverageAsked(project: Project, { isRequirement, document }: Item): boolean {
  return isRequirement && (document?.chain.name !== 'yaml-chain' || layersCitedByCode(project).has(document.layer));
}
