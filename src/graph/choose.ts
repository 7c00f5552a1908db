// Chooses among the items that share a key. It never guesses.
import type { Outcome } from '../conventions/convention.js';
import type { Tag } from '../model/facts.js';
import { stemOf } from '../model/paths.js';
import type { Item, ProjectFile } from '../model/project.js';
import type { Catalog } from './catalog.js';

/** The scope that the config gives a path. */
export type ScopeOfPath = (path: string) => string | undefined;

const specOf = (catalog: Catalog, item: Item): string | undefined => catalog.specs.homeOf(item.file.path);

function single(candidates: readonly Item[], scope?: string): Outcome {
  const [target] = candidates;
  if (!target) return { status: 'unknown-id', ...(scope !== undefined && { scope }) };
  return candidates.length > 1
    ? { status: 'ambiguous', candidates }
    : { status: 'resolved', target, document: target.document };
}

/** A qualifier names a spec, or else the document or file that defines the ID. */
function byQualifier(catalog: Catalog, qualifier: string, candidates: readonly Item[]): Outcome {
  const specs = catalog.specs.named(qualifier);
  if (specs.length > 0)
    return single(
      candidates.filter((each) => specs.includes(specOf(catalog, each) ?? '')),
      specs.join(' or '),
    );
  const named = candidates.filter((each) => [each.scope, stemOf(each.file.path)].includes(qualifier));
  const unscoped = candidates.filter((each) => specOf(catalog, each) === undefined);
  return single(named.length > 0 ? named : unscoped, catalog.specs.names.length > 0 ? qualifier : undefined);
}

/** The specs that a tag's surroundings point to: none when nothing does, and `unknown` for a marker that names none. */
function specsMeant(
  catalog: Catalog,
  tag: Tag,
  file: ProjectFile,
  scopeOf: ScopeOfPath,
): readonly string[] | 'unknown' {
  const home = catalog.specs.homeOf(file.path);
  if (home !== undefined) return [home];
  const marker = file.facts.markers?.[tag.marker ?? -1];
  const marked = marker ? catalog.specs.named(marker.name) : [];
  if (marked.length > 0) return marked;
  const configured = scopeOf(file.path);
  return configured === undefined ? (marker ? 'unknown' : []) : catalog.specs.named(configured);
}

function underRequirement(tag: Tag, candidates: readonly Item[]): Outcome | undefined {
  for (const requirement of tag.requirements ?? []) {
    const own = candidates.filter(({ parent }) => parent?.id.toUpperCase() === requirement.toUpperCase());
    if (own.length > 0) return single(own);
  }
  const [nearest] = tag.requirements ?? [];
  const free = candidates.filter(({ parent }) => !parent || parent.kind === 'document');
  return nearest === undefined ? undefined : single(free, nearest);
}

/** Of the legacy or local IDs of several documents, those of the citing document, else of the ones that it cites. */
function nearby(catalog: Catalog, tag: Tag, file: ProjectFile, candidates: readonly Item[]): readonly Item[] {
  const labelled = candidates.filter(({ document }) => !tag.layer || !document || document.layer.name === tag.layer);
  if (labelled.length < 2 || labelled.every(({ document }) => !document)) return labelled;
  const own = catalog.documentOfFile.get(file);
  const cited = new Set(
    file.facts.tags.filter(({ at }) => at === tag.at).map(({ id }) => catalog.scheme.ids.shapeOf(id)?.documentKey),
  );
  const choices = [
    labelled.filter(({ document }) => own !== undefined && document === own),
    labelled.filter(({ document }) => document && cited.has(document.key)),
    labelled.filter(({ document }) => !document),
  ];
  return choices.find((choice) => choice.length > 0) ?? labelled;
}

export function settleCandidates(
  catalog: Catalog,
  tag: Tag,
  file: ProjectFile,
  all: readonly Item[],
  scopeOf: ScopeOfPath,
): Outcome {
  if (tag.qualifier !== undefined) {
    const qualified = byQualifier(catalog, tag.qualifier, all);
    return (qualified.candidates && underRequirement(tag, qualified.candidates)) ?? qualified;
  }
  let candidates = nearby(catalog, tag, file, all);
  let scope: string | undefined;
  const isNumber = catalog.scheme.ids.shapeOf(tag.id)?.kind === 'number';
  const isScoped =
    candidates.length === 0
      ? isNumber || catalog.specs.names.length > 0
      : candidates.some((each) => specOf(catalog, each));
  const specs = isScoped ? specsMeant(catalog, tag, file, scopeOf) : [];

  if (specs === 'unknown' && (candidates.length > 0 || isNumber)) return { status: 'unknown-scope' };
  if (specs !== 'unknown' && specs.length > 0) {
    const inSpec = candidates.filter((each) => specs.includes(specOf(catalog, each) ?? ''));
    candidates = inSpec.length > 0 ? inSpec : candidates.filter((each) => specOf(catalog, each) === undefined);
    scope = specs.join(' or ');
  }
  const outcome =
    (candidates[0]?.definition.perParent && underRequirement(tag, candidates)) || single(candidates, scope);
  return outcome.status === 'unknown-id' && catalog.files.some(({ facts, role }) => facts.unread && !role.name)
    ? { status: 'open' }
    : outcome;
}
