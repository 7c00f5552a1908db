// Turns a site, or the lines of a fence, into definitions.
import { partitionPoint } from '../../model/collections.js';
import type { Definition, DefinitionForm, DefinitionKind } from '../../model/facts.js';
import type { Fence } from '../../model/outline.js';
import { lineEnd, matchAt, skip } from '../../model/text.js';
import type { Scan } from '../ids/scan.js';
import { STATEMENT_COLUMN } from '../words.js';
import type { Blocks } from './blocks.js';
import { loneIdAt, OPEN_END, type Site } from './sites.js';
import { titleIn } from './titles.js';

/** `Related requirements`, `Satisfied by (requirement IDs)` */
const LINK_COLUMN = /^(?:related|linked|parent|[a-z]+ed (?:by|from|to)|traces? to)\b/i;
const CLOSING = String.raw`(?:[*_\x60~\]】]|\\\]|<\/(?:b|strong|code|a)>)*`;
const BRACKETS = String.raw`(?: ?[*_]*(?:\([^()\n]{0,120}\)|\x60?\[[^\]\n]{0,120}\]\x60?)){0,3}`;
/** `**: `, ` (Must). `, ` — ` */
const PUNCTUATED = new RegExp(
  String.raw`${CLOSING}${BRACKETS}${CLOSING}(?: ?:|\\?[.)](?=[\s*_])| *[–—|·]| +--? )`,
  'y',
);
const GOES_ON_AS_SENTENCE = new RegExp(String.raw`${CLOSING}${BRACKETS}${CLOSING}(?:'s)?,? \p{Ll}`, 'uy');
const OPENS_TEXT = new RegExp(String.raw`${CLOSING}${BRACKETS}${CLOSING} +[*_]*[\p{Lu}\p{Lo}]`, 'uy');
/** ``[FR-1] `Bell` shall ring``: the brackets set the ID off, so its text may open with anything but a sentence's rest. */
const LABELS_TEXT = /\\?\] +[^\sa-z]/y;
const BOLD_THEN_COLON = /[^*\n]{0,200}(?::\*\*|\*\*:)/y;
/** `**FR-1** shall…` and `**FR-1** the kiln shall…` are no talk about FR-1. */
const OBLIGES_AT_ONCE = /\*\* (?:(?:the|a|an|each|every|when|if|while) |shall |must )/y;

/** The column that says what each row's ID stands for, or -1. */
const statementColumn = (header: readonly string[]): number =>
  header.findIndex(
    (cell, index) => STATEMENT_COLUMN.test(cell) && !LINK_COLUMN.test(cell) && (index > 0 || !/\bID\b/i.test(cell)),
  );

/** Whether a row's table has a column for the statement. Any other may as well track, map or count its IDs. */
export const hasStatementColumn = ({ row }: Site): boolean => row !== undefined && statementColumn(row.header()) >= 0;

/** Whether a site has a form in which people define IDs of their own. */
export function isDefiningForm(site: Site, text: string): boolean {
  const { kind, end, bold, bracketed, wrapped, from } = site;
  const follows = (pattern: RegExp): boolean => matchAt(pattern, text, end) !== null;
  if (kind === 'heading' || kind === 'hidden' || kind === 'field') return true;
  if (kind === 'inHeading') return bracketed === true;
  if (kind === 'row') return hasStatementColumn(site);
  if (bold) {
    // `**REQ-001** is the one that…` and `**FR-2 lands in the right row**` talk about a requirement.
    return !follows(GOES_ON_AS_SENTENCE) || follows(OBLIGES_AT_ONCE) || (text[end] === ' ' && follows(BOLD_THEN_COLON));
  }
  const continuesSentence = wrapped && /[\p{Ll},(]\s*$/u.test(text.slice(Math.max(0, from - 4), from));
  if (continuesSentence) return follows(/: /y);
  if (kind === 'item' && follows(LABELS_TEXT)) return true;
  return (
    (follows(PUNCTUATED) && /\p{L}/u.test(text.slice(end, Math.min(site.titleEnd, end + 200)))) || follows(OPENS_TEXT)
  );
}

function formOf({ kind, checkbox, bracketed }: Site): DefinitionForm {
  if (kind === 'heading' || bracketed) return 'declaration';
  return kind === 'inHeading' || kind === 'row' || checkbox ? 'listing' : 'statement';
}

/** `- **intent:** `, below an item that holds only its ID. */
const FIRST_FIELD = /\n\s+[-*+] (?:\*\*[\w ]{1,20}(?::\*\*|\*\*:))?/y;

function titleOf({ title, end, titleEnd, to, row }: Site, kind: DefinitionKind, written: string): string {
  const following = title ?? titleIn(written, end, titleEnd);
  const below = following === '' && to > titleEnd ? skip(FIRST_FIELD, written, titleEnd) : titleEnd;
  if (!row && below > titleEnd) return titleIn(written, below, lineEnd(written, below));
  if (!row) return following;
  const stated = kind === 'key' ? statementColumn(row.header()) : -1;
  const cell = row.cells()[stated > 0 && stated !== row.column ? stated : row.column + 1] ?? '';
  return following.replace(/\s*\|$/, '') || cell.slice(0, 200);
}

export function definitionAt(site: Site, kind: DefinitionKind, written: string): Definition {
  const { id, start, end, from, to } = site;
  const definition = { id, kind, form: formOf(site), title: titleOf(site, kind, written), start, end, from, to };
  return site.kind === 'inHeading' ? { ...definition, isIndirect: true } : definition;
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

/** Whether a definition in a list, row or paragraph is set off in a way that only a definition is. */
const isSetOff = ({ kind, form, hasOwnPrefix, start, from }: Definition, text: string): boolean =>
  !hasOwnPrefix && (kind !== 'key' || form !== 'statement' || /\*\*|__/.test(text.slice(from, start)));

/**
 * Ends each paragraph's definition at the next definition or heading. This goes by form alone, so that no
 * profile changes a hash in a lock: a look-alike never cuts short the text of an ID that is set off.
 */
export function closeExtents(definitions: readonly Definition[], { headings }: Blocks, text: string): void {
  let [nextSure, nextParagraph] = [text.length, text.length];
  for (const definition of definitions.toReversed()) {
    const isOpen = definition.to === OPEN_END;
    const isSure = isSetOff(definition, text);
    if (isOpen) {
      const heading = headings[partitionPoint(headings, (each) => each.start <= definition.from)];
      definition.to = Math.min(nextSure, isSure ? nextSure : nextParagraph, heading?.start ?? text.length);
      nextParagraph = definition.from;
    }
    if (isSure && (isOpen || !definition.perParent)) nextSure = definition.from;
  }
}
