// IDs with no number in comments and titles. Each counts only if an item goes by it.
import { isExampleAt } from '../../formats/ids/examples.js';
import type { Region } from '../../formats/ids/scan.js';
import { SIGN_OF_WORD_ID, UNDERSCORED_ID, WORD_ID } from '../../formats/ids/word-ids.js';
import type { Tag } from '../../model/facts.js';
import { anyOf } from '../../model/patterns.js';

const WHOLE = new RegExp(String.raw`(?<![\w./-])${anyOf(WORD_ID, UNDERSCORED_ID)}(?![\w*-]|\.\w)`, 'g');

/** `takenStarts` gives the offsets of the IDs that are in a tag already. */
export function readWordIds({ scan, text, base, kind }: Region, takenStarts: () => ReadonlySet<number>): void {
  if (text.search(SIGN_OF_WORD_ID) < 0) return;
  const taken = takenStarts();
  for (const { 0: id, index } of text.matchAll(WHOLE)) {
    const start = base + index;
    if (taken.has(start) || scan.scheme.ids.read(text, index)) continue;
    const tag: Tag = { kind: 'cites', id, at: start, start, end: start + id.length, byName: true, bare: true };
    if (kind === 'comment') tag.kind = 'mention';
    if (kind === 'comment' && (id.includes('_') || isExampleAt(text, index))) tag.inProse = true;
    scan.tags.push(tag);
  }
}
