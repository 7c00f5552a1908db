// Chooses among the items that share a key, by what the tag and its file say.
import type { Outcome } from '../conventions/convention.js';
import { conventionsWith, firstAnswer } from '../conventions/index.js';
import { freeFamilyOf } from '../formats/ids/free-shape.js';
import { memoize, partitionPoint } from '../model/collections.js';
import { tagsByList } from '../model/documents.js';
import type { FileFacts, ScopeMarker, Tag } from '../model/facts.js';
import { isBareNumber } from '../model/id-lists.js';
import { stemOf } from '../model/paths.js';
import { type Item, localId, type ProjectFile } from '../model/project.js';
import type { Catalog } from './catalog.js';
import { unitsMeant } from './units.js';

const SCOPING = conventionsWith('scopeOfPath');

const specOf = (catalog: Catalog, item: Item): string | undefined => catalog.specs.homeOf(item.file.path);

/** Every spec may have a `1.1`, so what holds of the items that share a key is found out just once. */
const haveDocument = memoize((items: readonly Item[]) => items.some(({ document }) => document));
const haveUnit = memoize((items: readonly Item[]) => items.some(({ unit }) => unit));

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
  if (specs.length > 0) return single(catalog.specs.itemsIn(specs, candidates), specs.join(' or '));
  const named = candidates.filter((each) =>
    [each.scope, each.unit?.name, localId(each).replace(/\/[^/]*$/, ''), stemOf(each.file.path)].some(
      (name) => name?.toLowerCase() === qualifier.toLowerCase(),
    ),
  );
  const unscoped = catalog.specs.itemsInNone(candidates);
  return single(named.length > 0 ? named : unscoped, catalog.specs.names.length > 0 ? qualifier : undefined);
}

const markersByReach = memoize(({ markers = [] }: FileFacts) =>
  markers.toSorted((a, b) => a.from - b.from || Number(a.inline ?? 0) - Number(b.inline ?? 0)),
);

/** The markers that reach a tag, nearest first. */
function* markersAt({ facts }: ProjectFile, { start }: Tag): Generator<ScopeMarker> {
  const markers = markersByReach(facts);
  for (let index = partitionPoint(markers, ({ from }) => from <= start); index-- > 0;) {
    const marker = markers[index] as ScopeMarker;
    if (start < marker.to) yield marker;
  }
}

/** Whether no ID in a tag's list is one that only other specs define. A mere hint at a spec holds only then. */
function fitsList(catalog: Catalog, { at }: Tag, file: ProjectFile, specs: readonly string[]): boolean {
  const index = catalog.indexOf(catalog.namespaces.of(file.path));
  return (tagsByList(file.facts).get(at) ?? []).every(({ id }) => {
    const items = index.keyed(index.scheme.ids.shapeOf(id)?.key ?? id);
    return (
      items.length === 0 ||
      catalog.specs.itemsIn(specs, items).length > 0 ||
      catalog.specs.itemsInNone(items).length > 0
    );
  });
}

/** A marker below a list that its spec does not fit was added later, for a part of the code. */
function isHint(catalog: Catalog, marker: ScopeMarker, file: ProjectFile): boolean {
  if (marker.inline) return false;
  const { tags } = file.facts;
  const above = tags[partitionPoint(tags, ({ start }) => start < marker.start) - 1];
  const isBelowList = above !== undefined && above.start >= marker.from;
  return marker.inProse ?? (isBelowList && !fitsList(catalog, above, file, catalog.specs.named(marker.name)));
}

/** The specs that a tag's surroundings point to: none when nothing does. `stray` is a marker that names none. */
export function specsMeant(
  catalog: Catalog,
  tag: Tag,
  file: ProjectFile,
): { specs: readonly string[]; stray?: ScopeMarker } {
  const home = catalog.specs.homeOf(file.path);
  if (home !== undefined) return { specs: [home] };
  let stray: ScopeMarker | undefined;
  for (const marker of markersAt(file, tag)) {
    const specs = catalog.specs.named(marker.name);
    // A story is named on purpose, so what a keyword then claims is that story's or nothing.
    const isFirm = !tag.bare && catalog.families.isOfScopedFiles(freeFamilyOf(tag.id));
    if (specs.length > 0 && !isFirm && isHint(catalog, marker, file) && !fitsList(catalog, tag, file, specs)) continue;
    if (specs.length > 0) return { specs };
    if (marker.inProse) continue;
    stray = marker;
    break;
  }
  const configured = catalog.layout.settingsAt(file.path).scopeOf(file.path);
  if (configured !== undefined) return { specs: catalog.specs.named(configured) };
  const inPath = catalog.specs.named(firstAnswer((convention) => convention.scopeOfPath?.(file.path), SCOPING) ?? '');
  return inPath.length > 0 ? { specs: inPath } : { specs: [], stray };
}

/** Where a series is numbered anew, a tag means the file, folder or section that it points to. */
function inUnitMeant(
  catalog: Catalog,
  tag: Tag,
  file: ProjectFile,
  candidates: readonly Item[],
  family: string,
): Outcome | undefined {
  const units = haveUnit(candidates) ? catalog.families.unitsOf(family) : [];
  const markers = units.length > 0 ? Array.from(markersAt(file, tag), ({ name }) => name) : [];
  const meant = units.length > 0 ? unitsMeant(units, tag, file, markers) : [];
  if (meant.length === 0) return undefined;
  const inUnit = candidates.filter(({ unit }) => unit && meant.includes(unit)).slice(0, 1);
  const fitting = inUnit.length > 0 ? inUnit : candidates.filter(({ unit }) => !unit);
  // A keyword's ID that just one place defines outweighs a sign, unless the config says how the series is numbered.
  const isOnlyHome = !tag.bare && candidates.length === 1 && candidates[0]?.series.source !== 'config';
  return single(isOnlyHome ? candidates : fitting, meant[0]?.name);
}

/** Each story has an `AC1`, so in a file that names some stories it is never that of another. */
function namesOtherSpecs(catalog: Catalog, { facts }: ProjectFile, candidates: readonly Item[]): boolean {
  const named = facts.markers?.flatMap(({ name }) => catalog.specs.named(name)) ?? [];
  return named.length > 0 && catalog.specs.itemsIn(named, candidates).length === 0;
}

function underRequirement(tag: Tag, candidates: readonly Item[]): Outcome | undefined {
  for (const requirement of tag.requirements ?? []) {
    const own = candidates.filter(({ parent }) => parent?.id.toUpperCase() === requirement.toUpperCase());
    if (own.length > 0) return single(own);
  }
  const [nearest] = tag.requirements ?? [];
  const free = candidates.filter(({ parent }) => !parent || parent.kind === 'document');
  return nearest === undefined || tag.kind === 'mention' ? undefined : single(free, nearest);
}

/** Of the legacy or local IDs of several documents, those of the citing document, else of the ones that it cites. */
function nearby(catalog: Catalog, tag: Tag, file: ProjectFile, candidates: readonly Item[]): readonly Item[] {
  if (!haveDocument(candidates)) return candidates;
  const labelled = candidates.filter(({ document }) => !tag.layer || !document || document.layer.name === tag.layer);
  if (labelled.length < 2 || labelled.every(({ document }) => !document)) return labelled;
  const { ids } = catalog.layout.settingsAt(file.path).scheme;
  const own = catalog.documentOfFile.get(file);
  const cited = new Set(
    file.facts.tags.filter(({ at }) => at === tag.at).map(({ id }) => ids.shapeOf(id)?.documentKey),
  );
  const choices = [
    labelled.filter(({ document }) => own !== undefined && document === own),
    labelled.filter(({ document }) => document && cited.has(document.key)),
    labelled.filter(({ document }) => !document),
  ];
  return choices.find((choice) => choice.length > 0) ?? labelled;
}

export function settleCandidates(catalog: Catalog, tag: Tag, file: ProjectFile, all: readonly Item[]): Outcome {
  if (tag.qualifier !== undefined) {
    const qualified = byQualifier(catalog, tag.qualifier, all);
    const outcome = (qualified.candidates && underRequirement(tag, qualified.candidates)) ?? qualified;
    // In prose, a word and a slash before an ID need not be a qualifier.
    if (!tag.bare || outcome.target || catalog.specs.named(tag.qualifier).length > 0) return outcome;
  }
  // Most IDs have one home, in no spec.
  const [only] = all;
  if (
    only &&
    all.length === 1 &&
    !only.document &&
    !only.unit &&
    !only.definition.perParent &&
    specOf(catalog, only) === undefined
  )
    return single(all);
  let candidates = nearby(catalog, tag, file, all);
  const isNumber = isBareNumber(tag.id);
  const family = catalog.layout.settingsAt(file.path).scheme.ids.shapeOf(tag.id)?.family ?? '';
  const isOfScopedFiles = catalog.families.isOfScopedFiles(family);
  const isScoped =
    candidates.length === 0
      ? isNumber || catalog.specs.hasFolders || isOfScopedFiles
      : candidates.some((each) => specOf(catalog, each));
  const { specs, stray } = isScoped ? specsMeant(catalog, tag, file) : { specs: [] };
  if (stray && (candidates.length > 0 || isNumber) && !(tag.bare && candidates.length === 1))
    return { status: 'unknown-scope', marker: stray };

  if (specs.length > 0) {
    const inSpec = catalog.specs.itemsIn(specs, candidates);
    const unscoped = inSpec.length > 0 ? [] : catalog.specs.itemsInNone(candidates);
    // A spec that is named far above an ID in passing may not be the one that is meant.
    const mayMeanAnother =
      tag.bare === true && !isOfScopedFiles && unscoped.length === 0 && file.role.kind === 'source';
    if (inSpec.length > 0 || !mayMeanAnother) candidates = inSpec.length > 0 ? inSpec : unscoped;
  }
  if (isOfScopedFiles && specs.length === 0 && candidates.length === 1 && namesOtherSpecs(catalog, file, candidates))
    return { status: 'ambiguous', candidates };
  const underOwn = candidates[0]?.definition.perParent && underRequirement(tag, candidates);
  const narrowed = underOwn || inUnitMeant(catalog, tag, file, candidates, family);
  if (!narrowed && candidates.length > 1) candidates = catalog.guesses.narrow(catalog, tag, file, candidates);
  const outcome = narrowed ?? single(candidates, specs.length > 0 ? specs.join(' or ') : undefined);
  return outcome.status === 'unknown-id' && catalog.hasUnreadFile() ? { status: 'open' } : outcome;
}
