// The lettered clauses below a keyed requirement.
import type { Blocks } from '../../formats/markdown/blocks.js';
import { titleIn } from '../../formats/markdown/titles.js';
import { MODAL_VERB } from '../../formats/words.js';
import type { Definition } from '../../model/facts.js';
import { isBareNumber } from '../../model/id-lists.js';
import { enclosing, likeliestParent } from '../../model/nesting.js';
import { byStart, lineEnd, matchAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';

const CLAUSE = /([ \t>]*(?:[-*+][ \t]+)?[*_]*)([A-Z])[.)][*_]*[ \t]+/y;

/** A lettered list of options or steps obliges nobody, unless the line above it calls them assertions. */
function areClauses(list: readonly Definition[], text: string): boolean {
  const from = list[0]?.from ?? 0;
  const lineAbove =
    text
      .slice(Math.max(0, from - 120), from)
      .trimEnd()
      .split('\n')
      .at(-1) ?? '';
  return (
    /^[#*\s]*(?:assertions|clauses)[*:\s]*$/i.test(lineAbove) ||
    list.some((clause) => MODAL_VERB.test(text.slice(clause.from, clause.to)))
  );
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
      const match = matchAt(CLAUSE, text, from);
      const parent = match && likeliestParent(round(from));
      if (!parent) continue;
      const [whole, opening = '', letter = ''] = match;
      const siblings = clauses.get(parent) ?? [];
      const previous = siblings.at(-1);
      if (previous && letter <= previous.id.slice(-1)) continue;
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
        ...(parent.hasOwnPrefix && { hasOwnPrefix: true }),
        from,
        to: paragraph.opens?.end ?? paragraph.end,
      });
      clauses.set(parent, siblings);
    }
  }
  for (const [parent, siblings] of clauses) if (!areClauses(siblings, text)) clauses.delete(parent);
  return clauses;
}

export function withClauses(definitions: Definition[], { page, scan, written }: ParsedDocument): Definition[] {
  const requirements = definitions.filter(
    ({ kind, perParent, id, declared }) => kind === 'key' && !declared && !perParent && !isBareNumber(id),
  );
  if (!page || requirements.length === 0) return definitions;
  const clauses = [...readClauses(page.blocks, scan.text, written, requirements).values()].flat();
  return clauses.length === 0 ? definitions : [...definitions, ...clauses].sort(byStart);
}
