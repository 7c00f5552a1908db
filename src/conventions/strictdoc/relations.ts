// The links of a node, in either of StrictDoc's formats.
import type { Scan } from '../../formats/ids/scan.js';
import type { Attachment } from '../../model/notations.js';
import { type Span, spanAt, spanOf } from '../../model/text.js';
import { cite, type Named, namedAt, noteFlaw } from '../declared.js';
import { type Field, type Fields, NOTATION } from './nodes.js';

const INLINE_LINK = /(?<!`)\[LINK: (\w[\w .:/()-]{0,200})\]/dg;

export const namedBy = ({ value, start }: Field): Named => namedAt(value, start);

export const isTestRole = (role = ''): boolean => /^(?:test|verif|valid)/i.test(role);

/** The function or class that it names must be in the file. Of `Kiln.cool` or `Kiln::cool(int)`, that is `cool`. */
function attachmentOf(path: Field, relation: Fields): Attachment {
  const symbol = ['FUNCTION', 'CLASS', 'ID'].map((name) => relation.get(name)?.value).find(Boolean);
  const phrase = symbol?.slice(0, 400).replace(/\(.*/, '').match(/\w+/g)?.at(-1);
  const isTest = isTestRole(relation.get('ROLE')?.value);
  return { ...spanOf(path), path: path.value, ...(phrase && { phrase }), ...(isTest && { isTest }) };
}

/** Adds the links to other nodes to the scan, and returns those to files. */
export function readRelations(scan: Scan, relations: readonly Fields[]): Attachment[] {
  const attachments: Attachment[] = [];
  for (const relation of relations) {
    const [type, value] = [relation.get('TYPE'), relation.get('VALUE') ?? relation.get('PATH') ?? relation.get('ID')];
    const at = type ?? value;
    if (!type || !value?.value || !/^(?:Parent|Child|File)$/.test(type.value)) {
      const message = 'This relation was not read. It needs a type of Parent, Child or File, and an ID or a path.';
      if (at) noteFlaw(scan, NOTATION, at, message);
    } else if (type.value === 'File') attachments.push(attachmentOf(value, relation));
    else
      cite(scan, namedBy(value), 'cites', {
        notation: NOTATION,
        relation: type.value === 'Child' ? 'child' : 'parent',
      });
  }
  return attachments;
}

export function readInlineLinks(scan: Scan, code: readonly Span[]): void {
  for (const { 1: id = '', index, indices } of scan.text.matchAll(INLINE_LINK))
    if (!spanAt(code, index)) cite(scan, namedAt(id, indices?.[1]?.[0] ?? index), 'related', { notation: NOTATION });
}
