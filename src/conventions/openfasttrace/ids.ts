// `dsn~cool-down~2`: a type, a name and a revision.
import type { Citation, Declaration } from '../../model/notations.js';

export const NOTATION = 'OpenFastTrace';

export const TYPE = '[A-Za-z]{1,40}';
export const NAME = String.raw`\p{L}[\p{L}\p{N}_-]{0,200}(?:\.[\p{L}\p{N}_-]{1,200}){0,20}`;
export const ID = String.raw`${TYPE}~${NAME}~\d{1,9}`;
export const TYPES = String.raw`${TYPE}(?: {0,9}, {0,9}${TYPE}){0,40}`;

export const FORM = 'type~name~revision, as in req~cool-down~1';

export const typesIn = (list: string): string[] => list.split(',').map((type) => type.trim());

export function partsOf(id: string): { type: string; name: string; revision: number } {
  const [type = '', name = '', revision] = id.split('~');
  return { type, name, revision: Number(revision) };
}

/** Two revisions of an item may stand side by side, so each has its own key. */
export function declarationOf(id: string, wants: string[]): Declaration {
  const { type, name, revision } = partsOf(id);
  const declared = { notation: NOTATION, key: id, aliases: [`${type}~${name}`], type, revision, wants };
  return wants.length > 0 ? declared : { ...declared, needs: [] };
}

export function citationOf(id: string): Citation {
  const { type, name, revision } = partsOf(id);
  return { notation: NOTATION, key: `${type}~${name}`, revision };
}
