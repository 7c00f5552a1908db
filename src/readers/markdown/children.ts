// What hangs below a keyed requirement: its lettered clauses and its business rules.
import { MODAL_VERB } from '../../conventions/keywords.js';
import type { Definition } from '../../model/facts.js';
import { lineEnd, matchAt } from '../../model/text.js';
import type { Blocks } from './blocks.js';
import { titleIn } from './titles.js';

const CLAUSE = /([ \t>]*(?:[-*+][ \t]+)?[*_]*)([A-Z])[.)][*_]*[ \t]+/y;

/** Walks forward through definitions, and says which of them hold an offset. */
function enclosing(definitions: readonly Definition[]): (offset: number) => readonly Definition[] {
  const open: Definition[] = [];
  let next = 0;
  const closeBefore = (offset: number): void => {
    while ((open.at(-1)?.to ?? Infinity) <= offset) open.pop();
  };
  return (offset) => {
    for (let definition; (definition = definitions[next]) && definition.start < offset; next++) {
      closeBefore(definition.from);
      open.push(definition);
    }
    closeBefore(offset);
    return open;
  };
}

function readClauses(
  blocks: Blocks,
  text: string,
  written: string,
  requirements: readonly Definition[],
): Map<Definition, Definition[]> {
  const clauses = new Map<Definition, Definition[]>();
  const round = enclosing(requirements);
  for (const paragraph of blocks.paragraphs) {
    for (let from = paragraph.start; from < paragraph.end; from = lineEnd(text, from) + 1) {
      const [whole, opening = '', letter = ''] = matchAt(CLAUSE, text, from) ?? [];
      const parent = whole && round(from).at(-1);
      if (!whole || !parent) continue;
      const siblings = clauses.get(parent) ?? [];
      const previous = siblings.at(-1);
      if (previous ? letter <= previous.id.slice(-1) : letter !== 'A') continue;
      if (previous) previous.to = Math.min(previous.to, from);
      const start = from + opening.length;
      const title = titleIn(written, from + whole.length, lineEnd(text, from));
      siblings.push({
        id: `${parent.id}-${letter}`,
        kind: 'key',
        form: 'statement',
        title,
        start,
        end: start + 1,
        from,
        to: paragraph.opens?.end ?? paragraph.end,
      });
      clauses.set(parent, siblings);
    }
  }
  // A lettered list of options or steps obliges nobody.
  for (const [parent, siblings] of clauses) {
    if (!siblings.some((clause) => MODAL_VERB.test(text.slice(clause.from, clause.to)))) clauses.delete(parent);
  }
  return clauses;
}

/** Adds the clauses, and points each clause and business rule at its requirement. */
export function withChildren(definitions: Definition[], blocks: Blocks, text: string, written: string): Definition[] {
  if (definitions.every((definition) => definition.kind === 'element')) return definitions;
  const parents = new Map<Definition, Definition>();
  const keyed = definitions.filter((definition) => definition.kind === 'key');
  for (const [parent, clauses] of readClauses(blocks, text, written, keyed))
    for (const clause of clauses) parents.set(clause, parent);
  const all = [...definitions, ...parents.keys()].sort((a, b) => a.start - b.start);

  const round = enclosing(definitions.filter((definition) => definition.kind !== 'rule'));
  for (const rule of definitions.filter((definition) => definition.kind === 'rule')) {
    const parent = round(rule.start).at(-1);
    if (parent) parents.set(rule, parent);
  }
  const indexes = new Map(all.map((definition, index) => [definition, index]));
  for (const [child, parent] of parents) child.parent = indexes.get(parent);
  return all;
}
