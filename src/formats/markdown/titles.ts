import { oneLine, shorten } from '../../model/words.js';

const LONGEST = 200;
const EMPHASIS = String.raw`\*\*|~~|\x60|(?<!\x60)<\/?(?:b|strong|code|a)\b[^>]*>`;
/** An explicit anchor, closing hashes, or an underline. */
const HEADING_END = String.raw`\{#[^}]*\}|\s#+\s*$|\n[ \t]*[-=]+\s*$`;
const MARKUP = new RegExp(`${EMPHASIS}|${HEADING_END}`, 'g');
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
