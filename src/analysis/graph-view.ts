// A part of the graph that is small enough to draw.
import { targetsOf, upstreamLinks } from '../model/citations.js';
import { unique } from '../model/collections.js';
import { isInTest, type Item, type LayerDocument, type Project, qualifiedId } from '../model/project.js';
import { refinementsOf } from '../model/refinement.js';
import type { ShowPath } from './coverage.js';
import { impactOf, type Step } from './impact.js';
import { depthOf } from './trace.js';

export interface GraphNode {
  id: string;
  title: string;
  /** A layer, a spec, `code` or `tests`. */
  group: string;
  file: string;
}

export interface GraphView {
  version: 1;
  nodes: GraphNode[];
  /** From what is cited to what cites it. */
  edges: { from: string; to: string }[];
}

function viewOf(nodes: readonly GraphNode[], edges: readonly [string, string][]): GraphView {
  const distinct = new Map(
    edges.filter(([from, to]) => from !== to).map(([from, to]) => [`${from}\0${to}`, { from, to }]),
  );
  return {
    version: 1,
    nodes: [...new Map(nodes.map((node) => [node.id, node])).values()],
    edges: [...distinct.values()],
  };
}

/** Documents by layer. Tags are cumulative, so an edge that two others already make is left out. */
export function documentView(project: Project, shown: ShowPath): GraphView {
  const citedBy = (document: LayerDocument): LayerDocument[] =>
    unique(targetsOf(upstreamLinks(project, document.item)).flatMap((item) => item.document ?? []));
  const documents = project.documents.toSorted((a, b) => depthOf(a.item) - depthOf(b.item));
  const nodes = documents.map(({ id, item, layer, main }): GraphNode => ({
    id,
    title: item.definition.title,
    group: layer.name,
    file: shown(main.path),
  }));
  const edges = documents.flatMap((document) => {
    const implied = new Set(citedBy(document).flatMap(citedBy));
    return citedBy(document).flatMap((cited): [string, string][] =>
      implied.has(cited) ? [] : [[cited.id, document.id]],
    );
  });

  // Keyed requirements have no layers, so their files are drawn with the files that cite them.
  const fileNode = (path: string, group: string): string =>
    nodes[nodes.push({ id: shown(path), title: '', group, file: shown(path) }) - 1]?.id ?? '';
  for (const item of project.items.filter(({ document }) => !document)) {
    const from = fileNode(item.file.path, 'requirements');
    for (const link of project.linksTo(item).filter(({ file }) => file.role.kind === 'source'))
      edges.push([from, fileNode(link.file.path, isInTest(link) ? 'tests' : 'code')]);
  }
  for (const { upper, lower } of refinementsOf(project)) edges.push([shown(upper.file.path), shown(lower.file.path)]);
  return viewOf(nodes, edges);
}

/** The elements above and below one ID, and its code and tests. */
export function focusView(project: Project, item: Item, shown: ShowPath): GraphView {
  const { root, above, below } = impactOf(project, item, shown);
  const nodeOf = ({ id, kind, label, file }: Step): GraphNode => {
    if (kind !== 'item')
      return {
        id: label ? `${file}#${label}` : file,
        title: '',
        group: { code: 'code', test: 'tests', page: 'pages' }[kind],
        file,
      };
    const [named] = project.lookUp(id);
    return { id, title: label, group: named?.document?.layer.name ?? named?.scope ?? 'requirements', file };
  };
  const edgesOf = (steps: readonly Step[]): [string, string][] =>
    steps.map((step) => [
      steps[step.parent] ? nodeOf(steps[step.parent] as Step).id : qualifiedId(item),
      nodeOf(step).id,
    ]);
  const nodes = [...above.toReversed(), ...(root ? [root] : []), ...below].map(nodeOf);
  return viewOf(nodes, [
    ...edgesOf(above).map(([lower, upper]): [string, string] => [upper, lower]),
    ...edgesOf(below),
  ]);
}
