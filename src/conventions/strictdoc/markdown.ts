// StrictDoc's Markdown format: a heading, and below it lines such as `**UID**: KLN-1` and `**Relations**: KLN-7`.
import { visibleText } from '../../formats/markdown/blocks.js';
import type { Definition } from '../../model/facts.js';
import { spanAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { cite, declare, isRetiredStatus, type Named, namedAt } from '../declared.js';
import { NOTATION } from './nodes.js';

const field = (name: string): RegExp => new RegExp(String.raw`^\*\*${name}\*\*: *([^\\\n]*[^\\\s])`, 'dim');
const [UID, STATUS, RELATIONS] = [field('UID'), field('Status'), field('Relations')];

export function defineHeadings({ scan, markdown }: ParsedDocument): Definition[] {
  const { text } = scan;
  if (!markdown || !text.includes('**UID**:')) return [];
  const { headings, fences } = markdown.blocks;
  return headings.flatMap(({ start, node, end: from }, index): Definition[] => {
    const end = headings[index + 1]?.start ?? text.length;
    const body = text.slice(from, end);
    const shown = (pattern: RegExp): Named | undefined => {
      const match = pattern.exec(body);
      const [value, at] = [match?.[1], from + (match?.indices?.[1]?.[0] ?? 0)];
      return value && !spanAt(fences, at) ? namedAt(value, at) : undefined;
    };
    const [uid, relations] = [shown(UID), shown(RELATIONS)];
    if (!uid || !/^[\w./-]+$/.test(uid.id)) return [];
    for (const { 0: id, index: at } of relations?.id.matchAll(/[\w./-]+/g) ?? [])
      cite(scan, namedAt(id, (relations?.start ?? 0) + at), 'cites', { notation: NOTATION, relation: 'parent' });
    const isRequirement = node.depth > 1 && /^\*\*Statement\*\*:/im.test(body);
    const definition = declare(
      uid,
      visibleText(node),
      { start, end },
      { notation: NOTATION, ...(!isRequirement && { needs: [] }) },
    );
    return [isRetiredStatus(shown(STATUS)?.id) ? { ...definition, retired: true } : definition];
  });
}
