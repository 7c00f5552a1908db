import type { Hyperlink } from '../../model/facts.js';
import { matchAt, skip, type Span, spanAt } from '../../model/text.js';
import { type Blocks, endOf, type LinkNode, startOf } from './blocks.js';

const ELSEWHERE = /^(?!file:|[a-z]:[\\/])(?:[a-z][a-z0-9+.-]*:|\/\/)/i;
/** A form's `[Pain point]: [Impact]` reads as a link definition. */
const BLANK = /^\[[^\]]*\]$/;
const DESTINATION = /<([^>\n]*)>|(?:[^\s()]|\([^\s()]*\))+/y;
const ATTRIBUTE = /<(?:a|img)\s[^>]{0,2000}?(?<![\w-])(?:href|src)=["']([^"'\n]{1,2000})["']/dgi;

function destinationOf(node: LinkNode, text: string): Span | undefined {
  const [start, end] = [startOf(node), endOf(node)];
  const label = node.type === 'link' ? node.children.at(-1) : undefined;
  const close = text.indexOf(node.type === 'definition' ? ']:' : '](', label ? endOf(label) : start);
  if (close < 0 || close >= end) return undefined;
  const from = skip(/\s*/y, text, close + 2);
  const [whole = '', bracketed] = matchAt(DESTINATION, text, from) ?? [];
  return bracketed === undefined
    ? { start: from, end: from + whole.length }
    : { start: from + 1, end: from + 1 + bracketed.length };
}

/** The links that point at files or anchors, not at the web. */
export function readHyperlinks({ links, html }: Blocks, text: string, comments: readonly Span[]): Hyperlink[] {
  const written = links.flatMap((node): Hyperlink[] => {
    const isNoPath = node.url === '' || node.url.length > 4000 || BLANK.test(node.url) || ELSEWHERE.test(node.url);
    const span = isNoPath ? undefined : destinationOf(node, text);
    return span ? [{ ...span, url: node.url }] : [];
  });
  const inHtml = html.flatMap(({ start, end }) =>
    [...text.slice(start, end).matchAll(ATTRIBUTE)].flatMap(({ 1: url = '', indices }): Hyperlink[] => {
      const from = start + (indices?.[1]?.[0] ?? 0);
      return ELSEWHERE.test(url) || spanAt(comments, from) ? [] : [{ start: from, end: from + url.length, url }];
    }),
  );
  return [...written, ...inHtml].sort((a, b) => a.start - b.start);
}
