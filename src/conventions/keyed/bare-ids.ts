// IDs with no keyword before them: those that label a comment or stand in a title, and mentions.
import { isExampleAt, isLiteralAt } from '../../formats/ids/examples.js';
import { readIdList } from '../../formats/ids/id-list.js';
import type { Region } from '../../formats/ids/scan.js';
import { lineEnd, lineUpTo, matchAt, skip, spanAt } from '../../model/text.js';
import { addTags } from './add-tags.js';

const COMMENT_LEADER = String.raw`(?:\/\/[/!]?|\{?\/\*[*!]?|#+|\*(?!\*)|<!--|--|;+|[rRuU]?(?:"""|'''))`;
/** Up to where a line's first word stands: `  // ── [` */
const LINE_OPENING = new RegExp(String.raw`[ \t]*${COMMENT_LEADER}?[ \t]*(?:[-*•=─━═]+ +)?[*_[@]*`, 'y');
/** `:`, ` — `, or the end of the comment's line */
const ENDS_LABEL = /[*_\]]*[ \t]*(?:[-–—:|·─\n]|\.?[ \t]*(?:\*\/|-->|"""|$))/my;
const ENDS_LINE = /[ \t]*(?:\*\/|-->|$)/my;
/** A capital opens a new sentence, of which the ID is not the subject. */
const OPENS_SENTENCE = /[*_\].]*[ \t]+[\p{Lu}\p{Lo}]/uy;
const TEST_SAYS = /\bthis test (?:validates|verifies|covers) [^.\n]*$/i;

/** An ID, or one with its spec: `002-export/FR-001`. */
function opensList({ scan: { scheme }, text }: Region, at: number): boolean {
  if (scheme.ids.mayStartAt(text, at) && scheme.ids.read(text, at)) return true;
  return skip(/\d[\w-]*\/[A-Z]+-/y, text, at) > at;
}

/** Whether a comment's line ends in a way that no sentence goes on from. */
function endsSentence(text: string, line: number): boolean {
  const end = lineEnd(text, line);
  return !/[\p{Ll},(]\s*$/u.test(text.slice(Math.max(skip(LINE_OPENING, text, line), end - 4), end));
}

/** Reads the IDs that label a comment's lines: `// FR-7: close the ticket`. */
export function readLabels(region: Region, taken: ReadonlySet<number>): void {
  const { text, base } = region;
  let done = 0;
  for (let line = 0, above = 0; line < text.length; above = line, line = lineEnd(text, line) + 1) {
    const at = skip(LINE_OPENING, text, line);
    if (at < done || taken.has(base + at) || !opensList(region, at)) continue;
    const { ids, end } = readIdList(region, at);
    const isBracketed = at > line && '[@'.includes(text.charAt(at - 1));
    const opensSentence = line === 0 || endsSentence(text, above);
    if (!isBracketed && !matchAt(ENDS_LABEL, text, end) && !(opensSentence && matchAt(OPENS_SENTENCE, text, end)))
      continue;
    addTags(
      region,
      ids.filter(({ start }) => !taken.has(start)),
      { kind: 'cites', at: base + at, bare: true },
    );
    done = end;
  }
}

/** Whether a dash sets a list of IDs off at the end of its line: `// close the ticket - FR-7`. */
function isClosingLabel(text: string, start: number, end: number): boolean {
  return /\S [-–—] $/.test(text.slice(Math.max(0, start - 4), start)) && matchAt(ENDS_LINE, text, end) !== null;
}

/** Where the qualifier before an ID starts, as in `002-export/FR-001`; else the ID itself. */
function withQualifier(text: string, start: number, earliest: number): number {
  const qualifier =
    text[start - 1] === '/' ? /[\w.-]{1,120}\/$/.exec(text.slice(Math.max(earliest, start - 121), start)) : null;
  return start - (qualifier && /[A-Za-z]|^\d{3}/.test(qualifier[0]) ? qualifier[0].length : 0);
}

/** Reads every ID that is not taken: as a tag in a title or a commit's subject, and as a mention in a comment. */
export function readOtherIds(region: Region, taken: Set<number>): void {
  const { scan, text, base } = region;
  const kind = region.kind === 'comment' ? 'mention' : 'cites';
  const addresses = text.includes('://')
    ? [...text.matchAll(/\b[a-z]{2,9}:\/\/\S+/g)].map(({ index, 0: url }) => ({
        start: index,
        end: index + url.length,
      }))
    : [];
  const mayClaim = region.inTest === true && /this test /i.test(text);
  let done = 0;
  for (const start of scan.scheme.ids.startsIn(text)) {
    if (start < done || taken.has(base + start)) continue;
    // What follows a capital or digit and a dash is the tail of a longer ID.
    const isTail = /[A-Z0-9][-.]$/.test(text.slice(Math.max(0, start - 2), start));
    if (isTail || spanAt(addresses, start)) continue;
    const list = readIdList(region, withQualifier(text, start, done));
    const ids = list.ids.filter((each) => !taken.has(each.start));
    const isClaim = isClosingLabel(text, start, list.end) || (mayClaim && TEST_SAYS.test(lineUpTo(text, start, 120)));
    addTags(region, ids, {
      kind: isClaim ? 'cites' : kind,
      at: base + start,
      bare: true,
      inProse: (kind === 'mention' && (isExampleAt(text, start) || isLiteralAt(text, start))) || undefined,
    });
    // A remark between two IDs of the list may hold more.
    for (const each of ids) taken.add(each.start);
    done = (ids[0]?.end ?? base) - base;
  }
}
