// Keeps each answer short enough for an agent's context, and loses nothing: the rest is on further pages.
import { TraceLintError } from '../model/errors.js';

const LINES_PER_PAGE = 50;
const CHARACTERS_PER_PAGE = 8000;
const LONGEST_LINE = /[^]{1,2000}/gu;

function pagesOf(lines: readonly string[]): string[][] {
  const pages: string[][] = [[]];
  let size = 0;
  for (const line of lines.flatMap((each) => each.match(LONGEST_LINE) ?? [''])) {
    if (pages.at(-1)?.length === LINES_PER_PAGE || size + line.length > CHARACTERS_PER_PAGE) {
      pages.push([]);
      size = 0;
    }
    pages.at(-1)?.push(line);
    size += line.length;
  }
  return pages;
}

/** `head` stands on every page, so that none reads as the whole answer. */
export function pageOf(head: string, lines: readonly string[], page: number): string {
  const pages = pagesOf(lines);
  const shown = pages[page - 1];
  if (!shown) throw new TraceLintError(`There is no page ${page}; the last is ${pages.length}.`);
  const next = page < pages.length ? ` For more, call again with "page": ${page + 1}.` : '';
  const foot = pages.length > 1 ? `Page ${page} of ${pages.length}.${next}` : '';
  return [head.trimEnd(), shown.join('\n').trimEnd(), foot].filter(Boolean).join('\n\n');
}
