// Finds what a tag names.
import { isDocumentId } from '../conventions/ids.js';
import type { IdShape } from '../model/conventions.js';
import type { Tag } from '../model/facts.js';
import type { Item, Link, LinkStatus, ProjectFile } from '../model/project.js';
import type { Catalog } from './catalog.js';
import { type ScopeOfPath, settleCandidates } from './scoped.js';

export type Outcome = Partial<Omit<Link, 'tag' | 'file'>> & { status: LinkStatus };

const found = (target: Item): Outcome => ({ status: 'resolved', target, document: target.document });

function missingFrom(catalog: Catalog, shape: IdShape): Outcome {
  const named = catalog.documentItems.get(shape.documentKey ?? '');
  if (!named) return { status: 'unknown-document' };
  const unread = (named.document?.files ?? [named.file]).some((file) => file.facts.unread);
  return { status: unread ? 'open' : 'unknown-id', document: named.document };
}

function resolveDotted(catalog: Catalog, tag: Tag, shape: IdShape): Outcome | undefined {
  // A faulty definition is reported where it stands, so a tag that repeats it is not reported again.
  const defined = catalog.elements.get(shape.key) ?? catalog.keyed.get(shape.key)?.[0];
  if (defined) return found(defined);
  if (!tag.layer && catalog.documents.length === 0 && !catalog.keyedFamilies.has(shape.family)) return undefined;
  // Elements are often numbered in blocks (001, 101, 401), so a range of them means those that exist.
  if (shape.kind === 'element') return tag.implied ? undefined : missingFrom(catalog, shape);
  const document = catalog.documentItems.get(shape.documentKey ?? '')?.document;
  if (tag.kind !== 'threshold') return { status: 'invalid', document };
  return document || shape.documentKey === undefined ? { status: 'open', document } : { status: 'unknown-document' };
}

function resolveKeyed(
  catalog: Catalog,
  tag: Tag,
  file: ProjectFile,
  shape: IdShape,
  scopeOf: ScopeOfPath,
): Outcome | undefined {
  const asDocument = isDocumentId(tag.id) && shape.documentKey !== undefined;
  const named = asDocument ? catalog.documentItems.get(shape.documentKey ?? '') : undefined;
  const candidates = catalog.keyed.get(shape.key) ?? [];
  if (named && (candidates.length === 0 || (tag.layer && candidates.every((each) => each.kind === 'legacy'))))
    return found(named);

  const isKeyedFamily = catalog.keyedFamilies.has(shape.family) || shape.kind === 'custom';
  if (candidates.length > 0 || isKeyedFamily) return settleCandidates(catalog, tag, file, candidates, scopeOf);
  const isDocumentFamily = catalog.documentFamilies.has(shape.family);
  if (asDocument && (tag.layer || isDocumentFamily || tag.kind === 'depends')) return { status: 'unknown-document' };
  // A family that the project does not use makes no tag, unless a label says that it is one.
  if (!tag.layer && !(isDocumentFamily && tag.kind !== 'cites')) return undefined;
  const document = catalog.documentItems.get(shape.documentKey ?? '')?.document;
  return { status: tag.layer || document ? 'invalid' : 'unknown-id', document };
}

/** Whether an ID can stand after its tag's label: `@req:` also takes a keyed ID, and any label its layer's legacy IDs. */
function fitsLabel(catalog: Catalog, { layer }: Tag, shape: IdShape): boolean {
  if (layer === undefined || shape.family === layer) return true;
  const candidates = catalog.keyed.get(shape.key) ?? [];
  return (
    candidates.some((each) => each.document?.layer.name === layer) ||
    (layer === 'REQ' && catalog.keyedFamilies.has(shape.family))
  );
}

function outcomeOf(catalog: Catalog, tag: Tag, file: ProjectFile, scopeOf: ScopeOfPath): Outcome | undefined {
  if (tag.flaw === 'null') return tag.kind === 'layer' ? { status: 'null' } : undefined;
  const shape = catalog.conventions.ids.shapeOf(tag.id);
  if (tag.flaw) {
    const unused =
      shape && !tag.layer && !catalog.keyedFamilies.has(shape.family) && !catalog.documentFamilies.has(shape.family);
    return unused ? undefined : { status: 'invalid' };
  }
  if (tag.kind === 'threshold' && shape?.kind !== 'element') {
    const owner = catalog.conventions.ids.shapeOf(/^[A-Za-z0-9]+\.\d+(?=\.)/.exec(tag.id)?.[0] ?? '');
    return owner?.kind === 'dotted' ? (resolveDotted(catalog, tag, owner) ?? { status: 'open' }) : { status: 'open' };
  }
  if (!shape || !fitsLabel(catalog, tag, shape)) return { status: 'invalid' };
  if (shape.kind === 'element' || shape.kind === 'dotted') return resolveDotted(catalog, tag, shape);
  const element = shape.kind === 'custom' ? catalog.elements.get(shape.key) : undefined;
  return element ? found(element) : resolveKeyed(catalog, tag, file, shape, scopeOf);
}

/** Nothing, when what looked like a tag is none. */
export function resolveTag(catalog: Catalog, tag: Tag, file: ProjectFile, scopeOf: ScopeOfPath): Link | undefined {
  const target = catalog.elements.get(tag.id);
  if (target && (tag.layer === undefined || tag.layer === target.document?.layer.name)) {
    return { tag, file, status: 'resolved', target, document: target.document };
  }
  const outcome = outcomeOf(catalog, tag, file, scopeOf);
  if (!outcome || (tag.tentative && outcome.status !== 'resolved')) return undefined;
  return { tag, file, target: undefined, document: undefined, ...outcome };
}
