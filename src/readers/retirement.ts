// Finds the definitions, and the whole documents, that say they no longer hold, or not yet.
import { isRetiredStatus } from '../conventions/declared.js';
import { MODAL_VERB, RETIRED_WORD, RETIRED_WORDS } from '../formats/words.js';
import { partitionPoint, unique } from '../model/collections.js';
import type { Definition } from '../model/facts.js';
import { likeliestParent } from '../model/nesting.js';
import { anyOf, sequence } from '../model/patterns.js';
import { lineEnd, lineStart, matchAt, type Span, spanAt } from '../model/text.js';

const DEFERRED_WORD = anyOf('deferred', 'postponed');
const PLANNED_WORDS = ['planned', 'draft', 'proposed', 'backlog', 'future', 'to ?do', 'not started'];
const PLANNED_WORD = anyOf(...PLANNED_WORDS);
/** Searching for the few endings takes a third of the time that searching for the words does. */
const ANY_WORD = sequence(
  [
    anyOf(...unique([...RETIRED_WORDS, ...PLANNED_WORDS].map((word) => word.slice(-2)))),
    `(?<=${RETIRED_WORD}|${DEFERRED_WORD}|${PLANNED_WORD})`,
  ],
  'i',
);
const MARKS = [
  // `[Deprecated]`, `(superseded by FR-9)`, `[Removed 2031-01]`
  String.raw`[[(][*_]*${RETIRED_WORD}(?:[*_]*[\])]|[:,]| by | in | since | per | v?\d| [-–—] )`,
  // `Withdrawn: …`
  `^[*_]*${RETIRED_WORD}[*_]*(?:\\.?$|:| by | [-–—] )`,
  // `Vent — obsolete`
  `[-–—] ${RETIRED_WORD}$`,
];
const MARKED = new RegExp(MARKS.join('|'), 'i');
const GONE_IN_BRACKETS = /\[[*_]*(?:[Rr]emoved|[Dd]eleted|REMOVED|DELETED)\b[^\]]*\](?!\()/;
/** `[Removed …]` and `DELETED`. In lower case and round brackets these are everyday words: "(deleted by the user)". */
const GONE = sequence([anyOf(GONE_IN_BRACKETS, /^[*_]*(?:DELETED|REMOVED)\b/)]);
const EVERYDAY = /\([^()]*\b(?:removed|deleted) (?:by|in)\b[^()\d]*\)/g;
/** ``has the `[Obsolete]` attribute``: code in the middle of a sentence is what the sentence is about. */
const CODE_IN_SENTENCE = /(?<=[A-Za-z] )`[^`]*`(?=,? [A-Za-z])|\b(?:the|an?|with|as|has) \[\w+\](?= [A-Za-z])/g;
const STATUS_CELL = new RegExp(`\\|[^\\w|]{0,8}${RETIRED_WORD}[^\\w|]{0,200}\\|`, 'i');
const LINE_START = String.raw`^([ \t]{0,40})(?:[-*>|] {0,4}|#{1,6} |:)?[*_]{0,2}`;
/** `**Owner**: deck | **Status**: …` */
const MID_LINE = String.raw`(?:[|·•] {0,4}[*_]{0,2}| \*\*)(?=status[*_]{0,2}:)`;
const STATUS_VALUE = String.raw`status[*_ ]{0,40}(?:[:|]|\n)[^\p{L}\p{N}]{0,40}((?:not |to )?\p{L}+)`;
const STATUS_FIELD = new RegExp(`(?:${LINE_START}|${MID_LINE})(?:document |development_)?${STATUS_VALUE}`, 'gimu');
const IS_RETIRED = new RegExp(`^${RETIRED_WORD}$`, 'i');
const IS_DEFERRED = new RegExp(`^${DEFERRED_WORD}$`, 'i');
const IS_PLANNED = new RegExp(`^${PLANNED_WORD}$`, 'i');
/** `[Planned]`, `(draft)` at the end, or a cell that holds the word alone. */
const PLANNED_MARK = new RegExp(
  String.raw`\[[*_]*${PLANNED_WORD}[*_]*\](?!\()|\([*_]*${PLANNED_WORD}[*_]*\)[\s*_]*(?::|$)|\|[^\w|]{0,8}${PLANNED_WORD}[^\w|]{0,8}\|`,
  'i',
);
/** `[Deferred]`, `(deferred to v2)`, or a cell that holds the word alone. "Loading (deferred)" is a feature. */
const DEFERRED_MARK = sequence([
  anyOf(
    /[[(][*_]*(?:Deferred|DEFERRED|Postponed|POSTPONED)[*_]*[\])]/,
    /[[(][*_]*(?:[Dd]eferred|DEFERRED|[Pp]ostponed) (?:to|until) (?:v?\d|[Pp]hase|a later|later|post)/,
    /\|(?: ?P\d)?[^\w|]{0,8}(?:[Dd]eferred|DEFERRED|[Pp]ostponed)[^\w|]{0,8}\|/,
  ),
]);

function holdsMark(written: string): boolean {
  const words = written.replace(CODE_IN_SENTENCE, '…');
  return GONE.test(words) || MARKED.test(words.replace(EVERYDAY, ''));
}

function isMarked(text: string, { id, title, from, start, form }: Definition, opening: string): boolean {
  // A task may be struck off because it is done.
  const isStruck =
    text.slice(Math.max(from, start - 4), start).includes('~~') && !/~~[ *]*(?:[✅✓✔]|done\b)/i.test(opening);
  // `DELETED-8` keeps the number of what is gone.
  if (isStruck || /^(?:DELETED|REMOVED)-\d+$/.test(id) || holdsMark(title) || holdsMark(opening)) return true;
  // In a row with its text in the second cell, a later cell is the status.
  return form === 'listing' && STATUS_CELL.test(opening.split('|').slice(2).join('|'));
}

/** Whether a field is an entry of a list that a sentence brings in: "It SHALL set these fields:". */
function isTalkedAbout(text: string, offset: number, owner: Definition): boolean {
  const above = text
    .slice(Math.max(owner.from, offset - 2000), lineStart(text, offset))
    .split('\n')
    .reverse();
  const leadIn = above.find((line) => /\S/.test(line) && !/^\s*[-*+|]\s/.test(line)) ?? '';
  const isEntry = matchAt(/\s*[-*+|]\s/y, text, lineStart(text, offset)) !== null;
  return isEntry && /\p{L} \p{L}.*:\s*$/u.test(leadIn) && MODAL_VERB.test(leadIn);
}

function markByOpening(text: string, definition: Definition): void {
  const start = text.slice(definition.from, Math.min(definition.to, definition.end + 400));
  const opening = start.slice(0, lineEnd(start, 0));
  if (/^\s*[-*+] \[ \]/.test(opening)) definition.isUnticked = true;
  if (!opening.includes('~~') && !ANY_WORD.test(opening) && !ANY_WORD.test(definition.title)) return;
  if (isMarked(text, definition, opening)) definition.retired = true;
  else if (DEFERRED_MARK.test(opening)) definition.isDeferred = true;
  else if (PLANNED_MARK.test(opening)) definition.isPlanned = true;
}

/** Marks retired, deferred and planned definitions, and returns whether the document itself is retired. `examples` are not looked at. */
export function markRetired(
  text: string,
  definitions: readonly Definition[],
  examples: readonly Span[],
): true | undefined {
  for (const definition of definitions) if (!definition.declared) markByOpening(text, definition);
  if (!(text.includes('tatus') || text.includes('TATUS')) || !ANY_WORD.test(text)) return undefined;

  let documentStatus: string | undefined;
  const settled = new Set<Definition>();
  for (const { index, 1: indent = '', 2: status = '' } of text.matchAll(STATUS_FIELD)) {
    if (spanAt(examples, index)) continue;
    const before = partitionPoint(definitions, (each) => each.from <= index + indent.length);
    const round = definitions.slice(Math.max(0, before - 50), before).filter((each) => index < each.to);
    const owner = likeliestParent(round);
    if (!owner && before === 0 && indent.length <= 2) documentStatus ??= status;
    if (!owner || settled.has(owner) || isTalkedAbout(text, index, owner)) continue;
    settled.add(owner);
    if (IS_RETIRED.test(status) && !owner.declared) owner.retired = true;
    if (IS_DEFERRED.test(status) && !owner.declared) owner.isDeferred = true;
    if (IS_PLANNED.test(status)) owner.isPlanned = true;
  }
  return IS_RETIRED.test(documentStatus ?? '') || undefined;
}

const STATUS_KEY = /^(?:\w+[ _-])?(?:status|state|lifecycle)$/i;

/** The same for records, by their status and by a mark in their words. */
export function markRecords(definitions: readonly Definition[]): void {
  for (const definition of definitions) {
    const { title, fields } = definition;
    if (!fields) continue;
    const key = Object.keys(fields).find((name) => STATUS_KEY.test(name));
    const status = key === undefined ? '' : (fields[key] ?? '').replace(/^\P{L}+/u, '').replaceAll('_', ' ');
    const isMarked = ANY_WORD.test(title);
    if (isRetiredStatus(status) || (isMarked && holdsMark(title))) definition.retired = true;
    else if (IS_DEFERRED.test(status) || (isMarked && DEFERRED_MARK.test(title))) definition.isDeferred = true;
    else if (IS_PLANNED.test(status) || (isMarked && PLANNED_MARK.test(title))) definition.isPlanned = true;
  }
}
