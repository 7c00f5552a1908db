// The tree that ESLint's Markdown parser would give, from the native parser, in a fortieth of the time.
import type { ListItem, Nodes, Root } from 'mdast';
import { withoutDeepLines } from '../src/formats/markdown/nesting.js';
import { satteri } from '../src/formats/markdown/parse.js';
import { LIMITS } from '../src/model/limits.js';

/** ESLint walks a tree by recursion. A list takes two nodes a level. */
const DEEPEST = LIMITS.nesting * 3;

/** In ESLint's tree, a task's paragraph starts at the check box unless plain text follows that. */
function startAtCheckBox({ children: [paragraph] }: ListItem, text: string): void {
  if (paragraph?.type !== 'paragraph' || paragraph.children[0]?.type === 'text' || !paragraph.position) return;
  const { line, column, offset = 0 } = paragraph.position.start;
  const box = text.lastIndexOf('[', offset - 1);
  if (offset - box < column) paragraph.position.start = { line, column: column - (offset - box), offset: box };
}

function fitForEslint(node: Nodes, text: string, depth: number): void {
  if (!('children' in node)) return;
  if (depth === DEEPEST) node.children = [];
  if (node.type === 'listItem' && typeof node.checked === 'boolean') startAtCheckBox(node, text);
  for (const child of node.children) fitForEslint(child, text, depth + 1);
}

/** GitHub's Markdown with YAML front matter. Nothing, where the native parser is missing or would see TOML. */
export function nativeTree(text: string): Root | undefined {
  if (text.startsWith('+++')) return undefined;
  const source = withoutDeepLines(text.replace(/\r(?!\n)/g, '\n'), []);
  const tree = satteri()?.markdownToMdast(source, { features: { gfm: true, frontmatter: true } });
  if (tree) fitForEslint(tree, text, 0);
  return tree;
}
