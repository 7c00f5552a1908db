// `Implements:`, `Validates:` and the other keywords; IDs that open a comment; IDs in a test's title.
import { isPlaceholderId } from '../../formats/ids/grammar.js';
import { type IdList, readIdList } from '../../formats/ids/id-list.js';
import type { Region } from '../../formats/ids/scan.js';
import { REQUIREMENT_WORD, TEST_KEYWORDS } from '../../formats/words.js';
import { memoize } from '../../model/collections.js';
import type { Tag, TagKind } from '../../model/facts.js';
import type { Scheme } from '../../model/scheme.js';
import { escapeRegExp, matchAt, skip } from '../../model/text.js';

const patternsOf = memoize(({ keywords, ids }: Scheme) => {
  const kinds = new Map<string, TagKind>();
  for (const kind of ['cites', 'implements', 'validates'] as const) {
    for (const word of keywords[kind]) kinds.set(word.toLowerCase(), kind);
  }
  const words = [...kinds.keys(), ...TEST_KEYWORDS].sort((a, b) => b.length - a.length).map(escapeRegExp);
  return {
    kinds,
    keyword: new RegExp(`(${words.join('|')})(?![a-z])(?:[*_\`]* ?(:))?`, 'gi'),
    anyId: new RegExp(`(?<![a-z0-9.-])(?:[\\w.-]{1,120}/)?${ids.source}`, 'gi'),
  };
});

const IS_REQUIREMENT_WORD = new RegExp(`^${REQUIREMENT_WORD}$`, 'i');
const OPENS_LINE = /(?:^|\n|: )[^\p{L}\p{N}\n]*$/u;
const LINE_OPENING =
  /^[ \t]*(?:\/\/[/!]?|\/\*[*!]?|#+|\*(?!\*)|<!--|--|[rRuU]?(?:"""|'''))?[ \t]*(?:[-*•] +)?[*_[@]*/gm;
const AFTER_OPENING_ID = /[*_\]]*[ \t]*(?:[-–—:(\n]|\.?[ \t]*(?:\*\/|-->|"""|$))/y;
const BARE_PLACEHOLDER = /[ \t*_]*(TB[DAC]|TODO)\b(?=[ \t*_./]*(?:\n|$))/y;
const PROSE_TO_BRACKET = /[^\n(:]{1,120}\(/y;

/** `C-style` and `req-body` look like IDs, so they count only if they are defined. */
const isWordLike = (id: string): boolean => !/\d/.test(id) && (id !== id.toUpperCase() || /^\w-/.test(id));

function addTags({ scan }: Region, list: IdList, kind: TagKind, at: number, tentative: boolean): void {
  for (const listed of list.ids) {
    const tag: Tag = { kind, at, ...listed };
    if (isPlaceholderId(tag.id)) tag.flaw = 'placeholder';
    if (tentative || isWordLike(tag.id)) tag.tentative = true;
    scan.tags.push(tag);
  }
}

function readKeyword(region: Region, match: RegExpExecArray): number {
  const { scan, text, base } = region;
  const [whole, word = '', colon] = match;
  const from = match.index + whole.length;
  let kind = patternsOf(scan.scheme).kinds.get(word.toLowerCase());
  // This is not left to the pattern, since a look-behind would stop it from skipping ahead through the text.
  if (/[A-Za-z0-9]/.test(text.charAt(match.index - 1)) || (kind === undefined && !(region.inTest && colon)))
    return from;

  const before = text.slice(Math.max(0, match.index - 24), match.index);
  const namesNumbers = IS_REQUIREMENT_WORD.test(word);
  const explicit = colon !== undefined || before.endsWith('@');
  const opensLine = OPENS_LINE.test(match.index > 24 ? `x${before}` : before);
  if (!explicit && !opensLine && !(namesNumbers && (region.kind === 'title' || before.endsWith('(')))) return from;
  if (!explicit && matchAt(/[ \t*_]*\n/y, text, from)) return from;

  const dotted = explicit && matchAt(/[ \t*_]*\d+\.\d+[ \t]*(?:[-,*_(\n]|$)/y, text, from) !== null;
  const list = readIdList(region, from, namesNumbers || dotted);
  // "Validates BR-001" is how the comment on a validator reads, so only the colon makes it a claim to test.
  if (kind === undefined || (kind === 'validates' && !explicit)) kind = 'cites';
  const inProse = region.kind === 'document' || (region.kind === 'comment' && !opensLine);
  addTags(region, list, kind, base + match.index, !explicit && inProse);

  // `Implements: the retry loop (REQ-001)`. It is still prose, so an ID that does not resolve is passed over.
  const prose = colon && list.ids.length === 0 && region.kind === 'comment' && matchAt(PROSE_TO_BRACKET, text, from);
  const bracketed = prose ? readIdList(region, from + prose[0].length) : undefined;
  if (bracketed?.ids.length) {
    addTags(region, bracketed, kind, base + match.index, true);
    return bracketed.end;
  }

  const [blank, id] = (list.ids.length === 0 && kind !== 'cites' && matchAt(BARE_PLACEHOLDER, text, from)) || [];
  if (blank && id && region.kind === 'comment') {
    const end = base + from + blank.length;
    scan.tags.push({ kind, id, at: base + match.index, start: end - id.length, end, flaw: 'placeholder' });
  }
  return list.end;
}

function readKeywordTags(region: Region): void {
  const { keyword } = patternsOf(region.scan.scheme);
  keyword.lastIndex = 0;
  for (let match; (match = keyword.exec(region.text));) keyword.lastIndex = readKeyword(region, match);
}

/** Reads the IDs that open a comment's lines. `taken` holds the offsets of IDs that a keyword already claimed. */
function readOpeningIds(region: Region, taken: ReadonlySet<number>): void {
  const { scan, text, base } = region;
  let [done, previousLineEnded] = [0, true];
  for (const match of text.matchAll(LINE_OPENING)) {
    const at = match.index + match[0].length;
    const opensSentence = previousLineEnded;
    const stop = skip(/[^\n]*/y, text, at);
    previousLineEnded = !/[\p{Ll},]\s*$/u.test(text.slice(Math.max(at, stop - 4), stop));
    if (at < done || taken.has(base + at)) continue;
    const opensWithId = scan.scheme.ids.read(text, at) ?? matchAt(/\d[\w-]*\/[A-Z]+-/y, text, at);
    if (!opensWithId) continue;
    const list = readIdList(region, at);
    // An ID that a sentence merely wraps onto the start of a line is prose.
    if (!opensSentence && !matchAt(AFTER_OPENING_ID, text, list.end)) continue;
    addTags(
      region,
      { ...list, ids: list.ids.filter(({ id, start }) => !taken.has(start) && !isPlaceholderId(id)) },
      'cites',
      base + at,
      false,
    );
    done = list.end;
  }
}

/** Reads every ID in a title or a commit's subject. */
function readMentionedIds(region: Region, taken: ReadonlySet<number>): void {
  const { anyId } = patternsOf(region.scan.scheme);
  anyId.lastIndex = 0;
  for (let match; (match = anyId.exec(region.text));) {
    const list = readIdList(region, match.index);
    const ids = list.ids.filter(({ id, start }) => !taken.has(start) && !isPlaceholderId(id));
    addTags(region, { ...list, ids }, 'cites', region.base + match.index, false);
    anyId.lastIndex = Math.max(anyId.lastIndex, (list.ids.at(-1)?.end ?? 0) - region.base);
  }
}

export function readKeyedTags(region: Region, earlier: readonly Tag[]): void {
  const { tags } = region.scan;
  const first = tags.length;
  readKeywordTags(region);
  if (region.kind === 'document') return;
  const taken = new Set([...earlier, ...tags.slice(first)].map((tag) => tag.start));
  if (region.kind === 'comment') readOpeningIds(region, taken);
  else readMentionedIds(region, taken);
}

export function signOfKeyword({ keywords }: Scheme): string {
  const words = [...keywords.implements, ...keywords.validates, ...keywords.cites, ...TEST_KEYWORDS].map(escapeRegExp);
  const beforeValue = `(?:${words.join('|')})[*_ ]{0,4}:[ *_]{0,8}`;
  return String.raw`${REQUIREMENT_WORD}[\s:*_/#-]{0,80}\d|${beforeValue}(?:\d|TB|TODO|[\w.-]{1,120}/)`;
}
