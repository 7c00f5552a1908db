// The acceptance criteria of a story. They are numbered anew in each, and need no coverage of their own.
import type { Region } from '../../formats/ids/scan.js';
import type { Blocks } from '../../formats/markdown/blocks.js';
import { titleIn } from '../../formats/markdown/titles.js';
import type { Definition } from '../../model/facts.js';
import { sequence } from '../../model/patterns.js';
import { linesOf, type Span, spanAt } from '../../model/text.js';
import { twoDigits } from '../../model/words.js';
import type { ParsedDocument } from '../convention.js';
import { declare, namedAt } from '../declared.js';
import { NOTATION } from './paths.js';

const SECTION = /accept|criteri|crit[èé]r|^ACs?\b|验收|驗收|受け?入|인수|критери/i;
/** `**AC1: …`, `### AC-2`, `1. **AC #3**`, `| AC4 |` */
const LABELLED = sequence([
  /^([ \t>|#]*(?:[-*+] +|\d+\. +)?(?:\[.\] +)?[*_[]*)/,
  /(AC[ #-]{0,2}(\d{1,2}))(?![\w-]|\.\d)/,
]);
const NUMBERED = /^((?:#+ +)?[*_]*)((\d{1,2}))[.)][*_]* /;

function criterionOf({ role }: ParsedDocument, number: number, at: Span, title: string, extent: Span): Definition {
  const aliases = [`AC-${number}`, `AC-${twoDigits(number)}`, `AC${twoDigits(number)}`];
  const declared = { notation: NOTATION, scope: role.scope, aliases, needs: [] };
  // A review of a story may be named like the story itself.
  return { ...declare({ ...at, id: `AC${number}` }, title, extent, declared), origin: 'past' };
}

function criteriaIn(document: ParsedDocument, section: Span, fences: readonly Span[]): Definition[] {
  const lines = linesOf(document.scan.text, section).filter(({ start }) => !spanAt(fences, start));
  const pattern = lines.some(({ text }) => LABELLED.test(text)) ? LABELLED : NUMBERED;
  const criteria = new Map<number, Definition>();
  let previous: Definition | undefined;
  for (const line of lines) {
    const [, opening = '', label = '', digits] = pattern.exec(line.text) ?? [];
    const number = Number(digits);
    if (digits === undefined || criteria.has(number)) continue;
    if (previous) previous.to = line.start;
    const at = namedAt(label, line.start + opening.length);
    const title = titleIn(document.written, at.end, line.end);
    previous = criterionOf(document, number, at, title, { start: line.start, end: section.end });
    criteria.set(number, previous);
  }
  return [...criteria.values()];
}

const LABEL = /^\*\*Acceptance Criteria:?\*\*:?[ \t]*$/im;

/** A story's spec has a bold label and plain bullets, which go by their order. */
function bulletsOf(document: ParsedDocument, { paragraphs }: Blocks): Definition[] {
  const label = LABEL.exec(document.scan.text);
  const items = label
    ? paragraphs.flatMap(({ start, opens }) => (start > label.index && opens?.depth === 1 ? opens : []))
    : [];
  return items
    .filter(({ list }) => list === items[0]?.list)
    .map((item, index) => {
      const at = { start: item.start, end: item.start + 1 };
      return criterionOf(document, index + 1, at, titleIn(document.written, at.end, item.end), item);
    });
}

export function defineCriteria(document: ParsedDocument): Definition[] {
  const { role, markdown } = document;
  if (role.notation !== NOTATION || !markdown) return [];
  const { headings, fences } = markdown.blocks;
  const heading = headings.find(({ depth, visibleText }) => depth > 1 && SECTION.test(visibleText()));
  return heading
    ? criteriaIn(document, { start: heading.end, end: heading.sectionEnd }, fences)
    : bulletsOf(document, markdown.blocks);
}

/** `AC #4`, `AC 4`, and the `AC4` of a test's number `[P1-AC4-002]`. A plain `AC4` is read as any ID is. */
const CITED = /\bAC(?: ?#| )(\d{1,2})(?![\w.-]*\d)|(?<=\bP\d-)AC(\d{1,2})(?=-\d)/g;

export function readCriterionTags({ scan, text, base, kind }: Region): void {
  if (kind === 'document' || kind === 'name' || !text.includes('AC')) return;
  for (const { 0: whole, 1: spaced, 2: joined, index } of text.matchAll(CITED)) {
    const { start, end } = namedAt(whole, base + index);
    const id = `AC${Number(spaced ?? joined)}`;
    scan.tags.push({ kind: kind === 'title' ? 'cites' : 'mention', id, at: start, start, end, bare: true });
  }
}
