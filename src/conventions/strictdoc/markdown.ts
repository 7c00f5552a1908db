// StrictDoc's Markdown format: a heading, and below it lines such as `**UID**: KLN-1`.
import type { Scan } from '../../formats/ids/scan.js';
import type { HeadingBlock } from '../../formats/markdown/blocks.js';
import type { Definition } from '../../model/facts.js';
import { byStart, linesOf, type Span, spanAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { declare, isRetiredStatus, needsOfKind } from '../declared.js';
import { type Field, type Fields, NOTATION } from './nodes.js';
import { namedBy, readInlineLinks, readRelations } from './relations.js';

const FIELD = /^(- | {2})?\*\*(\w[\w -]{0,40})\*\*: *`?/;
const UID = /[\w./:-]+/g;
/** Markdown stops at six marks, and StrictDoc does not. */
const DEEP_HEADING = /^(#{7,}) +(.*)/gm;

interface MarkdownNode {
  fields: Fields;
  relations: Fields[];
  /** Words outside any field are the statement. */
  hasProse: boolean;
}

function nodeIn(text: string, body: Span, code: readonly Span[]): MarkdownNode {
  const node: MarkdownNode = { fields: new Map(), relations: [], hasProse: false };
  let inRelations = false;
  for (const line of linesOf(text, body).filter((each) => /\S/.test(each.text))) {
    const [opening = '', indent, name] = (!spanAt(code, line.start) && FIELD.exec(line.text)) || [];
    if (name === undefined || (indent !== undefined && !inRelations)) {
      node.hasProse = true;
      inRelations = false;
      continue;
    }
    const value = line.text.slice(opening.length).trimEnd().replace(/\\$/, '').trimEnd().replace(/`$/, '');
    const start = line.start + opening.length;
    if (indent === undefined) inRelations = /^relations$/i.test(name);
    else if (indent === '- ') node.relations.push(new Map());
    const fields = indent === undefined ? node.fields : node.relations.at(-1);
    if (!fields?.has(name.toUpperCase())) fields?.set(name.toUpperCase(), { value, start, end: start + value.length });
  }
  return node;
}

/** `**Relations**: KLN-1, KLN-2` names parents. */
function parentsOnLine(field: Field | undefined): Fields[] {
  if (!field) return [];
  return Array.from(field.value.matchAll(UID), ({ 0: value, index }) => {
    const start = field.start + index;
    return new Map([
      ['TYPE', { ...field, value: 'Parent' }],
      ['ID', { value, start, end: start + value.length }],
    ]);
  });
}

function itemOf(scan: Scan, heading: Omit<HeadingBlock, 'sectionEnd'>, end: number, code: readonly Span[]): Definition | undefined {
  const { fields, relations, hasProse } = nodeIn(scan.text, { start: heading.end, end }, code);
  const uid = fields.get('UID');
  if (!uid || uid.value.match(UID)?.[0] !== uid.value) return undefined;
  const attachments = readRelations(scan, [...parentsOnLine(fields.get('RELATIONS')), ...relations]);
  const statesSomething = heading.depth > 1 && (hasProse || fields.has('STATEMENT'));
  const needs = needsOfKind(fields.get('TYPE')?.value ?? (statesSomething ? 'REQUIREMENT' : 'SECTION'));
  const declared = { notation: NOTATION, ...(needs && { needs }), ...(attachments.length > 0 && { attachments }) };
  const definition = declare(namedBy(uid), heading.visibleText(), { start: heading.start, end }, declared);
  return isRetiredStatus(fields.get('STATUS')?.value) ? { ...definition, retired: true } : definition;
}

export function defineHeadings({ scan, markdown }: ParsedDocument): Definition[] {
  if (!markdown || !scan.text.includes('UID**:')) return [];
  const { fences } = markdown.blocks;
  const deep = Array.from(scan.text.matchAll(DEEP_HEADING), ({ index: start, 0: line, 1: marks = '', 2: title = '' }) => ({
    start,
    end: start + line.length,
    depth: marks.length,
    visibleText: () => title,
  }));
  const headings = [...markdown.blocks.headings, ...deep.filter(({ start }) => !spanAt(fences, start))].sort(byStart);
  const items = headings.flatMap(
    (heading, index) => itemOf(scan, heading, headings[index + 1]?.start ?? scan.text.length, fences) ?? [],
  );
  if (items.length > 0) readInlineLinks(scan, fences);
  return items;
}
