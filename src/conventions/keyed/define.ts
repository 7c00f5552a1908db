import { definitionAt, isDefiningForm } from '../../formats/markdown/site-definitions.js';
import type { Definition } from '../../model/facts.js';
import type { Scheme } from '../../model/scheme.js';
import type { ParsedDocument } from '../convention.js';

export const KEYED_FAMILIES: readonly string[] = ['REQ', 'FR', 'NFR'];

function isKeyedId(id: string, { ids, layered }: Scheme): boolean {
  const shape = ids.shapeOf(id);
  if (shape?.kind === 'custom') return !layered.layers.some(({ name }) => name === shape.family);
  if (shape?.kind !== 'dashed' || !id.startsWith(shape.family)) return false;
  return KEYED_FAMILIES.includes(shape.family) && (/\d/.test(id) || id === shape.key);
}

export function defineKeyed({ markdown, scan, written }: ParsedDocument): Definition[] {
  const sites = markdown?.sites.filter((site) => isKeyedId(site.id, scan.scheme) && isDefiningForm(site, scan.text));
  return sites?.map((site) => definitionAt(site, 'key', written)) ?? [];
}
