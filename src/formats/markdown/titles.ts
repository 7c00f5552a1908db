import type * as Entities from 'entities/decode';
import { oneLine, shorten } from '../../model/words.js';
import { lazyLibrary } from '../../support/lazy.js';

const LONGEST = 200;
const EMPHASIS = String.raw`\*\*|~~|\x60|(?<!\x60)<\/?(?:b|strong|code|a)\b[^>]*>`;
/** An explicit anchor, closing hashes, or an underline. */
const HEADING_END = String.raw`\{#[^}]*\}|\s#+\s*$|\n[ \t]*[-=]+\s*$`;
const MARKUP = new RegExp(`${EMPHASIS}|${HEADING_END}`, 'g');
const REMARK = String.raw`(?:\([^)]*\)(?=[\s:.]+\S))?`;
/** `** (Must): `. A minus sign before a number is part of the title. */
const LEAD_IN = new RegExp(String.raw`^[\s_*\]]*${REMARK}(?:[\s_:：.)】|·–—]|-(?!\d))*`);

/** Code, in which these stand for themselves; an escape; or an entity. */
const ESCAPED = /`[^`]*`|\\([!-/:-@[-`{-~])|&#?\w{1,32};/g;
/** An escaped mark waits behind this while the markup is taken out. */
const HELD = 0xf0000;

const entities = lazyLibrary<typeof Entities>('entities/decode');

function held(written: string, escaped: string | undefined): string {
  if (escaped !== undefined) return String.fromCodePoint(HELD + escaped.charCodeAt(0));
  return written.startsWith('&')
    ? entities()
        .decodeHTMLStrict(written)
        .replace(/[!-~]/, (mark) => held('', mark))
    : written;
}

const released = (text: string): string =>
  text.replace(/[\u{f0000}-\u{f007f}]/gu, (mark) => String.fromCharCode((mark.codePointAt(0) ?? 0) - HELD));

/** Markdown as a reader sees it, on one line, and without the marks that may open it. */
export function plainTextOf(written: string): string {
  const plain = written
    .replace(/^[*_]*(?:\\[\].]| \\-)/, '')
    .replace(ESCAPED, held)
    .replace(/^\]\([^)]*\)/, '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(MARKUP, '')
    .replace(LEAD_IN, '');
  return oneLine(released(plain));
}

/** The title in the Markdown that follows an ID: without the marks that close the ID, and without emphasis. */
export function titleIn(text: string, start: number, end: number): string {
  const written = text.slice(start, Math.min(end, start + LONGEST * 3));
  return shorten(/^: [\w ]*\w$/.test(written) ? oneLine(written.slice(2)) : plainTextOf(written), LONGEST);
}
