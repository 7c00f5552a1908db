import { anyOf, sequence } from '../../src/model/patterns.js';
import type { Rule } from '../../src/model/rule.js';
import { lineEnd, type Span, textOf } from '../../src/model/text.js';
import { firstFew } from '../templates/first-few.js';
import { outlineOf } from '../templates/sections.js';

const TOP = /[┌╔╭┏][─═━][^┌╔╭┏\n]{0,400}[┐╗╮┓]/;
const BOTTOM = /[└╚╰┗][─═━][^└╚╰┗\n]{0,400}[┘╝╯┛]/;
/** `+----+--v--+` */
const PLAIN = /\+[-=]{2,400}(?:[+v^][-=]{1,400}){0,40}\+/;
/** A box's edge has two corners. A folder tree's branch has one. */
const EDGE = sequence([anyOf(TOP, BOTTOM, PLAIN)], 'g');
const ARROW = /[-=]>|<[-=]|[→←↑↓▶◀▲▼►◄]|^[ |│]*[v^][ |│v^]*$/m;

/** Mermaid cannot draw a screen. */
const SCREEN = sequence(
  [/\b/, anyOf('wire-?frame|mock-?up|screen|dashboard|panel', '(?:page|UI|form) layout'), /s?\b/],
  'i',
);

function isDrawing(text: string): boolean {
  const edges = text.match(EDGE) ?? [];
  if (edges.length < 2 || !/[|│║┃]/.test(text)) return false;
  // A grid whose every edge is split into columns is a table, such as a program prints.
  const isTable = edges.every((edge) => edge.length === edges[0]?.length && /[+┬┴╦╩╤╧]/.test(edge.slice(1, -1)));
  return !isTable || ARROW.test(text);
}

export const textDiagram: Rule = {
  name: 'text-diagram',
  description: 'A diagram is drawn with characters, not in Mermaid',
  level: 'warn',
  template: true,
  diagrams: true,
  check({ project, file, report }) {
    const { fences, paragraphs, headings } = outlineOf(project, file);
    const isWireframe = ({ start }: Span): boolean => {
      const leadIn = file.text
        .slice(Math.max(0, start - 200), start)
        .trimEnd()
        .split('\n')
        .at(-1);
      return SCREEN.test(`${headings.findLast((heading) => heading.start < start)?.text} ${leadIn}`);
    };
    const blocks = [
      ...fences.filter(({ language }) => /^(?:|text|txt|plain(?:text)?|ascii|diagram)$/.test(language)),
      ...paragraphs,
    ];
    const drawings = blocks
      .filter((block) => isDrawing(textOf(file.text, block)) && !isWireframe(block))
      .sort((a, b) => a.start - b.start);
    const message = 'These boxes are drawn in text, which is hard to keep true. Draw them in a Mermaid block.';
    firstFew(
      drawings.map(({ start }) => ({ at: { start, end: lineEnd(file.text, start) }, subject: 'boxes', message })),
    ).forEach(report);
  },
};
