// What the IDs in and round a layered document are, and which of them need code and tests.
import { isInTitle, type Item } from '../../model/project.js';
import type { IdShape, Scheme } from '../../model/scheme.js';
import type { ItemIndex } from '../convention.js';
import { isDocumentId, isLegacyId, typeCodeOf } from './ids.js';

/** A keyed `REQ-001` can share a project with the document `REQ-01`, if a plain file defines it in its own spelling. */
function namesDocument(item: Item, shape: IdShape, owner: Item | undefined, index: ItemIndex): boolean {
  const named = isDocumentId(item.id) ? index.document(shape.documentKey) : undefined;
  // A title with the wrong number is a fault of the title.
  if (!named) return item.document?.layer.name === shape.family && isInTitle(item);
  return owner !== undefined || item.definition.form === 'listing' || named.id === item.id;
}

export function admitLayered(item: Item, owner: Item | undefined, index: ItemIndex): boolean {
  const { document, id } = item;
  const shape = index.scheme.ids.shapeOf(id);
  if (!shape) return false;
  if (item.kind !== 'key') {
    if ((shape.documentKey ?? document?.key) !== document?.key) item.kind = 'malformed';
    return document !== undefined;
  }
  // The other pages in a layer's folder explain the layer.
  const isInLayer = item.file.role.kind === 'document' && item.file.role.place !== undefined;
  if (item.definition.hasOwnPrefix && isInLayer && index.hasLayers && !document) return false;
  if (namesDocument(item, shape, owner, index)) return false;
  // `| REQ-01 | TBD |` plans a document of a lower layer.
  const plansDocument = item.definition.form === 'listing' && /^(?:TB[DAC]|Pending)$/i.test(item.definition.title);
  if (document && plansDocument && isDocumentId(id)) return false;
  if (document && isLegacyId(id) && !item.definition.hasOwnPrefix) item.kind = 'legacy';
  // A table of the documents that are planned does not make them exist.
  const namesLayer = index.hasDocumentFamily(shape.family) && isDocumentId(id) && item.definition.hasOwnPrefix === true;
  return !namesLayer || (!index.hasLayers && item.definition.form === 'declaration');
}

function hasRequirementType({ kind, id, document }: Item): boolean {
  const types = document?.layer.requirements;
  return kind === 'element' && types !== undefined && (types === true || types.includes(typeCodeOf(id)));
}

export function layeredNeedsCoverage(item: Item, children: readonly Item[], { layered }: Scheme): boolean | undefined {
  const { kind, document } = item;
  if (item.file.role.kind === 'document' && item.file.role.place?.isSample) return false;
  if (kind === 'element') return hasRequirementType(item);
  if (document && !document.layer.requirements) return false;
  if (kind !== 'document') return undefined;
  const isRequirement = (each: Item): boolean =>
    hasRequirementType(each) || (each.isBinding && !each.definition.perParent);
  if (document) return !document.elements.some(isRequirement);
  // One file for each requirement, in no chain.
  return (
    layered.layers.some(({ name, requirements }) => requirements && item.key.startsWith(`${name}-`)) &&
    !children.some(isRequirement)
  );
}
