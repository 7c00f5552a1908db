import type * as Slugger from 'github-slugger';
import type { FrontMatter, Outline, Table } from '../../model/outline.js';
import { lineEnd, spanOf } from '../../model/text.js';
import { lazyLibrary } from '../../support/lazy.js';
import { SHELL_LANGUAGES } from '../code/languages.js';
import { type Blocks, quotedSpans, type TableBlock } from './blocks.js';
import { htmlAttributes } from './html-tags.js';
import { shellErrorIn } from './shell.js';

const slugger = lazyLibrary<typeof Slugger>('github-slugger');

function tableOf({ start, end, rows }: TableBlock): Table {
  const body = rows.slice(1).map((row) => ({ start: row.start, end: row.end, cells: row.texts() }));
  return { start, end, header: spanOf(rows[0] ?? { start, end }), rows: body };
}

/** `{#install}`, or in MDX the same as a comment. */
const HEADING_ID = /\{(?:\/\* *)?#([^\s}*]{1,200})(?: *\*\/)?\}/g;

const ANCHOR_SIGN = /(?:id|name)\s*=/i;
/** On these, `name` names a value. On any other element, GitHub takes it for an anchor. */
const NAMES_A_VALUE = new Set(['button', 'input', 'meta', 'param', 'select', 'textarea']);

function explicitAnchors(blocks: Blocks, text: string): string[] {
  const inHtml = htmlAttributes(blocks, text, ANCHOR_SIGN).filter(
    ({ element, name }) => name === 'id' || (name === 'name' && !NAMES_A_VALUE.has(element)),
  );
  const inHeadings = (/\{(?:\/\* *)?#/.test(text) ? blocks.headings : []).flatMap(({ start, end }) => [
    ...text.slice(start, lineEnd(text, end)).matchAll(HEADING_ID),
  ]);
  return [...inHtml.map(({ value }) => value), ...inHeadings.map(([, id = '']) => id)].map((id) => id.toLowerCase());
}

export function outlineOf(
  blocks: Blocks,
  text: string,
  frontMatter: FrontMatter | undefined,
  isPlan: boolean,
): Outline {
  const slugs = new (slugger().default)();
  const headings = blocks.headings.map(({ start, end, sectionEnd, depth, visibleText }) => ({
    start,
    end,
    sectionEnd,
    depth,
    text: visibleText().trim(),
  }));
  const fences = blocks.fences.map((fence) => {
    const shellError = isPlan && SHELL_LANGUAGES.has(fence.language) ? shellErrorIn(fence, text) : undefined;
    return shellError ? { ...fence, shellError } : fence;
  });
  return {
    ...(frontMatter && { frontMatter }),
    anchors: [...blocks.headings.map((heading) => slugs.slug(heading.visibleText())), ...explicitAnchors(blocks, text)],
    headings,
    tables: blocks.tables.map(tableOf),
    fences,
    listItems: blocks.paragraphs.flatMap(({ opens }) => (opens?.depth === 1 ? [spanOf(opens)] : [])),
    paragraphs: blocks.paragraphs.map(spanOf),
    quoted: quotedSpans(blocks, text),
  };
}
