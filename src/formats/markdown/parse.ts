import type { Root } from 'mdast';
import type * as Remark from 'remark';
import type * as RemarkGfm from 'remark-gfm';
import type * as Satteri from 'satteri';
import { lazyLibrary, once, optionalLibrary } from '../../support/lazy.js';
import type { ParserSet } from '../input.js';

export const satteri = optionalLibrary<typeof Satteri>('satteri');

// `remark` is a `unified` processor with the Markdown parser attached.
const reference = once(() => {
  const { remark } = lazyLibrary<typeof Remark>('remark')();
  return remark().use(lazyLibrary<typeof RemarkGfm>('remark-gfm')().default).freeze();
});

/** Front matter is cut out beforehand, so neither parser looks for it. */
export function parseMarkdown(text: string, parser: ParserSet): Root {
  const native = parser === 'native' ? satteri() : undefined;
  return native
    ? native.markdownToMdast(text, { features: { gfm: true, frontmatter: false } })
    : reference().parse(text);
}
