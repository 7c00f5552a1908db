// Reads what a document says, for telling a change of meaning from one of layout.
import { Scan } from '../formats/ids/scan.js';
import type { ReadInput } from '../formats/input.js';
import { readFrontMatter } from '../formats/markdown/front-matter.js';
import { isMdxPath, mdxToMarkdown } from '../formats/mdx/to-markdown.js';
import { codeWording } from '../formats/wording/code.js';
import { markdownPieces } from '../formats/wording/markdown.js';
import type { Piece } from '../model/wording.js';
import { plainWording } from '../formats/wording/pieces.js';
import { yamlPieces } from '../formats/wording/yaml.js';
import type { DocumentRole } from '../model/scheme.js';
import { byStart, lineEnd, lineStart, type Span, spanAt, textOf } from '../model/text.js';

const plainPiece = (text: string, span: Span): Piece => ({
  ...span,
  shown: plainWording(textOf(text, span)),
  part: plainWording,
});

function mdxPieces(body: string, { parser }: ReadInput): Piece[] {
  const { markdown, markup, scripts } = mdxToMarkdown(body);
  const code = [...markup, ...scripts.filter(({ start }) => !spanAt(markup, start))].sort(byStart);
  const asCode = code.map((span) => ({
    ...span,
    shown: textOf(body, span),
    said: codeWording(textOf(body, span), 'jsx'),
  }));
  return [...markdownPieces(markdown, parser).filter(({ start }) => !spanAt(code, start)), ...asCode].sort(byStart);
}

function pagePieces(input: ReadInput): Piece[] {
  const { text, path, scheme, parser } = input;
  const matter = readFrontMatter(text, new Scan(text, scheme))?.frontMatter;
  const body = matter ? `${' '.repeat(matter.end - 1)}\n${text.slice(matter.end)}` : text;
  const pieces = isMdxPath(path) ? mdxPieces(body, input) : markdownPieces(body, parser);
  if (!matter) return pieces;
  const start = lineEnd(text, matter.start) + 1;
  const fields = { start, end: Math.max(start, lineStart(text, matter.end - 1)) };
  return [...(yamlPieces(textOf(text, fields), start)?.pieces ?? [plainPiece(text, fields)]), ...pieces];
}

/** In order. */
export function readPieces(input: ReadInput, format: DocumentRole['format'] | undefined): Piece[] {
  const { text } = input;
  if (format === 'markdown') return pagePieces(input);
  return (
    (format === 'yaml' ? yamlPieces(text)?.pieces : undefined) ?? [plainPiece(text, { start: 0, end: text.length })]
  );
}
