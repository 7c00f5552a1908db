// Turns MDX into Markdown with the same offsets, which either parser set then reads as it reads any other.
import type { ReadProblem } from '../../model/facts.js';
import { matchAt, replacing, type Span } from '../../model/text.js';
import { withoutSpareIndentation } from './indentation.js';
import { type Part, partsOf } from './parts.js';

export interface Mdx {
  markdown: string;
  /** JSX tags and HTML comments. */
  markup: Span[];
  /** Expressions, imports and exports. */
  scripts: Span[];
  /** The comments in those. */
  comments: Span[];
  problem?: ReadProblem;
}

export const isMdxPath = (path: string): boolean => /\.mdx$/i.test(path);

/** The parts that share their lines with no text. They are blocks, and end the paragraph before them. */
function blocksAmong(parts: readonly Part[], text: string): Set<Part> {
  const blocks = new Set<Part>();
  let next: Part | undefined;
  for (const part of parts.toReversed()) {
    const end = part.end + (matchAt(/[ \t]*/y, text, part.end)?.[0].length ?? 0);
    const endsLine = (text[end] ?? '\n') === '\n' || (next?.start === end && blocks.has(next));
    if (part.opensLine && endsLine) blocks.add(part);
    next = part;
  }
  return blocks;
}

/** An HTML tag of some length, which keeps a line a part of its paragraph and shows nothing. */
const inlineTag = (length: number): string => (length < 3 ? ' '.repeat(length) : `<${'x'.repeat(length - 2)}>`);

const OPEN_COMMENT = 'This comment is never closed, so its text was read as part of the page. End it with `*/}`.';

export function mdxToMarkdown(text: string): Mdx {
  const { parts, scripts, comments, fences, openComment } = partsOf(text);
  const blocks = blocksAmong(parts, text);
  const masked = replacing(text, parts, (part) =>
    blocks.has(part) ? ' '.repeat(part.end - part.start) : inlineTag(part.end - part.start),
  );
  return {
    markdown: withoutSpareIndentation(masked, text, fences),
    markup: parts.flatMap(({ kind, start, end }) => (kind === 'markup' ? [{ start, end }] : [])),
    scripts,
    comments,
    problem: openComment && { ...openComment, kind: 'recovered', message: OPEN_COMMENT },
  };
}
