// HTML as CommonMark knows it: inline, and as a block.
import { anyOf, sequence } from '../../../model/patterns.js';
import { matchAt } from '../../../model/text.js';

const NAME = /[A-Za-z][A-Za-z0-9-]*/;
const SPACE = String.raw`[ \t\n]`;
const VALUE = anyOf(/[^ \t\n"'=<>`]+/, /'[^']*'/, /"[^"]*"/);
const ATTRIBUTE = String.raw`${SPACE}+[A-Za-z_:][\w.:-]*(?:${SPACE}*=${SPACE}*${VALUE})?`;
/** `<a href="x">`, `<br/>` or `</a>` */
const TAG = anyOf(`<${NAME.source}(?:${ATTRIBUTE})*${SPACE}*/?>`, `</${NAME.source}${SPACE}*>`);

export const INLINE_HTML = sequence([anyOf(TAG, /<!--(?!-?>)[^]*?-->/)], 'y');

const BLOCK_ELEMENT = anyOf(
  'address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt',
  'fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu',
  'menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr',
  'track|ul',
);
const OPENS_BLOCK = new RegExp(String.raw`^</?${BLOCK_ELEMENT}(?:[ \t>]|/>|$)`, 'i');
const LONE_TAG = new RegExp(String.raw`^${TAG}[ \t]*$`);
/** Scripts and the like, declarations, and comments that close as they open. */
const RARE = /<(?:\/?(?:script|pre|style|textarea)(?![\w-])|\?|!(?!--)|!---?>)/iy;

export const isRareHtmlAt = (text: string, offset: number): boolean => matchAt(RARE, text, offset) !== null;

/** A `comment` runs to its closer, and the others to a blank line. A `lone` tag cannot interrupt a paragraph. */
export function htmlBlockIn(line: string): 'comment' | 'element' | 'lone' | undefined {
  if (line.startsWith('<!--')) return 'comment';
  if (OPENS_BLOCK.test(line)) return 'element';
  return LONE_TAG.test(line) ? 'lone' : undefined;
}
