// What the other documents say about an item: the row, paragraph or section in which each names it.
import { addTo, memoize, unique } from '../model/collections.js';
import type { Item, Project, ProjectFile } from '../model/project.js';
import { lineAt, matchAt, type Span, textOf } from '../model/text.js';

export interface Passage {
  file: ProjectFile;
  start: number;
  text: string;
  /** How many requirements it is about. */
  shared: number;
}

const LONGEST = 1500;
const HEADING = /#{1,6} /y;

/** A row stands for itself, a heading for its section, and any other line for the lines round it. */
function passageAt(text: string, offset: number): Span {
  const line = lineAt(text, offset);
  if (matchAt(/\s*\|/y, text, line.start)) return line;
  const after = text.slice(line.end, line.end + LONGEST);
  if (matchAt(HEADING, text, line.start)) return { start: line.start, end: line.end + after.search(/\n#{1,6} |$/) };
  const from = Math.max(0, line.start - LONGEST);
  const openings = [...text.slice(from, line.start + 4).matchAll(/\n(?=\n|#|[-*] |\d+\. )/g)];
  return { start: from + (openings.at(-1)?.index ?? 0), end: line.end + after.search(/\n(?:\n|#|[-*] |\d+\. )|$/) };
}

/** The items that a document names, each with where. Prose is not in the graph, so its IDs are looked up here. */
function namedIn(project: Project, file: ProjectFile): [number, Item][] {
  const { text, path } = file;
  const { ids } = project.schemeAt(path);
  const named = new Map<number, Item>();
  for (const start of ids.startsIn(text)) {
    const id = ids.read(text, start);
    const all = id === undefined ? [] : project.lookUp(id, path);
    const [item, another] =
      all.length > 1 ? all.filter((each) => project.specOf(each.file.path) === project.specOf(path)) : all;
    if (item && !another) named.set(start, item);
  }
  const linked = project
    .linksIn(file)
    .flatMap(({ tag, target }): [number, Item][] => (target ? [[tag.start, target]] : []));
  return [...named, ...linked].filter(([start, item]) => item.file !== file || item.definition.start !== start);
}

const passagesByItem = memoize((project: Project) => {
  const passages = new Map<Item, Passage[]>();
  for (const file of project.files.filter(({ role }) => role.kind === 'document')) {
    const spans = new Map<number, { span: Span; items: Item[] }>();
    for (const [offset, item] of namedIn(project, file)) {
      const span = passageAt(file.text, offset);
      const entry = spans.get(span.start) ?? { span, items: [] };
      entry.items.push(item);
      spans.set(span.start, entry);
    }
    for (const { span, items } of spans.values()) {
      const about = unique(items);
      const shared = Math.max(1, about.filter(({ isBinding, isRequirement }) => isBinding || isRequirement).length);
      const passage = { file, start: span.start, text: textOf(file.text, span), shared };
      for (const item of about) addTo(passages, item, passage);
    }
  }
  return passages;
});

export const passagesOn = (project: Project, item: Item): readonly Passage[] => passagesByItem(project).get(item) ?? [];
