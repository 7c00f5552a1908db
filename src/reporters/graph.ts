import type { GraphNode, GraphView } from '../analysis/graph-view.js';
import { groupBy } from '../model/collections.js';
import { shorten } from '../model/words.js';
import { printable } from './terminal.js';

const labelOf = ({ id, title }: GraphNode): string => printable(title ? `${id}: ${shorten(title, 50)}` : id);

/** Nodes are named by number, so that no text of a user's is ever syntax. */
function drawing({ nodes, edges }: GraphView): { groups: [string, [string, GraphNode][]][]; arrows: string[][] } {
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const named = nodes.map((node, index): [string, GraphNode] => [`n${index}`, node]);
  return {
    groups: [...groupBy(named, ([, node]) => node.group)],
    arrows: edges.map(({ from, to }) => [names.get(from) ?? '', names.get(to) ?? '']),
  };
}

export function mermaidGraph(view: GraphView): string {
  const quoted = (text: string): string =>
    `"${text.replace(/[^\p{L}\p{N}\p{M} .,/…-]/gu, (char) => `#${char.codePointAt(0)};`).replace(/#58; /g, ': ')}"`;
  const { groups, arrows } = drawing(view);
  const boxes = groups.map(
    ([group, nodes], index) =>
      `  subgraph g${index}[${quoted(group)}]\n${nodes.map(([name, node]) => `    ${name}[${quoted(labelOf(node))}]\n`).join('')}  end\n`,
  );
  return `flowchart LR\n${boxes.join('')}${arrows.map((ends) => `  ${ends.join(' --> ')}\n`).join('')}`;
}

export function dotGraph(view: GraphView): string {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
  const { groups, arrows } = drawing(view);
  const boxes = groups.map(
    ([group, nodes], index) =>
      `  subgraph cluster_${index} {\n    label=${quoted(printable(group))};\n${nodes.map(([name, node]) => `    ${name} [label=${quoted(labelOf(node))}];\n`).join('')}  }\n`,
  );
  return `digraph trace {\n  rankdir=LR;\n  node [shape=box];\n${boxes.join('')}${arrows.map((ends) => `  ${ends.join(' -> ')};\n`).join('')}}\n`;
}
