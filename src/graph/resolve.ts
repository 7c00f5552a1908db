// Finds what a tag names.
import { found, type Outcome } from '../conventions/convention.js';
import { conventionsWith, firstAnswer } from '../conventions/index.js';
import { memoize } from '../model/collections.js';
import type { Tag } from '../model/facts.js';
import { asEntry, otherSpellingOf, patternOfKey } from '../model/id-lists.js';
import { isWorkNote, type Item, type Link, type ProjectFile } from '../model/project.js';
import type { IdShape, Scheme } from '../model/scheme.js';
import { isBinding, isLoose, type Series } from '../model/series.js';
import type { Catalog } from './catalog.js';
import { settleCandidates, specsMeant } from './choose.js';
import type { NamespaceIndex } from './item-index.js';
import { namesFile } from './named-files.js';
import { innermostAt } from './owners.js';
import { resolveFormal } from './resolve-formal.js';

type Answer = Outcome | 'no-tag';

const RESOLVING = conventionsWith('resolve');

function byName(index: NamespaceIndex, { id }: Tag): Answer {
  const [item, another] = index.keyed(id);
  if (item) return item.definition.declared && !another ? found(item) : 'no-tag';
  return index.hasWordIdsLike(id) ? { status: 'unknown-id' } : 'no-tag';
}

/** The items whose numbered lists an ID could be an entry of. Where an item has numbered children, those are meant. */
function listsFor({ children }: Catalog, index: NamespaceIndex, key: string): readonly Item[] {
  const wholes = index.keyed(asEntry(key)?.of ?? '');
  return wholes.filter(
    (item) => item.definition.entries && !children.get(item)?.some((child) => child.key.startsWith(`${item.key}.`)),
  );
}

function withEntry(catalog: Catalog, index: NamespaceIndex, key: string): Item[] {
  const number = asEntry(key)?.number ?? 0;
  return number === 0
    ? []
    : listsFor(catalog, index, key).filter(({ definition }) => number <= (definition.entries ?? 0));
}

function answerIn(catalog: Catalog, index: NamespaceIndex, tag: Tag, file: ProjectFile): Answer {
  if (tag.byName) return byName(index, tag);
  const answer = firstAnswer((convention) => convention.resolve?.(tag, index), RESOLVING);
  if (answer) return answer;
  const shape = index.scheme.ids.shapeOf(tag.id);
  if (!shape) return 'no-tag';
  const exact = index.keyed(shape.key);
  if (exact.length > 0) return settleCandidates(catalog, tag, file, exact);
  const respelled = index.keyed(otherSpellingOf(shape.key) ?? '').filter(({ isBinding }) => isBinding);
  return settleCandidates(catalog, tag, file, [...respelled, ...withEntry(catalog, index, shape.key)]);
}

/** Whether an answer settles a tag, or another namespace may still define its ID. */
const settles = (answer: Answer): answer is Outcome =>
  answer !== 'no-tag' &&
  (answer.document !== undefined || !/^(?:unknown-id|unknown-document|invalid)$/.test(answer.status));

/** The namespace that a qualifier opens with, and the tag without that. */
function splitQualifier({ namespaces }: Catalog, tag: Tag): [string, Tag] | undefined {
  const [namespace] = tag.qualifier === undefined ? [] : namespaces.outwardsFrom(tag.qualifier);
  return namespace
    ? [namespace, { ...tag, qualifier: tag.qualifier?.slice(namespace.length + 1) || undefined }]
    : undefined;
}

/** A tag resolves in its own namespace, then outwards; then inwards, if just one there defines its ID. */
function answerFor(catalog: Catalog, tag: Tag, file: ProjectFile, own: string): Answer {
  const { namespaces } = catalog;
  const ask = (namespace: string, asked = tag): Answer => answerIn(catalog, catalog.indexOf(namespace), asked, file);
  if (namespaces.folders.length === 0) return ask('');
  const qualified = splitQualifier(catalog, tag);
  if (qualified) return ask(...qualified);

  const outwards = namespaces.outwardsFrom(own).map((namespace) => ask(namespace));
  const settled = outwards.find(settles);
  if (settled) return settled;
  const inwards = namespaces.inside(own).map((namespace) => ask(namespace));
  const candidates = inwards.filter(settles).flatMap(({ target, candidates: several }) => target ?? several ?? []);
  if (candidates.length > 1) return { status: 'ambiguous', candidates };
  if (candidates[0]) return found(candidates[0]);
  return inwards.find(settles) ?? [...outwards, ...inwards].find((answer) => answer !== 'no-tag') ?? 'no-tag';
}

/** `ADR-9999`. With other digits, a number is likely another repository's. */
const documentPatternsOf = memoize(
  ({ items }: Catalog) =>
    new Set(items.flatMap(({ kind, id }) => (kind === 'document' ? [id.replace(/\d/g, '9')] : []))),
);

/** The findings of a review may be numbered as business rules are. */
const statesRequirement = (item: Item): boolean =>
  item.kind === 'element' || (item.definition.perParent ? item.isRequirement : item.isBinding);

/** With no keyword before it, an ID that does not resolve is a fault only if it could be nothing but a requirement's. */
function isSurelyMeant(
  catalog: Catalog,
  tag: Tag,
  file: ProjectFile,
  shape: IdShape,
  { status, candidates, scope }: Outcome,
): boolean {
  if (status === 'ambiguous') return candidates?.some(statesRequirement) ?? false;
  if (shape.kind === 'custom') return true;
  if (shape.kind === 'element') return catalog.documents.length > 0;
  if (status === 'unknown-document')
    return tag.kind !== 'mention' && documentPatternsOf(catalog).has(tag.id.replace(/\d/g, '9'));
  // `AC9` labels a test of a story that has no such criterion.
  const isOfNamedFile = scope !== undefined && catalog.families.isOfScopedFiles(shape.family);
  if (isOfNamedFile) return tag.kind !== 'mention' && /^\D+\d+$/.test(shape.key);
  // The list has no such entry.
  if (listsFor(catalog, catalog.indexOf(''), shape.key).some(({ isBinding }) => isBinding)) return true;
  // A sibling's ID is named in passing, to compare or to explain.
  const isSiblings = catalog.namespaces.folders.some(
    (namespace) => catalog.indexOf(namespace).keyed(shape.key).length > 0,
  );
  // A stated family with no ID at all has lost its file.
  const isLost = !catalog.families.seriesLike(shape) && statedFor(catalog, shape, file.path) !== undefined;
  return (status === 'unknown-scope' || !isSiblings) && (isLost || catalog.families.isMeant(shape));
}

const statedFor = ({ profile, layout }: Catalog, shape: IdShape, path: string): Series | undefined =>
  profile.statedFor(shape, layout.settingsAt(path).folder);

/** The series that an undefined ID would belong to. */
export function seriesLike(catalog: Catalog, id: string, path: string): Series | undefined {
  const shape = catalog.layout.settingsAt(path).scheme.ids.shapeOf(id);
  return shape && (catalog.families.seriesLike(shape) ?? statedFor(catalog, shape, path));
}

export function isIgnored(catalog: Catalog, id: string, path: string): boolean {
  const shape = catalog.profile.stated.length > 0 ? catalog.layout.settingsAt(path).scheme.ids.shapeOf(id) : undefined;
  return shape !== undefined && statedFor(catalog, shape, path)?.ignore === true;
}

/** Whether a label in code is one that counts only beside its document's name, and lacks that. */
function lacksName(catalog: Catalog, tag: Tag, file: ProjectFile, { target, candidates = [] }: Outcome): boolean {
  if (!tag.bare || tag.qualifier !== undefined || file.role.kind !== 'source') return false;
  const isNamed = ({ file: { path } }: Item): boolean =>
    namesFile(file, tag, path) || specsMeant(catalog, tag, file).specs.includes(catalog.specs.homeOf(path) ?? '');
  const items = target ? [target] : candidates;
  return items.length > 0 && items.every((item) => item.series.match === 'named' && !isNamed(item));
}

/** Of `FR-001-004` and the IDs that it may stand for, the reading that fits the project's IDs counts. */
function isWrongReading(catalog: Catalog, { run }: Tag, { ids }: Scheme, isWhole: boolean): boolean {
  const shape = run === undefined ? undefined : ids.shapeOf(run);
  return shape !== undefined && catalog.families.has(shape.family) && catalog.families.hasPatternOf(shape) !== isWhole;
}

/** An undefined ID in an item's own field, or in a matrix, is a fault if it is of another series that the project has. */
function settleFieldLink(catalog: Catalog, tag: Tag, file: ProjectFile, outcome: Outcome): Outcome | undefined {
  const { row, inMatrix } = tag.field ?? {};
  const round = innermostAt(catalog.itemsByFile.get(file) ?? [], row ?? tag.start);
  const owner = row === undefined || round?.definition.start === row ? round : undefined;
  const shape = catalog.layout.settingsAt(file.path).scheme.ids.shapeOf(tag.id);
  if (!shape || outcome.status !== 'unknown-id' || tag.implied || catalog.families.isGroup(shape)) return undefined;
  const series = seriesLike(catalog, shape.key, file.path);
  if (!series || series.match === 'named' || !catalog.families.looksDefined(shape)) return undefined;
  // In a page, `Replaces: FR-3` names what is gone. In a record, a column of IDs is kept up.
  const isOfOwnSeries =
    owner?.series.family === series.family && patternOfKey(owner?.key ?? '') === patternOfKey(shape.key);
  if (isOfOwnSeries) return owner?.definition.fields && catalog.families.isMeant(shape) ? outcome : undefined;
  // Nobody keeps up the fields of a note. Its matrix, a team does.
  const isKeptUp = owner ? owner.isBinding || owner.series.source === 'config' || isBinding(series) : inMatrix;
  if (series.source === 'config' && isKeptUp) return isLoose(series) ? { ...outcome, isDoubtful: true } : outcome;
  const isRecord = !inMatrix && (isWorkNote(file) || catalog.places.kindOf(file) === 'record') && !owner?.isBinding;
  if (!isKeptUp || isRecord || isWorkNote(file) || !/^\p{L}+[-_]/u.test(tag.id)) return undefined;
  return owner?.isBinding && catalog.families.isMeant(shape) ? outcome : { ...outcome, isDoubtful: true };
}

/** What becomes of an ID that did not resolve. Nothing, when it was no tag after all. */
function settleUnresolved(
  catalog: Catalog,
  tag: Tag,
  file: ProjectFile,
  shape: IdShape | undefined,
  outcome: Outcome,
): Outcome | undefined {
  // `(requirement 4.2)` in a comment is meant, even if it does not say in which spec.
  const isMeantNumber = outcome.status === 'ambiguous' && file.role.kind === 'source' && /^\d+\.\d/.test(tag.id);
  if (tag.inProse && !isMeantNumber) return undefined;
  if (tag.field && tag.kind === 'related') return settleFieldLink(catalog, tag, file, outcome);
  // With no number, it may as well be the name of a constant.
  if (tag.byName) return { ...outcome, isDoubtful: true };
  if (tag.bare && (tag.implied || !shape || !isSurelyMeant(catalog, tag, file, shape, outcome))) return undefined;
  if (outcome.status !== 'unknown-id' || outcome.document || !shape || shape.kind === 'element') return outcome;
  if (outcome.scope === undefined && catalog.families.isGroup(shape)) return { status: 'open' };
  const series = seriesLike(catalog, shape.key, file.path);
  const isOfNotes = series !== undefined && isLoose(series);
  // A plan may give out IDs of its own, for work that no requirement foresaw.
  return isOfNotes || isWorkNote(file) ? { ...outcome, isDoubtful: true } : outcome;
}

/** A list below a label may define the very IDs that it names, and a field may repeat its item's. */
const isOwnId = ({ itemsByFile }: Catalog, { start, kind }: Tag, target: Item): boolean =>
  target.definition.start === start ||
  (kind === 'related' && innermostAt(itemsByFile.get(target.file) ?? [], start) === target);

/** Nothing, when what looked like a tag is none. */
export function resolveTag(catalog: Catalog, tag: Tag, file: ProjectFile, namespace: string): Link | undefined {
  if (isIgnored(catalog, tag.id, file.path)) return undefined;
  if (tag.formal) {
    const answer = resolveFormal(catalog, tag, tag.formal, file, namespace);
    return answer === 'no-tag' ? undefined : { tag, file, target: undefined, document: undefined, ...answer };
  }
  const index = catalog.indexOf(namespace);
  const target = tag.qualifier === undefined ? index.elements.get(tag.id) : undefined;
  if (target && (tag.layer === undefined || tag.layer === target.document?.layer.name)) {
    return { tag, file, status: 'resolved', target, document: target.document };
  }
  if (isWrongReading(catalog, tag, index.scheme, tag.run === tag.id)) return undefined;
  const id = tag.inName ? (catalog.families.spelledBy(tag.id) ?? tag.id.replaceAll('_', '-')) : tag.id;
  const answer = answerFor(catalog, id === tag.id ? tag : { ...tag, id }, file, namespace);
  if (answer === 'no-tag' || lacksName(catalog, tag, file, answer)) return undefined;
  if (tag.field && answer.target?.file === file && isOwnId(catalog, tag, answer.target)) return undefined;
  const outcome =
    answer.status === 'resolved' ? answer : settleUnresolved(catalog, tag, file, index.scheme.ids.shapeOf(id), answer);
  return outcome && { tag, file, target: undefined, document: undefined, ...outcome };
}
