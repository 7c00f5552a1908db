// Flattens a Markdown tree into the blocks that can define, link or quote something.
import type * as Mdast from 'mdast';
import type { Fence } from '../../model/outline.js';
import { lineAt, lineEnd, lineStart, type Span } from '../../model/text.js';

export interface HeadingBlock extends Span {
  node: Mdast.Heading;
  sectionEnd: number;
}

export interface ItemBlock extends Span {
  /** How many lists it lies in, from 1. */
  depth: number;
  /** Where its list starts. */
  list: number;
}

export interface ParagraphBlock extends Span {
  /** The list item that it opens. */
  opens: ItemBlock | undefined;
  /** The list item that it lies in. */
  item: ItemBlock | undefined;
}

export type LinkNode = Mdast.Link | Mdast.Image | Mdast.Definition;

export interface Blocks {
  headings: HeadingBlock[];
  paragraphs: ParagraphBlock[];
  tables: Mdast.Table[];
  fences: Fence[];
  inlineCode: Span[];
  html: Span[];
  links: LinkNode[];
  /** In MDX: expressions, imports and exports. */
  scripts?: Span[];
}

export const startOf = (node: Mdast.Node): number => node.position?.start.offset ?? 0;
export const endOf = (node: Mdast.Node): number => node.position?.end.offset ?? 0;
export const nodeSpan = (node: Mdast.Node): Span => ({ start: startOf(node), end: endOf(node) });

/** Visits inline nodes in order, without recursion: emphasis can nest deeper than the stack. */
function eachInline(parent: Mdast.Parent, visit: (node: Mdast.RootContent) => void): void {
  const pending = parent.children.toReversed();
  for (let node; (node = pending.pop());) {
    visit(node);
    if ('children' in node)
      for (let index = node.children.length; index-- > 0;) pending.push(node.children[index] as Mdast.RootContent);
  }
}

/** The text that a reader sees. */
export function visibleText(parent: Mdast.Parent): string {
  let text = '';
  eachInline(parent, (node) => {
    if (node.type === 'text' || node.type === 'inlineCode') text += node.value;
  });
  return text;
}

/** The parsers differ on whether trailing white space belongs to a block. */
function trimmedEnd(text: string, end: number): number {
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  return end;
}

/** After a block quote, remark cuts one indented block into several. */
function addFence(fences: Fence[], fence: Fence, text: string): void {
  const last = fences.at(-1);
  const isIndented = ({ start, code }: Fence): boolean => start === code.start;
  if (last && isIndented(last) && isIndented(fence) && text.slice(last.end, fence.start).trim() === '') {
    last.end = fence.end;
    last.code = { start: last.code.start, end: fence.code.end };
  } else fences.push(fence);
}

function fenceOf(node: Mdast.Code, text: string): Fence {
  const [start, end] = [startOf(node), trimmedEnd(text, endOf(node))];
  const language = node.lang?.toLowerCase() ?? '';
  if (!/^(?:```|~~~)/.test(text.slice(start, start + 3))) return { start, end, language, code: { start, end } };
  const first = Math.min(end, lineEnd(text, start) + 1);
  const last = lineStart(text, end);
  const closed = last >= first && /^[\s>]*(?:`{3,}|~{3,})$/.test(text.slice(last, end));
  return { start, end, language, code: { start: first, end: closed ? last : end } };
}

export function blocksOf(root: Mdast.Root, text: string): Blocks {
  const blocks: Blocks = { headings: [], paragraphs: [], tables: [], fences: [], inlineCode: [], html: [], links: [] };
  const noteInline = (node: Mdast.RootContent): void => {
    if (node.type === 'inlineCode') blocks.inlineCode.push(nodeSpan(node));
    else if (node.type === 'html') blocks.html.push(nodeSpan(node));
    else if (node.type === 'link' || node.type === 'image' || node.type === 'definition') blocks.links.push(node);
  };
  const openSections: HeadingBlock[] = [];

  function visit(node: Mdast.RootContent, item: ItemBlock | undefined, first: boolean): void {
    switch (node.type) {
      case 'heading': {
        const heading = { start: startOf(node), end: trimmedEnd(text, endOf(node)), node, sectionEnd: text.length };
        while ((openSections.at(-1)?.node.depth ?? 0) >= node.depth)
          (openSections.pop() as HeadingBlock).sectionEnd = heading.start;
        openSections.push(heading);
        blocks.headings.push(heading);
        return eachInline(node, noteInline);
      }
      case 'paragraph':
        blocks.paragraphs.push({
          start: first && item ? item.start : startOf(node),
          end: trimmedEnd(text, endOf(node)),
          item,
          opens: first ? item : undefined,
        });
        return eachInline(node, noteInline);
      case 'table':
        blocks.tables.push(node);
        return eachInline(node, noteInline);
      case 'code':
        return addFence(blocks.fences, fenceOf(node, text), text);
      case 'list':
        for (const child of node.children) {
          const last = child.children.at(-1) ?? child;
          const entry = {
            start: startOf(child),
            end: trimmedEnd(text, endOf(last)),
            depth: (item?.depth ?? 0) + 1,
            list: startOf(node),
          };
          child.children.forEach((each, index) => visit(each, entry, index === 0));
        }
        return;
      case 'blockquote':
      case 'footnoteDefinition':
        return node.children.forEach((child) => visit(child, item, false));
      default:
        return noteInline(node);
    }
  }
  for (const node of root.children) visit(node, undefined, false);
  return blocks;
}

/** The opening line of a fence that runs to the end of the file for want of a closing one. */
export function openFenceOf({ fences }: Blocks, text: string): Span | undefined {
  const last = fences.at(-1);
  const isOpen =
    last &&
    last.code.start > last.start &&
    last.code.end === last.end &&
    last.code.start < last.end &&
    text.slice(last.end).trim() === '';
  return isOpen ? lineAt(text, last.start) : undefined;
}

export function htmlComments({ html }: Blocks, text: string): Span[] {
  return html.flatMap(({ start, end }) =>
    [...text.slice(start, end).matchAll(/<!--[^]*?(?:-->|$)/g)].map((match) => ({
      start: start + match.index,
      end: start + match.index + match[0].length,
    })),
  );
}

/** Code, HTML comments and the JavaScript of MDX, in order. */
export const quotedSpans = (blocks: Blocks, text: string): Span[] =>
  [
    ...blocks.fences.map(({ start, end }) => ({ start, end })),
    ...blocks.inlineCode,
    ...htmlComments(blocks, text),
    ...(blocks.scripts ?? []),
  ].sort((a, b) => a.start - b.start);
