// `Implements:`, `Validates:` and the other keywords, and a team's own `@word`.
import { isInSentenceAt, isQuotedAt } from '../../formats/ids/examples.js';
import { readIdList } from '../../formats/ids/id-list.js';
import type { Region } from '../../formats/ids/scan.js';
import { prefixOfWordId } from '../../formats/ids/word-ids.js';
import { REQUIREMENT_WORD, TEST_KEYWORDS } from '../../formats/words.js';
import { groupBy, memoize } from '../../model/collections.js';
import type { Tag, TagKind } from '../../model/facts.js';
import type { Scheme } from '../../model/scheme.js';
import { escapeRegExp, lineUpTo, matchAt, skip } from '../../model/text.js';
import { addTags } from './add-tags.js';

const SHORT_WORD = 5;

const patternsOf = memoize(({ keywords }: Scheme) => {
  const kinds = new Map<string, TagKind>();
  for (const kind of ['cites', 'implements', 'validates'] as const) {
    for (const word of keywords[kind]) kinds.set(word.toLowerCase(), kind);
  }
  const words = [...kinds.keys(), ...TEST_KEYWORDS].sort((a, b) => b.length - a.length).map(escapeRegExp);
  // A search skips ahead by the length of its shortest word, so two searches of a long text are faster than one.
  const byLength = groupBy(words, (word) => word.length > SHORT_WORD);
  return {
    kinds,
    signs: [...byLength.values()].map((some) => new RegExp(some.join('|'), 'i')),
    keyword: new RegExp(`(${words.join('|')})(?: ?IDs?(?=:))?(?![a-z])(?:[*_\`]* ?(:))?`, 'gi'),
  };
});

const IS_REQUIREMENT_WORD = new RegExp(`^${REQUIREMENT_WORD}$`, 'i');
const OPENS_LINE = /(?:^|\n|: )[^\p{L}\p{N}\n]*$/u;
const BARE_PLACEHOLDER = /[ \t*_]*(TB[DAC]|TODO)\b(?=[ \t*_./]*(?:\n|$))/y;
const PROSE_TO_BRACKET = /[^\n(:]{1,120}\(/y;

/** `REQ_REL_SEMVER`, `kiln.cool.rate`, `dsn~cool-down~2` */
const NAME = /[ \t*`,]*([A-Za-z][A-Za-z0-9]*(?:[-_.~+][A-Za-z0-9]+){1,24})(?![\w/(])`?/dy;

/** `FR:kiln/cool.rate`. No convention defines such a name, but it is plainly a tag, and must not go unmentioned. */
const PREFIXED_NAME = /[A-Z]{2,8}:[a-z][\w./-]{0,200}\w/y;

/** Another tool's item can have any name. */
function readNames({ scan, text, base }: Region, from: number, traits: Pick<Tag, 'kind' | 'at'>): void {
  const first = skip(/[ \t]*/y, text, from);
  const prefixed = matchAt(PREFIXED_NAME, text, first)?.[0];
  if (prefixed && !isQuotedAt(text, first))
    scan.tags.push({ ...traits, id: prefixed, start: base + first, end: base + first + prefixed.length, byName: true });
  for (let match, at = from; (match = matchAt(NAME, text, at)); at += match[0].length) {
    const [start = 0, end = 0] = match.indices?.[1] ?? [];
    const tag: Tag = { ...traits, id: match[1] ?? '', start: base + start, end: base + end, byName: true, bare: true };
    const mayBeProse = !prefixOfWordId(tag.id) || isQuotedAt(text, start - Number(text[start - 1] === '`'));
    scan.tags.push(mayBeProse ? { ...tag, inProse: true } : tag);
  }
}

function readKeyword(region: Region, match: RegExpExecArray): number {
  const { scan, text, base } = region;
  const { 0: whole, 1: word = '', 2: colon } = match;
  const from = match.index + whole.length;
  let kind = patternsOf(scan.scheme).kinds.get(word.toLowerCase());
  // This is not left to the pattern, since a look-behind would stop it from skipping ahead through the text.
  if (/[A-Za-z0-9]/.test(text.charAt(match.index - 1)) || (kind === undefined && !(region.inTest && colon)))
    return from;

  // In a document, `Requirement ID:` is a field of the requirement itself.
  if (region.kind === 'document' && /IDs?:$/i.test(whole.slice(word.length))) return from;

  const before = text.slice(Math.max(0, match.index - 24), match.index);
  const namesNumbers = IS_REQUIREMENT_WORD.test(word);
  const explicit = colon !== undefined || before.endsWith('@');
  const opensLine = OPENS_LINE.test(match.index > 24 ? `x${before}` : before);
  if (!explicit && !opensLine && !(namesNumbers && (region.kind !== 'document' || before.endsWith('(')))) return from;
  if (!explicit && matchAt(/[ \t*_]*\n/y, text, from)) return from;

  const dotted = explicit && matchAt(/[ \t*_]*\d+\.\d+[ \t]*(?:[-,*_(\n]|$)/y, text, from) !== null;
  const list = readIdList(region, from, namesNumbers || dotted);
  // "Validates BR-001" is how the comment on a validator reads, so only the colon makes it a claim to test.
  if (kind === undefined || (kind === 'validates' && !explicit)) kind = 'cites';
  const inProse = region.kind === 'document' || (region.kind === 'comment' && !opensLine);
  const traits = { kind, at: base + match.index };
  // "This implements: X" is a claim; "the entire requirement: X" and "a journey Validates: X" are talk.
  const isTalk = (kind === 'cites' || /^\p{Lu}/u.test(word)) && isInSentenceAt(text, match.index);
  const mayBeProse = explicit
    ? region.kind !== 'title' && (isTalk || (region.kind === 'comment' && isQuotedAt(text, match.index)))
    : inProse;
  addTags(region, list.ids, mayBeProse ? { ...traits, inProse: true } : traits);

  if (list.ids.length > 0 || region.kind !== 'comment') return list.end;
  if (explicit) readNames(region, from, traits);

  // `Implements: the retry loop (REQ-001)`. It is still prose, so an ID that does not resolve is passed over.
  const prose = colon && matchAt(PROSE_TO_BRACKET, text, from);
  const bracketed = prose ? readIdList(region, from + prose[0].length) : undefined;
  if (bracketed?.ids.length) {
    addTags(region, bracketed.ids, { ...traits, inProse: true });
    return bracketed.end;
  }

  const [blank, id] = (kind !== 'cites' && matchAt(BARE_PLACEHOLDER, text, from)) || [];
  if (blank && id) {
    const end = base + from + blank.length;
    scan.tags.push({ kind, id, at: base + match.index, start: end - id.length, end, flaw: 'placeholder' });
  }
  return list.end;
}

/** `Req 1.2` and `Req: 1`. With no dot and no colon, "req 2" is as often the second request. */
const SHORT_KEYWORD = /(?<![\w@.-])(?:[Rr]eq|REQ)s?\.?(?: (?=\d+[a-z]?\.\d)|(?<=R\w+\.?): ?(?=[\dA-Z]))/g;

/** The short word opens IDs too, as in `REQ-7`, so it is not among the keywords. */
export function readShortKeywordTags(region: Region, taken: ReadonlySet<number>): void {
  const { text, base } = region;
  for (const { index, 0: word } of text.matchAll(SHORT_KEYWORD)) {
    const ids = readIdList(region, index + word.length, true).ids.filter(({ start }) => !taken.has(start));
    const isInProse = region.kind === 'comment' && !OPENS_LINE.test(lineUpTo(text, index, 200));
    addTags(region, ids, { kind: 'cites', at: base + index, ...(isInProse && { inProse: true }) });
  }
}

export function readKeywordTags(region: Region): void {
  const { keyword, signs } = patternsOf(region.scan.scheme);
  if (region.kind === 'document' && !signs.some((sign) => sign.test(region.text))) return;
  keyword.lastIndex = 0;
  for (let match; (match = keyword.exec(region.text));) keyword.lastIndex = readKeyword(region, match);
}

/** Documentation tags. They point at something or describe it, and claim nothing. */
const DOCUMENTING = new Set(
  [
    'see link linkcode linkplain ref sa todo fixme bug hack deprecated since version author note notes remarks remark',
    'param arg property prop type typedef template returns return throws exception default example warning internal',
    'description desc summary brief details file fileoverview overview module class name category group related depends',
    'license copyright encoding charset',
  ].flatMap((words) => words.split(' ')),
);
const AT_WORD = /(?<![\w.])@([A-Za-z][a-z-]{1,30})(?::? +|[:(]["']?)/g;

/** `@spec KILN-01`, `@trace: FR-7` */
export function readAtWordTags(region: Region, taken: ReadonlySet<number>): void {
  const { text, base } = region;
  for (const { index, 0: whole, 1: word = '' } of text.matchAll(AT_WORD)) {
    if (DOCUMENTING.has(word.toLowerCase()) || word.startsWith('ts-')) continue;
    const ids = readIdList(region, index + whole.length).ids.filter(({ start }) => !taken.has(start));
    if (ids.length === 0 && !taken.has(base + index + whole.length))
      readNames(region, index + whole.length, { kind: 'cites', at: base + index });
    addTags(region, ids, { kind: 'cites', at: base + index, ...(isQuotedAt(text, index) && { inProse: true }) });
  }
}

export function signOfKeyword({ keywords }: Scheme): string {
  const words = [...keywords.implements, ...keywords.validates, ...keywords.cites, ...TEST_KEYWORDS].map(escapeRegExp);
  const beforeValue = `(?:${words.join('|')})[*_ ]{0,4}:[ *_]{0,8}`;
  return String.raw`${REQUIREMENT_WORD}[\s:*_/#-]{0,80}\d|${beforeValue}(?:\d|TB|TODO|[\w.-]{1,120}/|[a-z]+[_.~][a-z])|@${REQUIREMENT_WORD} [a-z]+_`;
}
