import type { ImpactSummary, ImpactTree, Step } from '../analysis/impact.js';
import { groupBy } from '../model/collections.js';
import { count, shorten } from '../model/words.js';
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

export function impactText(trees: readonly ImpactTree[], { affected, tests }: ImpactSummary, paint: Paint): string {
  const blocks = trees.map(({ id, root, above, inheritsAbove, below }) => {
    const head = root ? describe(root, paint) : `${paint('bold', printable(id))}  (removed)`;
    return `${head}\n${above.length > 0 ? `  Above${inheritsAbove ? ", by its document's tags" : ''}:\n${branches(above, paint)}` : ''}  Below:${below.length > 0 ? `\n${branches(below, paint)}` : ' nothing\n'}\n`;
  });
  return `${blocks.join('')}${count(trees.length, 'ID')}: ${count(affected.length, 'place')} affected, in reach of ${count(tests.length, 'test file')}.\n`;
}
