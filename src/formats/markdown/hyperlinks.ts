import type { Hyperlink } from '../../model/facts.js';
import { matchAt, skip, type Span } from '../../model/text.js';
import type { Blocks, LinkBlock } from './blocks.js';
import { htmlAttributes } from './html-tags.js';

const ELSEWHERE = /^(?!file:|[a-z]:[\\/])(?:[a-z][a-z0-9+.-]*:|\/\/)/i;
/** A form's `[Pain point]: [Impact]` reads as a link definition. */
const BLANK = /^\[[^\]]*\]$/;
const DESTINATION = /<([^>\n]*)>|(?:[^\s()]|\([^\s()]*\))+/y;
const LINK_ATTRIBUTES = new Map([
  ['a', 'href'],
  ['img', 'src'],
]);
/** Most HTML links to the web alone, as badges do, and need not be parsed. */
const LOCAL_LINK_SIGN = /(?:href|src)\s*=(?!\s*["']?https?:)/i;
const LONGEST_URL = 4000;

const isLocal = (url: string): boolean => url !== '' && url.length <= LONGEST_URL && !ELSEWHERE.test(url);

function destinationOf({ afterLabel }: LinkBlock, text: string): Span {
  const from = skip(/\s*/y, text, afterLabel);
  const [whole = '', bracketed] = matchAt(DESTINATION, text, from) ?? [];
  return bracketed === undefined
    ? { start: from, end: from + whole.length }
    : { start: from + 1, end: from + 1 + bracketed.length };
}

/** The links that point at files or anchors, not at the web. */
export function readHyperlinks(blocks: Blocks, text: string): Hyperlink[] {
  const written = blocks.links
    .filter(({ url }) => isLocal(url) && !BLANK.test(url))
    .map((link): Hyperlink => ({ ...destinationOf(link, text), url: link.url }));
  const inHtml = htmlAttributes(blocks, text, LOCAL_LINK_SIGN)
    .filter(({ element, name, value }) => LINK_ATTRIBUTES.get(element) === name && isLocal(value))
    .map(({ start, end, value }): Hyperlink => ({ start, end, url: value }));
  return [...written, ...inHtml].sort((a, b) => a.start - b.start);
}
