// The items of an `.sdoc` file, and the links between them.
import type { Scan } from '../../formats/ids/scan.js';
import type { Definition } from '../../model/facts.js';
import type { Attachment, Declaration, Need } from '../../model/notations.js';
import { lineAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { declare, isRetiredStatus, namedAt, needsOfKind, noteFlaw } from '../declared.js';
import { type Fields, nodesOf, NOTATION, type SdocNode } from './nodes.js';
import { namedBy, readInlineLinks, readRelations } from './relations.js';

const TEXT_FIELDS = ['TITLE', 'STATEMENT', 'DESCRIPTION', 'CONTENT'];
const ANCHOR = /^\[ANCHOR: ([^\],\n]{1,200})(?:, ([^\]\n]{1,400}))?\]$/dgm;
const POSTPONED = /^(?:backlog|deferred|postponed)$/i;

/** A document may choose to link its nodes by their machine identifiers. */
export function declarationOf(fields: Fields, needs: Need[] | undefined, attachments: Attachment[]): Declaration {
  const mid = fields.get('MID')?.value;
  return {
    notation: NOTATION,
    ...(needs && { needs }),
    ...(attachments.length > 0 && { attachments }),
    ...(mid && { aliases: [mid] }),
  };
}

function itemOf(scan: Scan, node: SdocNode): Definition | undefined {
  const { type, fields, relations } = node;
  const attachments = /^(?:DOCUMENT|GRAMMAR)$/.test(type) ? [] : readRelations(scan, relations);
  const [uid, status] = [fields.get('UID'), fields.get('STATUS')?.value];
  if (uid?.value === '') noteFlaw(scan, NOTATION, lineAt(scan.text, uid.start), 'This UID is empty. Give it a value.');
  if (!uid?.value) return undefined;
  const needs = POSTPONED.test(status ?? '') ? [] : needsOfKind(type);
  const title = TEXT_FIELDS.map((name) => fields.get(name)?.value).find(Boolean) ?? '';
  const definition = declare(namedBy(uid), title, node, declarationOf(fields, needs, attachments));
  return isRetiredStatus(status) ? { ...definition, retired: true } : definition;
}

export function anchorsIn(text: string): Definition[] {
  return [...text.matchAll(ANCHOR)].map(({ 0: whole, 1: id = '', 2: title = '', index, indices }) =>
    declare(
      namedAt(id, indices?.[1]?.[0] ?? index),
      title,
      { start: index, end: index + whole.length },
      { notation: NOTATION, needs: [] },
    ),
  );
}

export function defineNodes({ scan, written }: ParsedDocument): Definition[] {
  const nodes = nodesOf(scan, written);
  readInlineLinks(scan, []);
  scan.unnamed += nodes.filter(({ type, fields }) => /REQ/.test(type) && !fields.has('UID')).length;
  return [...nodes.flatMap((node) => itemOf(scan, node) ?? []), ...anchorsIn(written)];
}
