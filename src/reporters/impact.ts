import type { ImpactSummary, ImpactTree, Step } from '../analysis/impact.js';
import type { Touched, TouchingPlace } from '../analysis/touched.js';
import { groupBy } from '../model/collections.js';
import { count, listOf, shorten } from '../model/words.js';
import { type Paint, printable } from './terminal.js';

/** Past this depth a tree is no longer indented, or a long chain would print a square. */
const DEEPEST_INDENT = 30 * 3;

function describe({ id, kind, label, file, line }: Step, paint: Paint): string {
  const name = kind === 'item' ? paint('bold', printable(id)) : kind;
  return [name, printable(shorten(label, 60)), paint('dim', printable(`${file}:${line}`))].filter(Boolean).join('  ');
}

/** An element that is reached only through its document's tags, and leads nowhere, is left to the document's line. */
function branches(steps: readonly Step[], paint: Paint): string {
  const leadsOn = new Set(steps.map(({ parent }) => parent));
  const children = groupBy(
    [...steps.entries()].filter(([index, step]) => !step.inherited || leadsOn.has(index)),
    ([, step]) => step.parent,
  );
  const indents = new Map([[-1, '  ']]);
  const lines = steps.flatMap((step, index) => {
    const siblings = children.get(step.parent) ?? [];
    if (step.inherited && !leadsOn.has(index)) return [];
    const [indent = '', isLast] = [indents.get(step.parent), siblings.at(-1)?.[0] === index];
    indents.set(index, (indent + (isLast ? '   ' : '│  ')).slice(0, DEEPEST_INDENT));
    return [`${indent}${isLast ? '└─' : '├─'} ${describe(step, paint)}\n`];
  });
  return lines.join('');
}

export const touchText = ({ file, line, symbol, removed, moved, through }: TouchingPlace): string =>
  [
    symbol,
    `${file}:${line}`,
    removed && '(removed)',
    moved && '(moved)',
    through && `(through ${through.name} in ${through.file})`,
  ]
    .filter(Boolean)
    .join(' ');

function touchedBlock({ id, title, file, line, by }: Touched, paint: Paint): string {
  const head = describe({ id, kind: 'item', label: title, file, line, parent: -1 }, paint);
  return `${head}\n${by.map((place) => `  In ${place.kind === 'test' ? 'a test' : 'code'}: ${printable(touchText(place))}\n`).join('')}\n`;
}

export const untracedNote = (untraced: readonly string[]): string =>
  `no tag accounts for ${count(untraced.length, 'source file')}, so no test is chosen for ${untraced.length > 1 ? 'them' : 'it'}: ${printable(listOf(untraced, 5))}.`;

export function impactText(
  trees: readonly ImpactTree[],
  { affected, touched, untraced, tests }: ImpactSummary,
  paint: Paint,
): string {
  const blocks = trees.map(({ id, root, above, inheritsAbove, below }) => {
    const head = root ? describe(root, paint) : `${paint('bold', printable(id))}  (removed)`;
    return `${head}\n${above.length > 0 ? `  Above${inheritsAbove ? ", by its document's tags" : ''}:\n${branches(above, paint)}` : ''}  Below:${below.length > 0 ? `\n${branches(below, paint)}` : ' nothing\n'}\n`;
  });
  const note = untraced.length > 0 ? `${paint('yellow', 'Note:')} ${untracedNote(untraced)}\n` : '';
  const totals = [
    ...(trees.length > 0 || touched.length === 0
      ? [`${count(trees.length, 'ID')}: ${count(affected.length, 'place')} affected`]
      : []),
    ...(touched.length > 0 ? [`${count(touched.length, 'ID')} touched by code or tests`] : []),
  ];
  const verdict = `${totals.join('; ')}, in reach of ${count(tests.length, 'test file')}.\n`;
  // A tree shows its own tests, and a touched ID has no tree.
  const testList = touched.length > 0 && tests.length > 0 ? `Tests in reach: ${printable(listOf(tests, 10))}\n` : '';
  return [...blocks, ...touched.map((each) => touchedBlock(each, paint)), testList, note, verdict].join('');
}
