// Chooses among the items that share a key. It never guesses.
import type { Outcome } from '../conventions/convention.js';
import { conventionsWith, firstAnswer } from '../conventions/index.js';
import { memoize, partitionPoint } from '../model/collections.js';
import { tagsByList } from '../model/documents.js';
import type { FileFacts, ScopeMarker, Tag } from '../model/facts.js';
import { isBareNumber } from '../model/id-lists.js';
import { folderOf, stemOf } from '../model/paths.js';
import { type Item, localId, type ProjectFile } from '../model/project.js';
import type { Catalog } from './catalog.js';
import { spelled } from './specs.js';

const SCOPING = conventionsWith('scopeOfPath');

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
  if (specs.length > 0) return single(catalog.specs.itemsIn(specs, candidates), specs.join(' or '));
  const named = candidates.filter((each) =>
    [each.scope, localId(each).replace(/\/[^/]*$/, ''), stemOf(each.file.path)].includes(qualifier),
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
  return marker.tentative ?? (isBelowList && !fitsList(catalog, above, file, catalog.specs.named(marker.name)));
}

/** The specs that a tag's surroundings point to: none when nothing does. `stray` is a marker that names none. */
function specsMeant(catalog: Catalog, tag: Tag, file: ProjectFile): { specs: readonly string[]; stray?: ScopeMarker } {
  const home = catalog.specs.homeOf(file.path);
  if (home !== undefined) return { specs: [home] };
  let stray: ScopeMarker | undefined;
  for (const marker of markersAt(file, tag)) {
    const specs = catalog.specs.named(marker.name);
    if (specs.length > 0 && isHint(catalog, marker, file) && !fitsList(catalog, tag, file, specs)) continue;
    if (specs.length > 0) return { specs };
    if (marker.tentative) continue;
    stray = marker;
    break;
  }
  const configured = catalog.layout.settingsAt(file.path).scopeOf(file.path);
  if (configured !== undefined) return { specs: catalog.specs.named(configured) };
  const inPath = catalog.specs.named(firstAnswer((convention) => convention.scopeOfPath?.(file.path), SCOPING) ?? '');
  return inPath.length > 0 ? { specs: inPath } : { specs: [], stray };
}

/** Where a file names Markdown files. */
const documentsNamedIn = memoize(({ text }: ProjectFile) =>
  Array.from(text.matchAll(/(?<![\w./-])[\w./-]{1,200}\.md\b/g), ({ 0: path, index }) => ({
    path: path.replace(/^[./]+/, ''),
    start: index,
  })),
);
/** A name this near after an ID goes with it: `FC-02 in servers.md`. */
const JUST_AFTER = 60;

/** The one in the document that the file names last before the tag, or just after it. */
function inNearestNamed({ end }: Tag, file: ProjectFile, candidates: readonly Item[]): readonly Item[] {
  const named = documentsNamedIn(file);
  for (let index = partitionPoint(named, ({ start }) => start < end + JUST_AFTER); index-- > 0;) {
    const inNamed = candidates.filter((each) => `/${each.file.path}`.endsWith(`/${named[index]?.path}`));
    if (inNamed.length > 0) return inNamed.length === 1 ? inNamed : candidates;
  }
  return candidates;
}

/** Whether code lies in a folder named as an ID's own document is: `src/cart/` and `specs/cart/SPEC.md`. */
function isOfFeature({ isRenumbered, scope }: Item, { path, role }: ProjectFile): boolean {
  const folders = folderOf(path).split('/').map(spelled);
  return (
    isRenumbered === true && role.kind === 'source' && folders.includes(spelled(scope?.split('/')[0] ?? '/') || '/')
  );
}

/** A part's whole is named among this many tags before it. */
const MOST_LOOKED_BACK = 50;

/** The part of the requirement that the file names last: the `FR-01` of `REQ-KILN-002 FR-01`. */
function inLastNamedWhole({ start }: Tag, { facts: { tags } }: ProjectFile, candidates: readonly Item[]): Item[] {
  const end = partitionPoint(tags, (each) => each.start < start);
  const wholes = new Set(candidates.map(({ parent }) => parent?.id));
  const named = tags.slice(Math.max(0, end - MOST_LOOKED_BACK), end).findLast(({ id }) => wholes.has(id));
  return named ? candidates.filter(({ parent }) => parent?.id === named.id) : [];
}

/** Of an ID that several files number anew, the one in the tag's own file or folder, or in a file that a marker names. */
function inNamedFile(tag: Tag, file: ProjectFile, candidates: readonly Item[]): readonly Item[] {
  if (!candidates.some(({ isRenumbered }) => isRenumbered)) return candidates;
  const names = [...markersAt(file, tag)].map(({ name }) => spelled(name));
  const choices = [
    candidates.filter((each) => each.file === file),
    candidates.filter((each) => names.includes(spelled(each.scope ?? ''))),
    inLastNamedWhole(tag, file, candidates),
    candidates.filter((each) => file.role.kind === 'document' && folderOf(each.file.path) === folderOf(file.path)),
  ];
  const chosen = choices.find((choice) => choice.length === 1) ?? inNearestNamed(tag, file, candidates);
  const inFeature = chosen.filter((each) => isOfFeature(each, file));
  return inFeature.length === 1 ? inFeature : chosen;
}

/** The one spec that a folder round the code is named after: `src/door_lock/` and the spec `door-lock`. */
function namedByFolder(catalog: Catalog, { path, role }: ProjectFile): readonly string[] {
  const specs = role.kind === 'source' ? catalog.specs.ofFolder(folderOf(path)) : [];
  return specs.length === 1 ? specs : [];
}

/** The last resort: the one spec whose tasks name the file. Its folder settles a tie, or stands in where none does. */
function inSpecWorkingOn(catalog: Catalog, tag: Tag, file: ProjectFile, candidates: readonly Item[]): readonly Item[] {
  const fits = (spec: string): boolean => fitsList(catalog, tag, file, [spec]);
  const working = catalog.specs.workingOn(file.path).filter(fits);
  const byTasks = catalog.specs.itemsIn(working, candidates);
  if (byTasks.length === 1) return byTasks;
  const specs = namedByFolder(catalog, file).filter((spec) =>
    working.length > 0 ? working.includes(spec) : fits(spec),
  );
  const byFolder = catalog.specs.itemsIn(specs, candidates);
  return byFolder.length === 1 ? byFolder : candidates;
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
  if (candidates.every(({ document }) => !document)) return candidates;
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
  if (only && all.length === 1 && !only.document && !only.definition.perParent && specOf(catalog, only) === undefined)
    return single(all);
  let candidates = nearby(catalog, tag, file, all);
  const isNumber = isBareNumber(tag.id);
  const isOfScopedFiles = catalog.families.isOfScopedFiles(
    catalog.indexOf('').scheme.ids.shapeOf(tag.id)?.family ?? '',
  );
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
  const underOwn = candidates[0]?.definition.perParent && underRequirement(tag, candidates);
  if (!underOwn && candidates.length > 1)
    candidates = inSpecWorkingOn(catalog, tag, file, inNamedFile(tag, file, candidates));
  const outcome = underOwn || single(candidates, specs.length > 0 ? specs.join(' or ') : undefined);
  return outcome.status === 'unknown-id' && catalog.hasUnreadFile() ? { status: 'open' } : outcome;
}
