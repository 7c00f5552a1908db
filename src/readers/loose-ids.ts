// The net under all readers: the IDs that stand where a definition would, and that no reader took for anything.
import { goesOn, isPlaceholderId, readEscaped } from '../formats/ids/grammar.js';
import type { Scan } from '../formats/ids/scan.js';
import type { Definition, FileFacts } from '../model/facts.js';
import { anyOf, sequence } from '../model/patterns.js';
import { lineUpTo, type Span, spanAt } from '../model/text.js';

/** Bullets, numbers, emphasis, a check box and HTML tags. */
const MARKUP = anyOf(/[^\p{L}\n<]/u, /\[[xX]\]/, /<[^<>\n]{0,120}>/);
const CELL_BREAKS = { page: /^|\||<(?:t[dh]|li|p|br)\b[^<>]*>/, data: /^|[,;\t|"]|: |\\n/ };
const OPENINGS = {
  page: sequence([anyOf(CELL_BREAKS.page), `${MARKUP}{0,80}$`], 'u'),
  data: sequence([anyOf(CELL_BREAKS.data), /[\s'"*=[-]{0,8}$/]),
};

/** Where an ID of the file's own families, or of a built-in one, may start. Fixed letters are far quicker to find than any ID. */
function startsLike(text: string, definitions: readonly Definition[]): number[] {
  const starts: number[] = [];
  for (const opening of new Set([
    'REQ',
    'FR',
    'NFR',
    ...definitions.map(({ id }) => /^\p{L}{0,8}/u.exec(id)?.[0] ?? ''),
  ])) {
    if (opening === '') continue;
    for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1)) starts.push(at);
  }
  return starts.sort((a, b) => a - b);
}

// Implements: REQ.82.27.05
/** The first place of each. `comments` are left out on purpose by whoever wrote them. */
export function looseIdsIn(
  scan: Scan,
  definitions: readonly Definition[],
  kind: keyof typeof OPENINGS,
  comments: readonly Span[] = [],
): NonNullable<FileFacts['looseIds']> {
  // A notation with names for IDs has a grammar that finds its own faults.
  if (definitions.every(({ declared }) => declared)) return [];
  const { text, tags, scheme } = scan;
  // An undefined ID in some field is not always a finding, so it stays in the net.
  const claimed = kind === 'data' ? tags : tags.filter((tag) => tag.kind !== 'related' || !tag.field);
  const taken = new Set<number>();
  for (const places of [definitions, claimed]) for (const { start } of places) taken.add(start);
  const seen = new Set(definitions.map(({ id }) => id));
  const untaken = startsLike(text, definitions).filter((start) => !taken.has(start));
  return untaken.flatMap((start) => {
    const named = readEscaped(scheme.ids, text, start);
    if (!named || seen.has(named.id) || isPlaceholderId(named.id) || goesOn(text, named.end)) return [];
    const before = lineUpTo(text, start, 200);
    if (/[\w/#.-]$/.test(before) && !/^[.#]$|\\n$/.test(before)) return [];
    if (!OPENINGS[kind].test(before) || spanAt(comments, start)) return [];
    seen.add(named.id);
    return named;
  });
}
