// Parses a Markdown or MDX file into its front matter and blocks.
import { Scan, withPlainSpaces } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { type Blocks, htmlComments } from '../formats/markdown/blocks.js';
import { type ParsedFrontMatter, readFrontMatter } from '../formats/markdown/front-matter.js';
import { withoutDeepLines } from '../formats/markdown/nesting.js';
import { parseBlocks } from '../formats/markdown/parse.js';
import { isMdxPath, mdxToMarkdown } from '../formats/mdx/to-markdown.js';
import { blanked, byStart, type Span, spanAt } from '../model/text.js';

export interface ParsedMarkdown extends Partial<ParsedFrontMatter> {
  scan: Scan;
  /** The file's text. */
  whole: string;
  /** The same with blanks for the JavaScript of MDX, as in the scan, so that no convention sees that. */
  text: string;
  blocks: Blocks;
  comments: Span[];
}

type Body = Pick<ParsedMarkdown, 'scan' | 'text' | 'blocks' | 'comments'>;

function markdownBody({ parser }: ReadInput, scan: Scan, text: string, body: string): Body {
  const blocks = parseBlocks(withoutDeepLines(body, scan.problems), text, parser);
  return { scan, text, blocks, comments: htmlComments(blocks, text) };
}

function mdxBody({ parser, scheme }: ReadInput, { problems }: Scan, whole: string, body: string): Body {
  const { markdown, markup, scripts, comments, problem } = mdxToMarkdown(body);
  const text = blanked(whole, scripts);
  const scan = new Scan(text, scheme);
  const found = parseBlocks(withoutDeepLines(markdown, problems), text, parser);
  scan.problems.push(...problems, ...(problem ? [problem] : []));
  // What is HTML and no JSX, such as `<td width=50>`, is left to the parser.
  const html = found.html.filter(({ start }) => !spanAt(markup, start) && !spanAt(scripts, start));
  const blocks = { ...found, html: [...html, ...markup.filter(({ start }) => !spanAt(html, start))].sort(byStart) };
  return {
    scan,
    text,
    blocks: { ...blocks, scripts },
    comments: [...htmlComments(blocks, text), ...comments].sort(byStart),
  };
}

export function parseMarkdownFile(input: ReadInput): ParsedMarkdown {
  const scan = new Scan(input.text, input.scheme);
  const whole = scan.text === input.text ? input.text : withPlainSpaces(input.text);
  const { frontMatter, yaml } = readFrontMatter(whole, scan) ?? {};
  // Blanks stand in for the front matter, so that the tree's offsets are the file's.
  const body = frontMatter ? ' '.repeat(frontMatter.end - 1) + '\n' + whole.slice(frontMatter.end) : whole;
  return { whole, frontMatter, yaml, ...(isMdxPath(input.path) ? mdxBody : markdownBody)(input, scan, whole, body) };
}
