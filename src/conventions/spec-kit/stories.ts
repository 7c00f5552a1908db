// `### User Story 1 - Add items` is cited as `US1`. It resolves, and needs no coverage.
import { titleIn } from '../../formats/markdown/titles.js';
import { partitionPoint } from '../../model/collections.js';
import type { Definition } from '../../model/facts.js';
import { byStart, matchAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { definitionOf } from '../declared.js';

const STORY = /(#{2,4} +)(User Story (\d{1,2}))(?![\w.])/y;

export function withStories(others: Definition[], { role, markdown, scan, written }: ParsedDocument): Definition[] {
  if (role.spec !== 'spec-kit' || !markdown || others.some(({ id }) => /^US\d/.test(id))) return others;
  const stories = markdown.blocks.headings.flatMap((heading): Definition[] => {
    const [, marks = '', label = '', number] = matchAt(STORY, scan.text, heading.start) ?? [];
    if (number === undefined) return [];
    const start = heading.start + marks.length;
    const end = start + label.length;
    // What is defined under a story is no part of it.
    const next = others[partitionPoint(others, ({ start: at }) => at < heading.start)]?.from ?? Infinity;
    const extent = { start: heading.start, end: Math.min(heading.sectionEnd, next) };
    const story = definitionOf({ id: `US${Number(number)}`, start, end }, titleIn(written, end, heading.end), extent);
    return next === heading.start ? [] : [{ ...story, markedAs: 'note', headings: [heading.visibleText().trim()] }];
  });
  return stories.length > 0 ? [...others, ...stories].sort(byStart) : others;
}
