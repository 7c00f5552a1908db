// The items of an `.sdoc` file, and the links between them.
import type { Scan } from '../../formats/ids/scan.js';
import type { Definition } from '../../model/facts.js';
import type { Attachment } from '../../model/notations.js';
import { lineAt, spanOf } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { cite, declare, isRetiredStatus, type Named, namedAt, needsOfKind, noteFlaw } from '../declared.js';
import { type Field, type Fields, nodesOf, NOTATION, type SdocNode } from './nodes.js';

const TEXT_FIELDS = ['TITLE', 'STATEMENT', 'DESCRIPTION', 'CONTENT'];
const INLINE_LINK = /(?<!`)\[LINK: (\w[\w ./()-]{0,200})\]/dg;
const ANCHOR = /^\[ANCHOR: ([^\],\n]{1,200})(?:, ([^\]\n]{1,400}))?\]$/dgm;
const POSTPONED = /^(?:backlog|deferred|postponed)$/i;

const namedBy = ({ value, start }: Field): Named => namedAt(value, start);

function readRelation(scan: Scan, relation: Fields, attachments: Attachment[]): void {
  const [type, value] = [relation.get('TYPE'), relation.get('VALUE') ?? relation.get('PATH')];
  const at = type ?? value;
  if (!type || !value?.value || !/^(?:Parent|Child|File)$/.test(type.value)) {
    const message = 'This relation was not read. It needs a TYPE of Parent, Child or File, and a VALUE.';
    if (at) noteFlaw(scan, NOTATION, at, message);
  } else if (type.value === 'File') attachments.push({ ...spanOf(value), path: value.value });
  else
    cite(scan, namedBy(value), 'cites', { notation: NOTATION, relation: type.value === 'Child' ? 'child' : 'parent' });
}

function itemOf(scan: Scan, node: SdocNode): Definition | undefined {
  const { type, fields, relations } = node;
  const attachments: Attachment[] = [];
  if (!/^(?:DOCUMENT|GRAMMAR)$/.test(type)) for (const relation of relations) readRelation(scan, relation, attachments);
  const [uid, status] = [fields.get('UID'), fields.get('STATUS')?.value];
  if (uid?.value === '') noteFlaw(scan, NOTATION, lineAt(scan.text, uid.start), 'This UID is empty. Give it a value.');
  if (!uid?.value) return undefined;
  const needs = POSTPONED.test(status ?? '') ? [] : needsOfKind(type);
  const title = TEXT_FIELDS.map((name) => fields.get(name)?.value).find(Boolean) ?? '';
  const declared = { notation: NOTATION, ...(needs && { needs }), ...(attachments.length > 0 && { attachments }) };
  const definition = declare(namedBy(uid), title, node, declared);
  return isRetiredStatus(status) ? { ...definition, retired: true } : definition;
}

function anchorsIn(text: string): Definition[] {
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
  for (const { 1: id = '', index, indices } of written.matchAll(INLINE_LINK))
    cite(scan, namedAt(id, indices?.[1]?.[0] ?? index), 'related', { notation: NOTATION });
  scan.unnamed += nodes.filter(({ type, fields }) => /REQ/.test(type) && !fields.has('UID')).length;
  return [...nodes.flatMap((node) => itemOf(scan, node) ?? []), ...anchorsIn(written)];
}
