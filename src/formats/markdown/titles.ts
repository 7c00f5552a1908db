import { oneLine, shorten } from '../../model/words.js';

const LONGEST = 200;

/** The title in the Markdown that follows an ID: without the marks that close the ID, and without emphasis. */
export function titleIn(text: string, start: number, end: number): string {
  const written = text.slice(start, Math.min(end, start + LONGEST * 3));
  if (/^: [\w ]*\w$/.test(written)) return shorten(oneLine(written.slice(2)), LONGEST);
  const plain = written
    .replace(/^\]\([^)]*\)/, '')
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/\*\*|~~|`|\{#[^}]*\}|\s#+\s*$|\n[ \t]*[-=]+\s*$/g, '')
    .replace(/^[\s_*\]]*(?:\([^)]*\)(?=[\s:.]+\S))?[\s_:：.)|–—-]*/, '');
  return shorten(oneLine(plain), LONGEST);
}
