// The lettered clauses below a keyed requirement.
import type { Blocks } from '../../formats/markdown/blocks.js';
import { titleIn } from '../../formats/markdown/titles.js';
import { MODAL_VERB } from '../../formats/words.js';
import type { Definition } from '../../model/facts.js';
import { isBareNumber } from '../../model/id-lists.js';
import { enclosing } from '../../model/nesting.js';
import { byStart, lineEnd, matchAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';

const CLAUSE = /([ \t>]*(?:[-*+][ \t]+)?[*_]*)([A-Z])[.)][*_]*[ \t]+/y;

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
        parent: parent.start,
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

export function withClauses(definitions: Definition[], { markdown, scan, written }: ParsedDocument): Definition[] {
  const requirements = definitions.filter(
    ({ kind, perParent, id }) => kind === 'key' && !perParent && !isBareNumber(id),
  );
  if (!markdown || requirements.length === 0) return definitions;
  const clauses = [...readClauses(markdown.blocks, scan.text, written, requirements).values()].flat();
  return [...definitions, ...clauses].sort(byStart);
}
