// Turns a site, or the lines of a fence, into definitions.
import { partitionPoint } from '../../model/collections.js';
import type { Definition, DefinitionForm, DefinitionKind } from '../../model/facts.js';
import type { Fence } from '../../model/outline.js';
import { lineEnd, matchAt } from '../../model/text.js';
import type { Scan } from '../ids/scan.js';
import { type Blocks, visibleText } from './blocks.js';
import { loneIdAt, OPEN_END, type Site } from './sites.js';
import { titleIn } from './titles.js';

const STATEMENT_COLUMN = /requirement|description|statement/i;

/** The column that says what each row's ID stands for, or -1. */
export const statementColumn = (header: readonly string[]): number =>
  header.findIndex((cell, index) => STATEMENT_COLUMN.test(cell) && (index > 0 || !/\bID\b/i.test(cell)));

/** Whether a site has a form in which people define IDs of their own. */
export function isDefiningForm({ kind, from, end, bold, bracketed, row }: Site, text: string): boolean {
  if (kind === 'inHeading') return bracketed === true && matchAt(/#*\s*Requirement\b/iy, text, from) !== null;
  if (row) return statementColumn(row.header()) >= 0;
  // `**REQ-001** is the one that…` talks about a requirement.
  return kind === 'heading' || (bold === true && !matchAt(/[*_`]+(?:'s)?,? \p{Ll}/uy, text, end));
}

function formOf({ kind, checkbox, bracketed }: Site): DefinitionForm {
  if (kind === 'heading' || bracketed) return 'declaration';
  return kind === 'inHeading' || kind === 'row' || checkbox ? 'listing' : 'statement';
}

function titleOf({ title, end, titleEnd, row }: Site, kind: DefinitionKind, written: string): string {
  const following = title ?? titleIn(written, end, titleEnd);
  if (!row) return following;
  const cell = row.cells[kind === 'key' ? Math.max(1, statementColumn(row.header())) : 1];
  return following.replace(/\s*\|$/, '') || (cell ? visibleText(cell).slice(0, 200) : '');
}

export function definitionAt(site: Site, kind: DefinitionKind, written: string): Definition {
  const { id, start, end, from, to } = site;
  const definition = { id, kind, form: formOf(site), title: titleOf(site, kind, written), start, end, from, to };
  return site.kind === 'inHeading' ? { ...definition, aside: true } : definition;
}

/** Definitions by the lines of a fence that `opening` matches. Each runs to the next. */
export function definitionsInFence(
  { scan, written }: { scan: Scan; written: string },
  { code }: Fence,
  opening: RegExp,
  kindOf: (id: string, end: number) => DefinitionKind | undefined,
): Definition[] {
  const definitions: Definition[] = [];
  for (let from = code.start; from < code.end; from = lineEnd(scan.text, from) + 1) {
    const named = matchAt(opening, scan.text, from) && loneIdAt(scan, opening.lastIndex);
    const kind = named && kindOf(named.id, named.end);
    if (!named || !kind) continue;
    const previous = definitions.at(-1);
    if (previous) previous.to = from;
    const titleEnd = lineEnd(scan.text, named.end);
    definitions.push(definitionAt({ ...named, kind: 'line', from, to: code.end, titleEnd }, kind, written));
  }
  return definitions;
}

/** Ends each paragraph's definition at the next definition or heading. */
export function closeExtents(definitions: readonly Definition[], { headings }: Blocks, length: number): void {
  let next = length;
  for (const definition of definitions.toReversed()) {
    const isOpen = definition.to === OPEN_END;
    if (isOpen) {
      const heading = headings[partitionPoint(headings, (each) => each.start <= definition.from)];
      definition.to = Math.min(next, heading?.start ?? length);
    }
    if (isOpen || !definition.perParent) next = definition.from;
  }
}
