// The list after a label or keyword: IDs with separators, remarks, ranges, wrapped lines and bullets.
import { anyOf, sequence } from '../../model/patterns.js';
import { matchAt, skip } from '../../model/text.js';
import { REQUIREMENT_WORD } from '../words.js';
import { type ListedId, readAbbreviated, readRun } from './id-run.js';
import type { Region } from './scan.js';

const LEADER = String.raw`[ \t]*(?:(?:\/\/[/!]?|#+|\*(?!\*)|--|>)[ \t]*)?`;
const OPENERS = /[ \t*_`"'[<]*/y;
const CLOSERS = /[*_`"'>]*(?:\](?:\([^()\n]{0,999}\))?[*_`"']*)?/y;
const REMARK = /[ \t]*\((?:[^()]|\([^()]{0,200}\)){0,400}\)[*_`]*/y;
const AND = /(?<= )(?:and|y|e|und|et) /;
const SEPARATOR = sequence([/[ \t]*/, anyOf(/[,;][ \t]*(?:and |& )?/, /[&+/·・]|<br ?\/?>/, AND)], 'y');
const NEXT_LINE = new RegExp(String.raw`[ \t]*\n${LEADER}`, 'y');
const BULLET = new RegExp(String.raw`[^\n]*\n(?:${LEADER}\n)?${LEADER}[-*+•][ \t]+`, 'y');
/** The words of `REQ-001 - sign in, REQ-002 - sign out`, up to the next entry. */
const DESCRIPTION = /[ \t]*[-–—:][ \t][^,;|@\n]{1,160}[,;][ \t]*(?=[\w.-]+[ \t]*[-–—:(])/y;
const SPEC_NAME = /\d{2,4}(?:-[a-z][a-z0-9]{0,40}){1,12} (?=\d|\p{Lu})/u;
/** `safety/door-lock`, which another convention reads. */
const SLUG = /[a-z][\w-]{0,80}(?:\/[a-z][\w-]{0,120}){1,4}(?=[,;])/;
/** Words in a list that are no ID, and do not end it: `Property 3`, or a spec's name before its numbers. */
const ASIDE = sequence([anyOf(/Property \d+(?:\.\d+)*(?![\w-])/, SPEC_NAME, SLUG)], 'uy');
const WORD = new RegExp(`${REQUIREMENT_WORD}[ \\t]*:?[ \\t*_]*`, 'iy');

export interface IdList {
  ids: ListedId[];
  end: number;
}

/** `numbers` lets a bare `3.2` be an ID; after the word "Requirement" it always is. */
function readEntries(region: Region, from: number, numbers: boolean, into: ListedId[]): number {
  const { text } = region;
  let end = from;
  for (let at = from, mayBeNumber = numbers; ;) {
    at = skip(OPENERS, text, at);
    let run = readRun(region, at, mayBeNumber);
    const afterWord = run ? at : skip(WORD, text, at);
    if (afterWord > at) run = readRun(region, afterWord, true);
    if (run && afterWord > at) numbers = true;
    // `REQ-040, 041`
    const previous = into.at(-1);
    const short =
      !run && previous && text[at] === '0' && text[end] === ','
        ? readAbbreviated(region, at, previous, true)
        : undefined;
    if (short) run = { ids: [short], end: short.end - region.base };
    const after = run?.end ?? skip(ASIDE, text, at);
    if (after === at) return end;
    if (text[after - 1] === ' ') {
      at = after;
      continue;
    }
    for (const id of run?.ids ?? []) into.push(id);

    end = skip(CLOSERS, text, after);
    if (text[end] === '\n' && region.kind === 'document') return end;
    end = skip(REMARK, text, end);
    at = skip(SEPARATOR, text, end);
    // A number needs a comma before it, or `3.2 5 retries` would be two IDs.
    mayBeNumber = numbers && at > end;
    if (at > end) at = skip(NEXT_LINE, text, at);
    else at = skip(DESCRIPTION, text, end);
  }
}

export function readIdList(region: Region, from: number, numbers = false): IdList {
  const { text } = region;
  const ids: ListedId[] = [];
  let end = readEntries(region, from, numbers, ids);
  if (end > from || !matchAt(/[ \t*_`]*\n/y, text, from)) return { ids, end };

  // Nothing follows the label on its line, so the list is below it.
  for (let bullet; (bullet = skip(BULLET, text, end)) > end;) {
    const dotted = numbers && matchAt(/[*_]*\d+\.\d/y, text, bullet) !== null;
    const after = readEntries(region, bullet, dotted, ids);
    if (after === bullet) break;
    end = after;
  }
  if (end > from) return { ids, end };
  const below = skip(NEXT_LINE, text, skip(/[*_`]*/y, text, from));
  const startsBlock = region.kind === 'document' && /[#*|]/.test(text.slice(from, below + 1).replace(/^[*_`]*/, ''));
  if (!startsBlock) end = readEntries(region, below, false, ids);
  return { ids, end: ids.length > 0 ? end : from };
}
