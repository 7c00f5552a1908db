// IDs with no number that open or close a heading: `Scenario: Hot [KILN-DOOR-HOT]`.
import { prefixOfWordId, WORD_ID } from '../../formats/ids/word-ids.js';
import type { HeadingBlock } from '../../formats/markdown/blocks.js';
import { groupBy } from '../../model/collections.js';
import { anyOf } from '../../model/patterns.js';
import { type Named, namedAt } from '../declared.js';

const FIRST_IN_BRACKETS = String.raw`: *\[(${WORD_ID})\]`;
const LAST_IN_BRACKETS = String.raw`\[(${WORD_ID})\]\s*$`;
const BEFORE_NAME = String.raw`: *(${WORD_ID})(?::| [-–—] )`;
const IN_HEADING = new RegExp(anyOf(FIRST_IN_BRACKETS, LAST_IN_BRACKETS, BEFORE_NAME), 'd');
const LONGEST_HEADING = 600;
/** Below this share of different ones, they are labels such as `[PRIORITY-HIGH]`. */
const DISTINCT_SHARE = 0.7;

function idIn(text: string, { start, end }: HeadingBlock): Named | undefined {
  const groups = IN_HEADING.exec(text.slice(start, Math.min(end, start + LONGEST_HEADING)))?.indices ?? [];
  const span = groups.slice(1).find(Boolean);
  return span && namedAt(text.slice(start + span[0], start + span[1]), start + span[0]);
}

/** One alone may be a term such as `AES-GCM`, so several must open alike. */
export function headingIds(text: string, headings: readonly HeadingBlock[]): Map<HeadingBlock, Named> {
  const found = headings.flatMap((heading): [HeadingBlock, Named][] => {
    const named = idIn(text, heading);
    return named && prefixOfWordId(named.id) ? [[heading, named]] : [];
  });
  const series = [...groupBy(found, ([, { id }]) => prefixOfWordId(id)).values()].filter((members) => {
    const distinct = new Set(members.map(([, { id }]) => id)).size;
    return distinct > 1 && distinct >= members.length * DISTINCT_SHARE;
  });
  return new Map(series.flat());
}
