// OpenSpec has no tag of its own. Teams cite a requirement by its slug, by a link to its heading, or by its name.
import { isQuotedAt } from '../../formats/ids/examples.js';
import type { Region } from '../../formats/ids/scan.js';
import { memoize } from '../../model/collections.js';
import type { Tag, TagKind } from '../../model/facts.js';
import { anyOf, sequence } from '../../model/patterns.js';
import type { Scheme } from '../../model/scheme.js';
import { escapeRegExp, matchAt, skip } from '../../model/text.js';
import { ANY_CAPABILITY, ANY_REQUIREMENT, ANY_SCENARIO, keyOfName, NOTATION, slugOfName } from './names.js';

/** Ranges of letters, since compiling Unicode properties here would slow every run down. */
const WORD = String.raw`[a-z\d\u00df-\u1fff\u3040-\ud7ff]+`;
const WORDS = `${WORD}(?:[-_]${WORD}){0,40}`;
/** `safety/door-lock`, but no path such as `src/door-lock.ts` */
const SLUG = new RegExp(String.raw`[ \t*\x60,]*((?:${WORDS}/){1,4})(${WORDS})(?![\w/-]|\.\w)\x60?`, 'dy');
const OTHER_IDS = /(?:[ \t*`,]*[A-Z][A-Z_-]*\d[\w.-]*`?(?=,))*/y;
const SPEC_PATH = /openspec\/(?:changes\/[\w./-]{1,200}?\/)?specs\/([\w/-]{1,200})\/spec\.md/;
const LINK = sequence([SPEC_PATH, /#requirement-([\p{L}\p{N}_-]+)/u], 'dgu');
/** `@trace spec:door-safety`, `Spec: door-safety`, `@spec safety` */
const CAPABILITY = new RegExp(String.raw`(?<![\w/.-])((?:[Oo]pen)?[Ss]pec: ?|@spec )(${WORDS})(?![\w/-]|\.\w)`, 'dg');
/** A test's whole title, or a tag's whole value: `safety/Door lock`. */
const NAME_IN_CAPABILITY = new RegExp(String.raw`((?:${WORDS}/){1,4})([A-Z][^\n/"\x60,;(]{1,200})`, 'dy');
/** `openspec/specs/safety/spec.md: "Door lock"` */
const QUOTED_AFTER_PATH = sequence([SPEC_PATH, /[^\n"“]{0,24}["“]([^\n"”]{3,200})(?=["”])/], 'dg');
const QUOTED = / *(["'“])([^\n"'”]{3,200})["'”],?/dy;
const OPEN_WRAPPER = /\.openspec\([^()]*$/;
const LONGEST_WRAPPER = 400;
const BY_NAME = /\b(Requirement|Scenario): *["'`“]?([^\n"`”(]{3,200})/dg;

const keywordsOf = memoize(({ keywords }: Scheme) => {
  const kinds = new Map<string, TagKind>([
    ['spec', 'cites'],
    ['openspec', 'cites'],
  ]);
  for (const kind of ['cites', 'implements', 'validates'] as const)
    for (const word of keywords[kind]) kinds.set(word.toLowerCase(), kind);
  const word = anyOf(...[...kinds.keys()].map(escapeRegExp));
  return { kinds, pattern: new RegExp(String.raw`\b(${word})[*_]*:|@([a-z]+) `, 'gi') };
});

/** No keyword is OpenSpec's alone, so in another project these are no tags at all. */
function add({ scan, text, base }: Region, match: RegExpExecArray, within: string, kind: TagKind): Tag {
  const [start = 0, end = 0] = match.indices?.[2] ?? [];
  const name = text.slice(start, end).replace(/[\s.*/']+$/, '');
  const at = { start: base + start, end: base + start + name.length };
  const tag: Tag = {
    kind,
    id: slugOfName(name),
    at: base + match.index,
    ...at,
    bare: true,
    formal: { notation: NOTATION, key: keyOfName(within, name) },
  };
  scan.tags.push(tag);
  return tag;
}

/** One word after a slash is as often a file or a class, and an ID there is another convention's. */
function readNameAt(region: Region, at: number, kind: TagKind): void {
  const match = matchAt(NAME_IN_CAPABILITY, region.text, at);
  if (!match || region.scan.scheme.ids.read(match[2] ?? '', 0)) return;
  const capability = match[1]?.slice(0, -1) ?? '';
  const tag = add(region, match, capability, kind);
  tag.qualifier = capability;
  if (!match[2]?.trim().includes(' ')) tag.inProse = true;
}

/** `Implements: "Door lock", "Fan speed"` */
function readQuotedAt(region: Region, at: number, kind: TagKind): void {
  for (let match, from = at; (match = matchAt(QUOTED, region.text, from)); from += match[0].length)
    if (!region.scan.scheme.ids.occursIn(match[0])) add(region, match, ANY_REQUIREMENT, kind).inProse = true;
}

function readAfterKeywords(region: Region): void {
  const { scan, text } = region;
  const { kinds, pattern } = keywordsOf(scan.scheme);
  for (const { 0: whole, 1: keyword, 2: atWord, index } of text.matchAll(pattern)) {
    const kind = kinds.get((keyword ?? atWord ?? '').toLowerCase()) ?? (atWord === 'trace' ? 'cites' : undefined);
    if (kind === undefined) continue;
    if (!/^requirement$/i.test(keyword ?? '')) readQuotedAt(region, index + whole.length, kind);
    readNameAt(region, skip(/[ "`]*/y, text, index + whole.length), kind);
    for (let from = index + whole.length; ;) {
      // A list may name requirements of other notations too.
      const match = matchAt(SLUG, text, skip(OTHER_IDS, text, from));
      if (!match) break;
      from = match.index + match[0].length;
      const [, folders = '', slug = ''] = match;
      if (/^\d+$|^[a-z]{1,4}-\d+$/.test(slug) || folders.startsWith('openspec/')) break;
      const tag = add(region, match, folders.slice(0, -1), kind);
      tag.qualifier = folders.slice(0, -1);
      if (isQuotedAt(text, index)) tag.inProse = true;
    }
  }
}

function readCapabilities(region: Region): void {
  for (const match of region.text.matchAll(CAPABILITY)) {
    const tag = add(region, match, ANY_CAPABILITY, 'cites');
    // After `spec:` and a space may come any word.
    if (!match[1]?.endsWith(':') || isQuotedAt(region.text, match.index)) tag.inProse = true;
  }
}

/** `it.openspec('Hot kiln')(…)` names a scenario. */
function readWrapped({ scan, text, base }: Region): void {
  if (!OPEN_WRAPPER.test(scan.text.slice(Math.max(0, base - LONGEST_WRAPPER), base)) || scan.scheme.ids.occursIn(text))
    return;
  const formal = { notation: NOTATION, key: keyOfName(ANY_SCENARIO, text.replace(/^Scenario:/, '')) };
  const at = { at: base, start: base, end: base + text.length };
  scan.tags.push({ kind: 'cites', id: slugOfName(text), ...at, bare: true, inProse: true, formal });
}

export function readCitations(region: Region): void {
  const { text, kind } = region;
  if (kind === 'document' || kind === 'name') return;
  if (kind === 'comment' && /[:@][^\n/]{1,120}\/[^\s/]|: ["'“]/.test(text)) readAfterKeywords(region);
  if (kind === 'title') readNameAt(region, 0, 'cites');
  for (const match of text.includes('openspec/') ? text.matchAll(QUOTED_AFTER_PATH) : [])
    Object.assign(add(region, match, match[1] ?? '', 'cites'), { qualifier: match[1], inProse: true });
  if (kind === 'title') readWrapped(region);
  if (kind === 'comment' && /pec:|@spec /.test(text)) readCapabilities(region);
  for (const match of text.includes('#requirement-') ? text.matchAll(LINK) : []) {
    const tag = add(region, match, match[1] ?? '', 'cites');
    tag.qualifier = match[1];
    // A heading with an ID in it is known by that ID.
    if (/\d/.test(tag.id)) tag.inProse = true;
  }
  for (const match of /Requirement:|Scenario:/.test(text) ? text.matchAll(BY_NAME) : [])
    add(region, match, match[1] === 'Scenario' ? ANY_SCENARIO : ANY_REQUIREMENT, 'cites').inProse = true;
}
