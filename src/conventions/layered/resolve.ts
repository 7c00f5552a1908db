// Finds the element or document that a tag names. Keyed IDs are left to the core.
import type { Tag } from '../../model/facts.js';
import type { IdShape } from '../../model/scheme.js';
import { found, type ItemIndex, type Outcome } from '../convention.js';
import { isDocumentId } from './ids.js';

type Answer = Outcome | 'no-tag';

function missingFrom(index: ItemIndex, shape: IdShape): Outcome {
  const named = index.document(shape.documentKey);
  if (!named) return { status: 'unknown-document' };
  const unread = (named.document?.files ?? [named.file]).some((file) => file.facts.unread);
  return { status: unread ? 'open' : 'unknown-id', document: named.document };
}

function resolveDotted(index: ItemIndex, tag: Tag, shape: IdShape): Answer {
  // A faulty definition is reported where it stands, so a tag that repeats it is not reported again.
  const defined = index.element(shape.key) ?? index.keyed(shape.key)[0];
  if (defined) return found(defined);
  if (!tag.layer && !index.hasLayers && !index.hasKeyedFamily(shape.family)) return 'no-tag';
  // Elements are often numbered in blocks (001, 101, 401), so a range of them means those that exist.
  if (shape.kind === 'element') return tag.implied ? 'no-tag' : missingFrom(index, shape);
  if (tag.bare) return 'no-tag';
  const document = index.document(shape.documentKey)?.document;
  if (tag.kind !== 'threshold') return { status: 'invalid', document };
  return document || shape.documentKey === undefined ? { status: 'open', document } : { status: 'unknown-document' };
}

function resolveThreshold(index: ItemIndex, tag: Tag): Outcome {
  const owner = index.scheme.ids.shapeOf(/^[A-Za-z0-9]+\.\d+(?=\.)/.exec(tag.id)?.[0] ?? '');
  const answer = owner?.kind === 'dotted' ? resolveDotted(index, tag, owner) : 'no-tag';
  return answer === 'no-tag' ? { status: 'open' } : answer;
}

function resolveDocument(index: ItemIndex, tag: Tag, shape: IdShape): Answer | undefined {
  const asDocument = isDocumentId(tag.id) && shape.documentKey !== undefined;
  const named = asDocument ? index.document(shape.documentKey) : undefined;
  const candidates = index.keyed(shape.key);
  if (named && (candidates.length === 0 || (tag.layer && candidates.every((each) => each.kind === 'legacy'))))
    return found(named);
  const isDocumentFamily = index.hasDocumentFamily(shape.family);
  if (candidates.length > 0 || index.hasKeyedFamily(shape.family) || shape.kind === 'custom') return undefined;

  if (asDocument && (tag.layer || isDocumentFamily || tag.kind === 'depends')) return { status: 'unknown-document' };
  // A family that the project does not use makes no tag, unless a label says that it is one.
  const isLabelled = tag.layer !== undefined && (index.hasLayers || shape.kind !== 'free');
  if (!isLabelled && !(isDocumentFamily && tag.kind !== 'cites' && !tag.bare)) return 'no-tag';
  const document = index.document(shape.documentKey)?.document;
  return { status: tag.layer || document ? 'invalid' : 'unknown-id', document };
}

/** Whether an ID can stand after its tag's label: `@req:` also takes a keyed ID, and any label its layer's legacy IDs. */
function fitsLabel(index: ItemIndex, { layer }: Tag, shape: IdShape): boolean {
  if (layer === undefined || shape.family === layer) return true;
  // Where there are no such documents, `@spec:` is a word like any other.
  if (shape.kind !== 'element' && !index.hasLayers && !index.hasDocumentFamily(layer)) return true;
  return (
    index.keyed(shape.key).some((each) => each.document?.layer.name === layer) ||
    (layer === 'REQ' && index.hasKeyedFamily(shape.family))
  );
}

export function resolveLayered(tag: Tag, index: ItemIndex): Answer | undefined {
  if (tag.flaw === 'null') return tag.kind === 'layer' ? { status: 'null' } : 'no-tag';
  const shape = index.scheme.ids.shapeOf(tag.id);
  if (tag.flaw) {
    const isUnused =
      shape && !tag.layer && !index.hasKeyedFamily(shape.family) && !index.hasDocumentFamily(shape.family);
    return isUnused ? 'no-tag' : { status: 'invalid' };
  }
  if (tag.kind === 'threshold' && shape?.kind !== 'element') return resolveThreshold(index, tag);
  if (!shape || !fitsLabel(index, tag, shape)) return { status: 'invalid' };
  if (shape.kind === 'element' || shape.kind === 'dotted') return resolveDotted(index, tag, shape);
  const element = shape.kind === 'custom' ? index.element(shape.key) : undefined;
  return element ? found(element) : resolveDocument(index, tag, shape);
}
