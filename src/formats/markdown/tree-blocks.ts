// Flattens a parser's tree into blocks.
import type * as Mdast from 'mdast';
import type { Span } from '../../model/text.js';
import {
  addCode,
  type Blocks,
  closeSections,
  type ItemBlock,
  type LinkBlock,
  noBlocks,
  type RowBlock,
  type TextBlock,
  trimmedEnd,
} from './blocks.js';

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

export function visibleTextOf(parent: Mdast.Parent): string {
  const only = parent.children.length === 1 ? parent.children[0] : undefined;
  if (only?.type === 'text') return only.value;
  let text = '';
  eachInline(parent, (node) => {
    if (node.type === 'text' || node.type === 'inlineCode') text += node.value;
  });
  return text;
}

/** Tables are most of many documents, and few of their cells are asked for. */
class Row implements RowBlock {
  readonly start: number;
  readonly end: number;
  readonly #node: Mdast.TableRow;

  constructor(node: Mdast.TableRow) {
    this.start = startOf(node);
    this.end = endOf(node);
    this.#node = node;
  }

  cells(): TextBlock[] {
    return this.#node.children.map((cell) => ({
      start: startOf(cell),
      end: endOf(cell),
      visibleText: () => visibleTextOf(cell),
    }));
  }

  texts(): string[] {
    return this.#node.children.map((cell) => visibleTextOf(cell).trim());
  }
}

/** The tree has no nodes for an image's label. Its brackets pair off, unless one lies in code or HTML. */
function closerOfImageLabel(written: string): number {
  let depth = 0;
  for (const { 0: mark, index } of written.matchAll(/\\.|[[\]]/g)) {
    if (mark === '[') depth++;
    else if (mark === ']' && --depth === 0 && written[index + 1] === '(') return index;
  }
  return written.lastIndexOf('](');
}

/** Nothing for a bare address, whose text is its destination. */
function linkOf(node: Mdast.Link | Mdast.Image | Mdast.Definition, text: string): LinkBlock | undefined {
  const { start, end } = nodeSpan(node);
  const label = node.type === 'link' ? node.children.at(-1) : undefined;
  const from = label ? endOf(label) : start;
  const rest = text.slice(from, end);
  const close = node.type === 'image' ? closerOfImageLabel(rest) : rest.indexOf(node.type === 'link' ? '](' : ']:');
  return close < 0 ? undefined : { start, end, url: node.url, afterLabel: from + close + 2 };
}

export function blocksOfTree(root: Mdast.Root, text: string): Blocks {
  const blocks = noBlocks();
  const noteInline = (node: Mdast.RootContent): void => {
    if (node.type === 'inlineCode') blocks.inlineCode.push(nodeSpan(node));
    else if (node.type === 'html') blocks.html.push({ start: startOf(node), end: trimmedEnd(text, endOf(node)) });
    else if (node.type === 'link' || node.type === 'image' || node.type === 'definition') {
      const link = linkOf(node, text);
      if (link) blocks.links.push(link);
    }
  };

  // Code, HTML and links each open with one of these, so a block without them needs no walk.
  const noteInlinesOf = (block: Mdast.Parent): void => {
    if (/[`<[]/.test(text.slice(startOf(block), endOf(block)))) eachInline(block, noteInline);
  };

  function visit(node: Mdast.RootContent, item: ItemBlock | undefined, first: boolean): void {
    switch (node.type) {
      case 'heading':
        blocks.headings.push({
          start: startOf(node),
          end: trimmedEnd(text, endOf(node)),
          depth: node.depth,
          sectionEnd: text.length,
          visibleText: () => visibleTextOf(node),
        });
        return noteInlinesOf(node);
      case 'paragraph':
        blocks.paragraphs.push({
          start: first && item ? item.start : startOf(node),
          end: trimmedEnd(text, endOf(node)),
          item,
          opens: first ? item : undefined,
        });
        return noteInlinesOf(node);
      case 'table':
        blocks.tables.push({ start: startOf(node), end: endOf(node), rows: node.children.map((row) => new Row(row)) });
        return node.children.forEach(noteInlinesOf);
      case 'code':
        return addCode(blocks, nodeSpan(node), node.lang ?? '', text);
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
  closeSections(blocks.headings);
  return blocks;
}
