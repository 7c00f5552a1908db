// Draws business rules and formulas out of the sentences of requirements.
import { familyOf, ruleLinesOf } from '../../conventions/business-rules/fields.js';
import { rulesOf } from '../../conventions/business-rules/generator-input.js';
import { memoize, partitionPoint } from '../../model/collections.js';
import { ownExtentsOf } from '../../model/extents.js';
import type { Outline } from '../../model/outline.js';
import { isMarkdown, type Item, type Project } from '../../model/project.js';
import { type Span, textOf } from '../../model/text.js';
import { oneLine } from '../../model/words.js';
import { whyRefused } from '../pieces.js';
import { type Draft, readSentence } from './sentence.js';

export interface Suggestion {
  item: Item;
  id: string;
  /** Its Markdown, at the margin. */
  lines: string[];
}

export interface Doubt {
  item: Item;
  sentence: string;
  reason: string;
}

const LONGEST_SENTENCE = 400;

const rowsOf = memoize(({ tables }: Outline) => tables.flatMap(({ rows }) => rows));

/** `blocks` are in order of position. */
function endingIn<T extends Span>(blocks: readonly T[], span: Span): T[] {
  const upTo = (offset: number): number => partitionPoint(blocks, ({ end }) => end <= offset);
  return blocks.slice(upTo(span.start), upTo(span.end));
}

/** A heading that obliges counts, as does a table's cell. */
function sentencesOf(project: Project, item: Item): string[] {
  const { file, id } = item;
  const outline = project.surroundings.outlineOf(file.path);
  const spans = ownExtentsOf(project, item).flatMap((extent) => (extent.file === file ? extent.spans : []));
  const own = <T extends Span>(all: readonly T[] = []): T[] => spans.flatMap((span) => endingIn(all, span));
  const blocks = [
    ...own(outline?.headings).map(({ text }) => text),
    ...own(outline?.paragraphs).map((span) => textOf(file.text, span)),
    ...own(outline && rowsOf(outline)).flatMap(({ cells }) => cells),
  ];
  return blocks.flatMap((block) => {
    const plain = oneLine(block.replace(/\*\*|^\s*>/gm, '')).replace(/^(?:[-*+]|\d+\.) (?:\[.\] )?/, '');
    const said = (plain.startsWith(id) ? plain.slice(id.length) : plain).replace(/^[\s:.)—–-]+/, '');
    return said
      .replace(/^(?:(?:description|statement|requirement):|r\[\S+\]) /i, '')
      .split(/(?<=[.!?]) (?=[\p{Lu}`])/u)
      .filter(({ length }) => length <= LONGEST_SENTENCE);
  });
}

const fieldsOf = ({ lines }: Draft): Parameters<typeof whyRefused>[1] =>
  lines.map(([name, value]) => ({ name: name.toLowerCase(), value, lines: [] }));

export function suggestFor(project: Project, item: Item): { suggestions: Suggestion[]; doubts: Doubt[] } {
  const [suggestions, doubts]: [Suggestion[], Doubt[]] = [[], []];
  if (!isMarkdown(item.file)) return { suggestions, doubts };
  const rules = rulesOf(project, item);
  const held = rules.map(ruleLinesOf);
  const quoted = new Set(held.flat().map(({ value, lines }) => [value, ...lines].join(' ')));
  const lastOf = (family: string): number =>
    Math.max(0, ...rules.filter((rule) => familyOf(rule) === family).map(({ id }) => Number(/\d*$/.exec(id)?.[0])));
  const last = { BR: lastOf('BR'), F: lastOf('F') };
  for (const sentence of new Set(sentencesOf(project, item))) {
    const reading = quoted.has(`"${sentence}"`) ? undefined : readSentence(sentence);
    if (!reading) continue;
    if ('doubt' in reading) {
      doubts.push({ item, sentence, reason: reading.doubt });
      continue;
    }
    const fields = fieldsOf(reading);
    const isWritten = held.some((lines) =>
      fields.every(({ name, value }) => lines.some((line) => line.name === name && line.value === value)),
    );
    if (isWritten) continue;
    if (whyRefused(reading.family, fields) !== undefined) {
      doubts.push({ item, sentence, reason: 'its values are not plain' });
      continue;
    }
    const id = `${reading.family}-${String(++last[reading.family]).padStart(3, '0')}`;
    const lines = [...reading.lines, ['Source', `"${sentence}"`]].map(([name, value]) => `  - ${name}: ${value}`);
    suggestions.push({ item, id, lines: [`- ${id}: ${reading.title}`, ...lines] });
  }
  return { suggestions, doubts };
}
