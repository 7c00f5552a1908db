// Finds the definitions, and the whole documents, that say they no longer hold.
import { RETIRED_WORD } from '../formats/words.js';
import { partitionPoint } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import { type Span, spanAt } from '../model/text.js';

const ANY_SIGN = new RegExp(`${RETIRED_WORD}|~~`, 'i');
const MARKED = new RegExp(
  `[[(][*_]*${RETIRED_WORD}(?:[*_]*[\\])]|[:,]| by | in | since | [-–—] )|^[*_]*${RETIRED_WORD}[*_]*(?:$|:| by | [-–—] )|[-–—] ${RETIRED_WORD}$`,
  'i',
);
const STATUS_CELL = new RegExp(`\\|[^\\w|]{0,8}${RETIRED_WORD}[^\\w|]{0,200}\\|`, 'i');
const STATUS_LINE =
  /^([ \t]{0,40})(?:[-*>|] {0,4}|#{1,6} )?[*_]{0,2}(?:document |development_)?status[*_ ]{0,40}(?:[:|]|\n)[^\p{L}\p{N}]{0,40}(\p{L}+)/gimu;
const IS_RETIRED = new RegExp(`^${RETIRED_WORD}$`, 'i');

function isMarked(text: string, { title, from, to, start, end, form }: Definition): boolean {
  const opening = text.slice(from, Math.min(to, end + 400)).split('\n', 1)[0] ?? '';
  if (MARKED.test(title) || MARKED.test(opening) || text.slice(Math.max(from, start - 4), start).includes('~~'))
    return true;
  // In a row with its text in the second cell, a later cell is the status.
  return form === 'listing' && STATUS_CELL.test(opening.split('|').slice(2).join('|'));
}

/** Marks retired definitions, and returns whether the document itself is retired. `examples` are not looked at. */
export function markRetired(
  text: string,
  definitions: readonly Definition[],
  examples: readonly Span[],
): true | undefined {
  if (!ANY_SIGN.test(text)) return undefined;
  for (const definition of definitions) if (isMarked(text, definition)) definition.retired = true;

  let documentStatus: string | undefined;
  const settled = new Set<Definition>();
  for (const { index, 1: indent = '', 2: status = '' } of text.matchAll(STATUS_LINE)) {
    if (spanAt(examples, index)) continue;
    const before = partitionPoint(definitions, (each) => each.from <= index + indent.length);
    const owner = definitions.slice(Math.max(0, before - 50), before).findLast((each) => index < each.to);
    if (!owner && before === 0 && indent.length <= 2) documentStatus ??= status;
    if (!owner || settled.has(owner)) continue;
    settled.add(owner);
    if (IS_RETIRED.test(status)) owner.retired = true;
  }
  return IS_RETIRED.test(documentStatus ?? '') || undefined;
}
