import { oneLine, shorten } from '../../model/words.js';

const LONGEST = 200;
/** Emphasis, an explicit anchor, and the marks that close a heading. */
const MARKUP = /\*\*|~~|`|<\/?(?:b|strong|code|a)\b[^>]*>|\{#[^}]*\}|\s#+\s*$|\n[ \t]*[-=]+\s*$/g;
const REMARK = String.raw`(?:\([^)]*\)(?=[\s:.]+\S))?`;
/** `** (Must): `. A minus sign before a number is part of the title. */
const LEAD_IN = new RegExp(String.raw`^[\s_*\]]*${REMARK}(?:[\s_:：.)】|·–—]|\\(?=[.\]])|-(?!\d))*`);

/** The title in the Markdown that follows an ID: without the marks that close the ID, and without emphasis. */
export function titleIn(text: string, start: number, end: number): string {
  const written = text.slice(start, Math.min(end, start + LONGEST * 3));
  if (/^: [\w ]*\w$/.test(written)) return shorten(oneLine(written.slice(2)), LONGEST);
  const plain = written
    .replace(/^\]\([^)]*\)/, '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(MARKUP, '')
    .replace(LEAD_IN, '');
  return shorten(oneLine(plain), LONGEST);
}
