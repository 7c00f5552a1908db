// Finds what a tag in another tool's notation names.
import { found, type ItemIndex, type Outcome } from '../conventions/convention.js';
import { conventionNamed } from '../conventions/index.js';
import { groupBy, memoize, unique } from '../model/collections.js';
import type { Tag } from '../model/facts.js';
import type { Citation } from '../model/notations.js';
import type { Item, ProjectFile } from '../model/project.js';
import type { Catalog } from './catalog.js';

type Answer = Outcome | 'no-tag';

const revisionOf = ({ definition }: Item): number | undefined => definition.declared?.revision;

const byRevision = memoize((items: readonly Item[]) => groupBy(items, revisionOf));
const newestOf = memoize((items: readonly Item[]) =>
  items.reduce((a, b) => ((revisionOf(b) ?? 0) > (revisionOf(a) ?? 0) ? b : a)),
);

function chosen(candidates: readonly Item[], { revision }: Citation, file: ProjectFile): Outcome {
  const revisions = byRevision(candidates);
  const fitting = revision === undefined ? candidates : (revisions.get(revision) ?? revisions.get(undefined) ?? []);
  const nearest =
    fitting.length > 1 && fitting.some((item) => item.file === file)
      ? fitting.filter((item) => item.file === file)
      : fitting;
  if (nearest.length > 1) return { status: 'ambiguous', candidates: nearest };
  if (nearest[0]) return found(nearest[0]);
  return { status: 'outdated', revised: newestOf(candidates) };
}

/** With no key of its own, a tag must spell its item's ID exactly, as the tool asks. */
function itemsNamed(index: ItemIndex, { id }: Tag, key?: string): readonly Item[] {
  if (key !== undefined) return index.keyed(key);
  const near = unique([...index.keyed(id), ...index.keyed(index.scheme.ids.shapeOf(id)?.key ?? id)]);
  return near.filter((item) => item.id === id || item.definition.declared?.aliases?.includes(id));
}

function settleUnknown(catalog: Catalog, tag: Tag, notation: string, file: ProjectFile): Answer {
  const indexes = ['', ...catalog.namespaces.folders].map((namespace) => catalog.indexOf(namespace));
  const declared = indexes.map((index) => index.declaredIn(notation)).filter((items) => items.length > 0);
  const verdicts = declared.map((items) => conventionNamed(notation)?.judgeUnknown?.(tag, items, file) ?? 'fault');
  // A project may use a notation's tags for IDs that it defines in some other way.
  const family = /^[A-Z]/.test(tag.id) ? catalog.indexOf('').scheme.ids.shapeOf(tag.id)?.family : undefined;
  if (declared.length === 0 && family !== undefined && catalog.families.has(family)) verdicts.push('fault');
  if (verdicts.every((verdict) => verdict === 'no-tag')) return 'no-tag';
  if (catalog.hasUnreadFile()) return { status: 'open' };
  // A part of the notation that is not read may bring in more items.
  const isSure =
    verdicts.includes('fault') && !catalog.files.some(({ facts }) => facts.unsupported?.startsWith(notation));
  return { status: 'unknown-id', scope: tag.qualifier, ...(!isSure && { isDoubtful: true }) };
}

/** These tools know no projects inside a project, so after its own and the outer ones a tag may reach any. */
export function resolveFormal(catalog: Catalog, tag: Tag, formal: Citation, file: ProjectFile, own: string): Answer {
  const { namespaces } = catalog;
  const convention = conventionNamed(formal.notation);
  const itemsIn = (namespace: string): readonly Item[] => {
    const index = catalog.indexOf(namespace);
    const all = itemsNamed(index, tag, formal.key);
    const named = convention?.fits ? all.filter((item) => convention.fits?.(tag, item)) : all;
    if (named.length > 0 || formal.key === undefined || !/^[A-Z]/.test(tag.id)) return named;
    // One tool's tags may name the items of another.
    return itemsNamed(index, tag).filter(({ definition }) => definition.declared?.notation !== formal.notation);
  };
  const outwards = namespaces.outwardsFrom(own).map(itemsIn);
  const candidates = outwards.find((items) => items.length > 0) ?? namespaces.folders.flatMap(itemsIn);
  const outcome = candidates.length > 0 ? chosen(candidates, formal, file) : undefined;
  if (tag.inProse && outcome?.status !== 'resolved') return 'no-tag';
  return outcome ?? settleUnknown(catalog, tag, formal.notation, file);
}
