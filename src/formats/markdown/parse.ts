import type { Root } from 'mdast';
import type * as Remark from 'remark';
import type * as RemarkGfm from 'remark-gfm';
import type * as Satteri from 'satteri';
import { lazyLibrary, once, optionalLibrary } from '../../support/lazy.js';
import type { ParserSet } from '../input.js';
import type { Blocks } from './blocks.js';
import { blocksOfTree } from './tree-blocks.js';

export const satteri = optionalLibrary<typeof Satteri>('satteri');

const remark = lazyLibrary<typeof Remark>('remark');
const remarkGfm = lazyLibrary<typeof RemarkGfm>('remark-gfm');

const reference = once(() => remark().remark().use(remarkGfm().default).freeze());

/** Front matter is cut out beforehand, so neither parser looks for it. */
export function parseMarkdown(text: string, parser: ParserSet): Root {
  const native = parser === 'native' ? satteri() : undefined;
  return native
    ? native.markdownToMdast(text, { features: { gfm: true, frontmatter: false } })
    : reference().parse(text);
}

/** `markdown` is what the parser may see of `text`, with the same offsets. */
export const parseBlocks = (markdown: string, text: string, parser: ParserSet): Blocks =>
  blocksOfTree(parseMarkdown(markdown, parser), text);
