import type { Item } from './project.js';
import type { Span } from './text.js';

export interface TextEdit extends Span {
  text: string;
}

export type FixAction =
  /** Edits to the finding's own file. */
  | { kind: 'edit'; edits: TextEdit[] }
  /** Moves of files or folders. Links follow. */
  | { kind: 'move'; moves: { from: string; to: string }[] }
  /** Gives an element the next free ID of a type. References follow. */
  | { kind: 'renumber'; item: Item; typeCode: string };

/** A mend, as data. It is unsafe when it rests on a guess. A hint is too weak a guess to apply: an editor only offers it. */
export type Fix = FixAction & { title: string; unsafe?: true; isHint?: true };

export const replaceWith = ({ start, end }: Span, text: string, title: string): Fix => ({
  kind: 'edit',
  edits: [{ start, end, text }],
  title,
});

export const insertAt = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });

/** In order, leaving out each edit that overlaps an earlier one. */
export function disjoint(edits: readonly TextEdit[]): TextEdit[] {
  const kept: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  }
  return kept;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, done] = ['', 0];
  for (const edit of disjoint(edits)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

/** An edit that adds a block of lines at the end of a text, after one blank line. */
export function appendBlock(text: string, block: string): TextEdit {
  const gap = text === '' || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return insertAt(text.length, gap + block);
}
