// What Markdown says: its words, code and link targets, without emphasis, list numbers or ticks.
import type { Code, Nodes, Root } from 'mdast';
import { linesOf, type Span } from '../../model/text.js';
import type { ParserSet } from '../input.js';
import { nodeSpan, visibleTextOf } from '../markdown/tree-blocks.js';
import { withoutDeepLines } from '../markdown/nesting.js';
import { parseMarkdown } from '../markdown/parse.js';
import { codeWording } from './code.js';
import type { Piece } from '../../model/wording.js';
import { wordingIn } from './pieces.js';
import { yamlPieces } from './yaml.js';

const BOX = /(?<!\S)\[[ xX]\](?!\S)/g;
const EMPHASIS_TAG = /<\/?(?:b|i|em|strong)>/gi;

const htmlWording = (html: string): string =>
  html
    .replace(EMPHASIS_TAG, '')
    .replace(/<br\s*\/?>/gi, ' ')
    .replace(/(?<=>)\s+(?=<)/g, '');

const saidBy = (text: string, pieces: readonly Piece[]): string =>
  wordingIn(text, pieces, [{ start: 0, end: text.length }], String).said;

/** Markdown may stand in a fence, within a fence, and so on. */
const MOST_FENCES = 3;
const LONGEST_NOTE = 2000;

function fenceWording({ value, lang }: Code, parser: ParserSet, fences: number): string {
  const language = /^\w*/.exec(lang ?? '')?.[0] ?? '';
  if (/^(?:md|markdown)$/i.test(language) && fences < MOST_FENCES)
    return saidBy(value, markdownPieces(value, parser, fences + 1));
  const tree = /^ya?ml$/i.test(language) ? yamlPieces(value) : undefined;
  return tree ? [saidBy(value, tree.pieces), ...tree.comments].join(' ') : codeWording(value, language);
}

/** The target of each link's definition, and the words of each footnote. */
function definitionsIn(root: Root): { urls: Map<string, string>; notes: Map<string, string> } {
  const [urls, notes] = [new Map<string, string>(), new Map<string, string>()];
  const pending: Nodes[] = [root];
  for (let node; (node = pending.pop());) {
    if (node.type === 'definition') urls.set(node.identifier, node.url);
    else if (node.type === 'footnoteDefinition') notes.set(node.identifier, visibleTextOf(node).slice(0, LONGEST_NOTE));
    else if ('children' in node && node.type !== 'paragraph') for (const child of node.children) pending.push(child);
  }
  return { urls, notes };
}

/** The marks that Markdown takes out of `2*3*4` and `- > 5 items`, and that were meant as operators. */
function operatorIn(node: Nodes, text: string): string | undefined {
  const { start } = nodeSpan(node);
  if (node.type === 'blockquote') return /^> ?[\d=]/.test(text.slice(start, start + 3)) ? '> ' : undefined;
  const isInWord = /^[A-Za-z\d]\*[A-Za-z\d(]/.test(text.slice(Math.max(0, start - 1), start + 2));
  return node.type === 'emphasis' && isInWord ? '*' : undefined;
}

export function markdownPieces(text: string, parser: ParserSet, fences = 0): Piece[] {
  const root = parseMarkdown(withoutDeepLines(text, []), parser);
  const { urls, notes } = definitionsIn(root);
  const pieces: Piece[] = [];
  /** What goes before the next piece: a space, a list's dash, or a cell's bar. */
  let lead: Pick<Piece, 'shown' | 'depth'> = { shown: '' };

  function add(piece: Piece): void {
    if (lead.shown !== '') pieces.push({ ...lead, start: piece.start, end: piece.start + 1 });
    pieces.push(piece);
    lead = { shown: '' };
  }

  /** A paragraph may hold an item on each line. */
  function addText(value: string, span: Span): void {
    const [values, lines] = [value.replace(BOX, '[ ]').split('\n'), linesOf(text, span)];
    if (values.length !== lines.length) return add({ ...span, shown: values.join(' ') });
    lines.forEach((line, index) => {
      const indent = index === 0 ? 0 : Math.max(0, line.text.search(/[^\s>]/));
      add({ start: line.start + indent, end: line.end, shown: `${index === 0 ? '' : ' '}${values[index]}` });
    });
  }

  function addLeaf(node: Nodes): void {
    const span = nodeSpan(node);
    if (node.type === 'text') addText(node.value, span);
    else if (node.type === 'inlineCode')
      add({ ...span, shown: `\`${node.value}\``, said: `\`${codeWording(node.value)}\`` });
    else if (node.type === 'code')
      add({ ...span, shown: node.value, said: fenceWording(node, parser, fences), part: codeWording });
    else if (node.type === 'html') add({ ...span, shown: htmlWording(node.value), part: htmlWording });
    else if (node.type === 'image') add({ ...span, shown: `![${node.alt}]`, url: node.url });
    else if (node.type === 'imageReference') add({ ...span, shown: `![${node.alt}]`, url: urls.get(node.identifier) });
    else if (node.type === 'footnoteReference') add({ ...span, shown: `[^${notes.get(node.identifier) ?? ''}]` });
    else if (node.type === 'break') lead.shown += ' ';
  }

  // No recursion: emphasis and quotes may nest deeper than the stack. A function is what closes a node.
  const pending: ([Nodes, number] | (() => void))[] = [[root, 0]];
  for (let next; (next = pending.pop());) {
    if (typeof next === 'function') {
      next();
      continue;
    }
    const [node, lists] = next;
    const { start, end } = nodeSpan(node);
    if (node.type === 'listItem') lead = { shown: ' - ', depth: lists };
    else if (node.type === 'tableRow') lead = { shown: ' |' };
    else if (node.type === 'tableCell') lead.shown += ' | ';
    else if (/^(?:paragraph|heading|code)$/.test(node.type)) lead.shown += ' ';
    if (!('children' in node)) {
      addLeaf(node);
      continue;
    }
    const url = node.type === 'link' ? node.url : node.type === 'linkReference' ? urls.get(node.identifier) : undefined;
    // A bare address is its own target.
    if (url !== undefined && text[start] === '[') pending.push(() => add({ start: end - 1, end, shown: '', url }));
    const mark = node.type === 'delete' ? '~~' : operatorIn(node, text);
    if (mark) add({ start, end: start + 1, shown: mark });
    if (mark && node.type !== 'blockquote') pending.push(() => add({ start: end - 1, end, shown: mark }));
    if (/^(?:paragraph|heading|table)$/.test(node.type)) pending.push(() => (lead = { shown: ' ' }));
    for (const child of node.children.toReversed()) pending.push([child, lists + Number(node.type === 'list')]);
  }
  return pieces;
}
