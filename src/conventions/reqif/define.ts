// Each object of an export is an item, and each relation a link.
import { idRankOf, titleOf } from '../../formats/records/columns.js';
import { type Cell, type Field, valueOf } from '../../formats/records/record.js';
import type { ParsedReqif, ReqifObject, ReqifRelation } from '../../formats/records/reqif.js';
import { groupBy, withMost } from '../../model/collections.js';
import type { Definition } from '../../model/facts.js';
import type { Citation, Declaration } from '../../model/notations.js';
import { stemOf } from '../../model/paths.js';
import type { ParsedDocument } from '../convention.js';
import { REQIF } from '../data-files.js';
import { cite, declare, namedByScalar, needsOfKind } from '../declared.js';
import { withFields } from '../record-facts.js';

/** Who changed an object, and when, is no part of what it says. */
const BOOKKEEPING = /^ReqIF\.(?:Foreign(?:Created|Modified|Revision)|Revision|ChangeDescription)/;
const STANDARD_NAME = /^ReqIF\.|^LONG-(?=NAME)/;
/** "Is satisfied by" and "parent of" lead down from their source. Most relations, such as "satisfies", lead up. */
const LEADS_DOWN = /\bby\b|[a-z]By\b|\bchild(?! of)|\bparent of\b/i;
const LEADS_ASIDE = /relate[sd]|depend|conflict|duplicate|\bsee\b|refer/i;

const isNumber = (id: string): boolean => /^\d+$/.test(id);

/** The ID that the team sees in its tool, and the field that holds it. */
function ownIdOf(object: ReqifObject, prefixes: ParsedReqif['prefixes']): { id: Cell; field: Field } | undefined {
  const named = (name: string): Field | undefined => object.fields.find((field) => field.name === name);
  const candidates = [
    named('ReqIF.ForeignID'),
    ...object.fields.filter(({ name }) => /PUID/.test(name) || idRankOf(name) > 0),
  ];
  const usable = candidates.filter((field): field is Field =>
    /^(?=.*\d)[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(field ? valueOf(field) : ''),
  );
  const field = usable.find((each) => !isNumber(valueOf(each))) ?? usable[0];
  const cell = field?.cells[0];
  if (!field || !cell) return undefined;
  const prefix = named('ReqIF.Prefix')?.cells[0]?.text ?? prefixes.get(object.identifier.text) ?? '';
  return { field, id: { ...cell, text: isNumber(cell.text) ? prefix + cell.text : cell.text } };
}

const has = ({ fields }: ReqifObject, name: string): boolean => fields.some((field) => field.name === name);

/** `hasTexts` says that the export keeps texts apart from headings. */
function definitionOf(
  object: ReqifObject,
  own: ReturnType<typeof ownIdOf>,
  path: string,
  hasTexts: boolean,
): Definition {
  const id = own?.id ?? object.identifier;
  const isHeading =
    /heading/i.test(object.type) || (hasTexts && has(object, 'ReqIF.ChapterName') && !has(object, 'ReqIF.Text'));
  const needs = isHeading ? [] : needsOfKind(object.type.replaceAll(' ', '-'));
  const declared: Declaration = { notation: REQIF, aliases: [object.identifier.text], ...(needs && { needs }) };
  // Each module counts from one.
  if (isNumber(id.text)) declared.scope = stemOf(path);
  const fields = object.fields
    .filter((field) => field !== own?.field && !BOOKKEEPING.test(field.name))
    .map(({ name, cells }) => ({ name: name === 'LONG-NAME' ? 'Name' : name.replace(STANDARD_NAME, ''), cells }));
  const title = titleOf({ ...object, fields }) ?? withMost(fields.map(valueOf), ({ length }) => length)[0];
  return withFields(declare(namedByScalar(id), title ?? '', object, declared), fields);
}

function citationOf({ target, type }: ReqifRelation): Citation {
  const relation = LEADS_DOWN.test(type) ? 'child' : 'parent';
  return { notation: REQIF, key: target, ...(!LEADS_ASIDE.test(type) && { relation }) };
}

export function defineObjects({ reqif, scan, path }: ParsedDocument): Definition[] {
  if (!reqif) return [];
  // The files of one archive may each hold an object that they share.
  const objects = [...groupBy(reqif.objects, ({ identifier }) => identifier.text).values()].flatMap(
    (same) => same[0] ?? [],
  );
  const owns = objects.map((object) => ownIdOf(object, reqif.prefixes));
  const uses = groupBy(owns, (own) => own?.id.text);
  const hasTexts = objects.some((object) => has(object, 'ReqIF.Text'));
  const byIdentifier = new Map(
    objects.map((object, index) => {
      const own = owns[index];
      const isShared = own !== undefined && isNumber(own.id.text) && uses.get(own.id.text)?.length !== 1;
      return [object.identifier.text, definitionOf(object, isShared ? undefined : own, path, hasTexts)];
    }),
  );
  for (const relation of reqif.relations) {
    // A link belongs to the item in whose text it stands, so it is placed at its source.
    const source = byIdentifier.get(relation.source);
    const at = source
      ? { start: source.from, end: source.from + 1 }
      : { start: relation.start, end: relation.start + 1 };
    const citation = source ? citationOf(relation) : { notation: REQIF, key: relation.target };
    const id = byIdentifier.get(relation.target)?.id ?? relation.target;
    cite(scan, { id, ...at }, citation.relation ? 'cites' : 'related', citation);
  }
  return [...byIdentifier.values()];
}
