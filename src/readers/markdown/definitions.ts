// The places where Markdown defines an ID: headings, list items, paragraphs, rows and two kinds of fence.
import type * as Mdast from 'mdast';
import { isLegacyId } from '../../conventions/ids.js';
import { SHELL_LANGUAGES } from '../../conventions/languages.js';
import { countWhile, memoize } from '../../model/collections.js';
import type { Conventions } from '../../model/conventions.js';
import type { Definition, DefinitionForm, DefinitionKind } from '../../model/facts.js';
import type { Fence } from '../../model/outline.js';
import { lineEnd, matchAt, skip, type Span } from '../../model/text.js';
import { scenarioDefinitions } from '../gherkin.js';
import { definableKind, type Owner } from '../own-ids.js';
import {
  type Blocks,
  endOf,
  type HeadingBlock,
  nodeSpan,
  type ParagraphBlock,
  startOf,
  visibleText,
} from './blocks.js';
import { titleIn } from './titles.js';

const ANCHOR = String.raw`(?:<a [^>\n]{0,200}>(?:</a>)? *)?`;
const HEADING_OPENING = new RegExp(
  String.raw`#*[ \t]*${ANCHOR}[^\p{L}\p{N}\n]{0,12}(?:\d+(?:\.\d+)*[.)]? +[*_\x60[]*)?(?:Requirement:? +[*_\x60[]*)?`,
  'uy',
);
const LINE_OPENING = new RegExp(
  String.raw`[ \t>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+(\[[ xX]\][ \t]+)?)?${ANCHOR}([*_\x60~[]*)`,
  'y',
);
const CELL_OPENING = new RegExp(String.raw`[| \t]*${ANCHOR}[*_\x60~[]*`, 'y');
/** What follows the first ID of a list or range, which mentions IDs and defines none. */
const MORE_IDS =
  /[*_`]*(?:[ \t]*(?:[,/&+]|\.{2,3}|…|[-–~]|\b(?:and|to|through)\b)[ \t]*[*_`]*[A-Z]+[-.][A-Z0-9.-]*\d|(?:[-–/~…]|\.{2,3})\d)/y;
const STATEMENT_COLUMN = /requirement|description|statement/i;

const anyId = memoize((conventions: Conventions) => new RegExp(`(?<![\\w.-])${conventions.ids.source}`, 'gi'));

interface Source {
  text: string;
  /** The same text before look-alike marks were swapped, for titles. */
  written: string;
  owner: Owner;
}

interface Found extends Span {
  id: string;
  kind: DefinitionKind | 'foreign';
}

function idAt({ text, owner }: Source, start: number): Found | undefined {
  const id = owner.conventions.ids.read(text, start);
  const kind = id === undefined ? undefined : definableKind(id, owner);
  if (id === undefined || kind === undefined || matchAt(MORE_IDS, text, start + id.length)) return undefined;
  return { id, kind, start, end: start + id.length };
}

function define(
  { id, kind, start, end }: Found,
  form: DefinitionForm,
  title: string,
  from: number,
  to: number,
): Definition {
  return { id, kind: kind === 'foreign' ? 'element' : kind, form, title, start, end, from, to };
}

function fromHeading(source: Source, heading: HeadingBlock): Definition[] {
  const { text, written, owner } = source;
  const opening = skip(HEADING_OPENING, text, heading.start);
  const leading = idAt(source, opening);
  if (leading)
    return [
      define(leading, 'declaration', titleIn(written, leading.end, heading.end), heading.start, heading.sectionEnd),
    ];

  const line = text.slice(heading.start, Math.min(heading.end, heading.start + 2000));
  if (!/[-._]/.test(line)) return [];
  const mentions = [...line.matchAll(anyId(owner.conventions))];
  return mentions.flatMap(({ index }) => {
    const found = idAt(source, heading.start + index);
    const before = line.slice(0, index);
    if (!found || /@[\w-]+\W*$|\]\([^)]*$/.test(before)) return [];
    const bracketed =
      /[([][*`]*$/.test(before) && /^[*`]*[)\]]/.test(text.slice(found.end, found.end + 4)) && mentions.length === 1;
    const isKeyed = found.kind === 'key' || found.kind === 'rule';
    if (isKeyed ? !bracketed || !/^#*\s*Requirement\b/i.test(line) : found.kind !== 'element' && !bracketed) return [];
    const title = bracketed
      ? titleIn(written, opening, found.start).replace(/\s*[([]$/, '')
      : titleIn(written, opening, heading.end);
    return [
      {
        ...define(found, bracketed ? 'declaration' : 'listing', title, heading.start, heading.sectionEnd),
        aside: true,
      },
    ];
  });
}

function fromLine(source: Source, start: number, paragraph: ParagraphBlock): Definition | undefined {
  const { text, written } = source;
  const [opening = '', checkbox, marks = ''] = matchAt(LINE_OPENING, text, start) ?? [];
  const item = start === paragraph.start ? paragraph.opens : undefined;
  const bold = marks.includes('**') || marks.includes('__');
  const found = bold || item ? idAt(source, start + opening.length) : undefined;
  if (!found || found.kind === 'foreign') return undefined;
  if (found.kind === 'key' || found.kind === 'rule') {
    const labelled = matchAt(/[*_`]*:/y, text, found.end) !== null;
    const plainFormCounts = found.kind === 'rule' && labelled;
    // `**REQ-001** is the one that…` talks about a requirement.
    if (bold ? matchAt(/[*_`]+(?:'s)?,? \p{Ll}/uy, text, found.end) : !plainFormCounts) return undefined;
  }
  const title = titleIn(
    written,
    found.end,
    item || start === paragraph.start ? paragraph.end : lineEnd(text, found.end),
  );
  const ownLine =
    found.kind === 'rule' ? titleIn(written, found.end, Math.min(paragraph.end, lineEnd(text, found.end))) : title;
  // A paragraph outside a list runs on to the next definition or heading, which is settled later.
  return define(found, checkbox ? 'listing' : 'statement', ownLine, start, paragraph.item?.end ?? -1);
}

function fromParagraph(source: Source, paragraph: ParagraphBlock, into: Definition[]): void {
  for (let start = paragraph.start; start < paragraph.end; start = lineEnd(source.text, start) + 1) {
    const definition = fromLine(source, start, paragraph);
    if (definition) into.push(definition);
  }
}

function fromTable(source: Source, table: Mdast.Table, into: Definition[]): void {
  let statementColumn: number | undefined;
  for (const row of table.children.slice(1)) {
    const [first] = row.children;
    const found = first && idAt(source, skip(CELL_OPENING, source.text, startOf(row)));
    if (!found || found.kind === 'foreign' || found.end > endOf(first)) continue;
    const header = table.children[0]?.children ?? [];
    statementColumn ??= header.findIndex(
      (cell, index) => STATEMENT_COLUMN.test(visibleText(cell)) && (index > 0 || !/\bID\b/i.test(visibleText(cell))),
    );
    const isLegacyRow =
      source.owner.name !== undefined &&
      isLegacyId(found.id) &&
      header[0] !== undefined &&
      /\bID$/i.test(visibleText(header[0]));
    if ((found.kind === 'key' || found.kind === 'rule') && statementColumn < 0 && !isLegacyRow) continue;
    const cell = row.children[found.kind === 'key' ? Math.max(1, statementColumn) : 1];
    const title =
      titleIn(source.written, found.end, endOf(first)).replace(/\s*\|$/, '') ||
      (cell ? visibleText(cell).slice(0, 200) : '');
    const { start, end } = nodeSpan(row);
    into.push(define(found, 'listing', title, start, end));
  }
}

/** Definitions by the lines of a fence that `opening` matches. Each runs to the next. */
function fromFenceLines(
  source: Source,
  { code }: Fence,
  opening: RegExp,
  accepts: (found: Found) => boolean,
): Definition[] {
  const definitions: Definition[] = [];
  for (let start = code.start; start < code.end; start = lineEnd(source.text, start) + 1) {
    const found = matchAt(opening, source.text, start) && idAt(source, opening.lastIndex);
    if (!found || !accepts(found)) continue;
    const previous = definitions.at(-1);
    if (previous) previous.to = start;
    definitions.push(
      define(found, 'statement', titleIn(source.written, found.end, lineEnd(source.text, found.end)), start, code.end),
    );
  }
  return definitions;
}

function fromFence(source: Source, fence: Fence): Definition[] {
  const { layer } = source.owner;
  if (fence.language === 'yaml' || fence.language === 'yml') {
    return fromFenceLines(
      source,
      fence,
      /[ \t]*(?:- +)?/y,
      ({ kind, end }) => kind === 'rule' && source.text[end] === ':',
    );
  }
  if (layer === 'IPLAN' && SHELL_LANGUAGES.has(fence.language)) {
    return fromFenceLines(
      source,
      fence,
      /[ \t]*#+[ \t]*/y,
      ({ kind, id }) => kind === 'element' || kind === 'malformed' || /^(?:CMD|STEP)-/.test(id),
    );
  }
  return layer === 'BDD' && fence.language === 'gherkin'
    ? scenarioDefinitions(source.text, fence.code, source.owner)
    : [];
}

function closeParagraphBodies(definitions: readonly Definition[], blocks: Blocks, length: number): void {
  let next = length;
  for (const definition of definitions.toReversed()) {
    if (definition.to < 0) {
      const heading = blocks.headings[countWhile(blocks.headings, (each) => each.start <= definition.from)];
      definition.to = Math.min(next, heading?.start ?? length);
      next = definition.from;
    } else if (definition.kind !== 'rule') next = definition.from;
  }
}

/** In order of position. */
export function readDefinitions(blocks: Blocks, text: string, written: string, owner: Owner): Definition[] {
  const source = { text, written, owner };
  const definitions = [
    ...blocks.headings.flatMap((heading) => fromHeading(source, heading)),
    ...blocks.fences.flatMap((fence) => fromFence(source, fence)),
  ];
  for (const paragraph of blocks.paragraphs) fromParagraph(source, paragraph, definitions);
  for (const table of blocks.tables) fromTable(source, table, definitions);
  definitions.sort((a, b) => a.start - b.start);
  closeParagraphBodies(definitions, blocks, text.length);
  return definitions;
}
