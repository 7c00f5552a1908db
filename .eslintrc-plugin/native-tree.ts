// The tree that ESLint's Markdown parser would give, from the native parser, in a fortieth of the time.
import type { Nodes, Root } from 'mdast';
import { withoutDeepLines } from '../src/readers/markdown/nesting.js';
import { satteri } from '../src/readers/markdown/parse.js';

/** In ESLint's tree, a task's paragraph starts at the check box unless plain text follows that. */
function startTasksAtTheirBox(node: Nodes, text: string): void {
  if (!('children' in node) || node.type === 'paragraph' || node.type === 'table') return;
  for (const child of node.children) startTasksAtTheirBox(child, text);
  const [paragraph] = node.type === 'listItem' && typeof node.checked === 'boolean' ? node.children : [];
  if (paragraph?.type !== 'paragraph' || paragraph.children[0]?.type === 'text' || !paragraph.position) return;
  const { line, column, offset = 0 } = paragraph.position.start;
  const box = text.lastIndexOf('[', offset - 1);
  if (offset - box < column) paragraph.position.start = { line, column: column - (offset - box), offset: box };
}

/** GitHub's Markdown with YAML front matter. Nothing, where the native parser is missing or would see TOML. */
export function nativeTree(text: string): Root | undefined {
  if (text.startsWith('+++')) return undefined;
  const tree = satteri()?.markdownToMdast(withoutDeepLines(text, []), { features: { gfm: true, frontmatter: true } });
  if (tree) startTasksAtTheirBox(tree, text);
  return tree;
}
