// Finds what a tag names.
import type { Outcome } from '../conventions/convention.js';
import { firstAnswer } from '../conventions/index.js';
import type { Tag } from '../model/facts.js';
import type { Link, ProjectFile } from '../model/project.js';
import type { Catalog } from './catalog.js';
import { type ScopeOfPath, settleCandidates } from './choose.js';

function outcomeOf(catalog: Catalog, tag: Tag, file: ProjectFile, scopeOf: ScopeOfPath): Outcome | 'no-tag' {
  const answer = firstAnswer((convention) => convention.resolve?.(tag, catalog.index));
  if (answer) return answer;
  const shape = catalog.scheme.ids.shapeOf(tag.id);
  return shape ? settleCandidates(catalog, tag, file, catalog.index.keyed(shape.key), scopeOf) : 'no-tag';
}

/** Nothing, when what looked like a tag is none. */
export function resolveTag(catalog: Catalog, tag: Tag, file: ProjectFile, scopeOf: ScopeOfPath): Link | undefined {
  const target = catalog.elements.get(tag.id);
  if (target && (tag.layer === undefined || tag.layer === target.document?.layer.name)) {
    return { tag, file, status: 'resolved', target, document: target.document };
  }
  const outcome = outcomeOf(catalog, tag, file, scopeOf);
  if (outcome === 'no-tag' || (tag.tentative && outcome.status !== 'resolved')) return undefined;
  return { tag, file, target: undefined, document: undefined, ...outcome };
}
