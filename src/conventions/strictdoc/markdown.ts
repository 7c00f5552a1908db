// StrictDoc's Markdown format: a heading, and below it lines such as `**UID**: KLN-1`.
import type { Scan } from '../../formats/ids/scan.js';
import type { HeadingBlock } from '../../formats/markdown/blocks.js';
import type { Definition } from '../../model/facts.js';
import { byStart, linesOf, skip, type Span, spanAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { declare, isRetiredStatus, needsOfKind } from '../declared.js';
import { anchorsIn, declarationOf } from './define.js';
import { type Field, type Fields } from './nodes.js';
import { namedBy, readInlineLinks, readRelations } from './relations.js';

const FIELD = /^(- | {2})?\*\*(\w[\w -]{0,40})\*\*: *`?/;
const UID = /[\w./:-]+/g;
/** Markdown stops at six marks, and StrictDoc does not. */
const DEEP_HEADING = /^(#{7,}) +(.*)/gm;

type NodeStart = Omit<HeadingBlock, 'sectionEnd'>;

interface MarkdownNode {
  fields: Fields;
  relations: Fields[];
  /** Words outside any field are the statement. */
  prose?: string;
}

function nodeIn(text: string, body: Span, code: readonly Span[]): MarkdownNode {
  const node: MarkdownNode = { fields: new Map(), relations: [] };
  let inRelations = false;
  for (const line of linesOf(text, body).filter((each) => /\S/.test(each.text))) {
    const [opening = '', indent, name] = (!spanAt(code, line.start) && FIELD.exec(line.text)) || [];
    if (name === undefined || (indent !== undefined && !inRelations)) {
      node.prose ??= line.text;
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

/** A further node under one heading opens with its type, after a blank line. */
const NEXT_NODE = /\n\n(?=\*\*Type\*\*:)/gi;

function itemOf(scan: Scan, heading: NodeStart, end: number, code: readonly Span[]): Definition | undefined {
  const { fields, relations, prose } = nodeIn(scan.text, { start: heading.end, end }, code);
  const uid = fields.get('UID');
  if (!uid && fields.has('MID') && prose && heading.depth > 1 && !needsOfKind(fields.get('TYPE')?.value ?? ''))
    scan.unnamed++;
  if (!uid || uid.value.match(UID)?.[0] !== uid.value) return undefined;
  const attachments = readRelations(scan, [...parentsOnLine(fields.get('RELATIONS')), ...relations]);
  const statesSomething = heading.depth > 1 && (prose !== undefined || fields.has('STATEMENT'));
  const needs = needsOfKind(fields.get('TYPE')?.value ?? (statesSomething ? 'REQUIREMENT' : 'SECTION'));
  const title = heading.visibleText() || (fields.get('TITLE')?.value ?? prose ?? '');
  const definition = declare(
    namedBy(uid),
    title,
    { start: heading.start, end },
    declarationOf(fields, needs, attachments),
  );
  return isRetiredStatus(fields.get('STATUS')?.value) ? { ...definition, retired: true } : definition;
}

export function defineHeadings({ scan, markdown }: ParsedDocument): Definition[] {
  if (!markdown || !scan.text.includes('UID**:')) return [];
  const { fences } = markdown.blocks;
  const deep = Array.from(
    scan.text.matchAll(DEEP_HEADING),
    ({ index: start, 0: line, 1: marks = '', 2: title = '' }) => ({
      start,
      end: start + line.length,
      depth: marks.length,
      visibleText: () => title,
    }),
  );
  const titled = [...markdown.blocks.headings, ...deep.filter(({ start }) => !spanAt(fences, start))];
  const belowTitle = new Set(titled.map(({ end }) => skip(/\s*/y, scan.text, end)));
  const untitled = Array.from(scan.text.matchAll(NEXT_NODE), ({ index }) => index + 2)
    .filter((start) => !belowTitle.has(start) && !spanAt(fences, start))
    .map((start): NodeStart => ({ start, end: start, depth: 2, visibleText: () => '' }));
  const headings = [...titled, ...untitled].sort(byStart);
  const items = headings.flatMap(
    (heading, index) => itemOf(scan, heading, headings[index + 1]?.start ?? scan.text.length, fences) ?? [],
  );
  if (items.length === 0) return [];
  readInlineLinks(scan, fences);
  return [...items, ...anchorsIn(scan.text).filter(({ start }) => !spanAt(fences, start))];
}
