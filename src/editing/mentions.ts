// Every place in a file that names IDs, with the item that each ID means.
import type { ListedId } from '../formats/ids/id-run.js';
import type { Graph } from '../graph/graph.js';
import { isBareNumber } from '../model/id-lists.js';
import type { Link, Project } from '../model/project.js';
import { spanAt } from '../model/text.js';
import { numberStartsIn, type Run, runsIn } from './id-runs.js';
import { itemNamedBeside, type Meaning, meaningOf, qualifiedItems, qualifierBefore } from './mention-meaning.js';

export interface Mention {
  run: Run;
  /** The `002-export` before it, which holds for all its IDs. */
  qualifier: string | undefined;
  /** One for each of the run's IDs. */
  meanings: Meaning[];
}

/** The tags and the mentions that the graph knows in a file. */
export function referencesIn(project: Project, path: string): Link[] {
  const file = project.fileAt(path);
  return file ? [...project.linksIn(file), ...project.mentionsIn(file)] : [];
}

/** What is defined at each offset. A second definition of a keyed ID is another requirement, which keeps the ID. */
function homesIn(project: Project, path: string): Map<number, Meaning> {
  const file = project.fileAt(path);
  if (!file) return new Map();
  const written = project
    .itemsIn(file)
    .filter(({ kind, definition }) => kind !== 'document' && definition.end > definition.start);
  const duplicates = project.documentOf(file) ? [] : project.duplicatesIn(file);
  return new Map<number, Meaning>([
    ...duplicates.map(({ definition }) => [definition.start, 'unsure'] as const),
    ...written.map((item) => [item.definition.start, item] as const),
  ]);
}

/** Only the runs with an ID that `matters` are resolved. The IDs in the names of tests are not among them. */
export function mentionsIn(project: Graph, path: string, text: string, matters: (id: string) => boolean): Mention[] {
  const references = referencesIn(project, path);
  const links = new Map(references.map((link) => [`${link.tag.start} ${link.tag.id}`, link]));
  const names = references.flatMap(({ tag }) => (tag.inName ? [tag] : []));
  const homes = homesIn(project, path);
  const numbers = numberStartsIn(text, project.schemeAt(path), (name) => project.scopesNamed(name).length > 0);
  const tagStarts = new Set(references.map(({ tag }) => tag.start));
  const runs = runsIn(text, project.schemeAt(path), tagStarts, [...numbers.keys()]).filter(
    ({ start, ids }) => !spanAt(names, start) && ids.some(({ id }) => matters(id)),
  );

  return runs.map((run) => {
    const qualifier = qualifierBefore(text, run.start);
    // The name beside `Requirements 1.1, 1.2` holds for the whole list.
    const { start, end } = numbers.get(run.start) ?? run;
    const setting = { path, text, start, end };
    const meaningOfMember = ({ id, start: at }: ListedId): Meaning => {
      const link = links.get(`${at} ${id}`);
      // The graph reads prose in a spec's folder as about that spec, even with another's name beside it.
      const isProse = link?.tag.inProse && qualifier === undefined && link.file.role.kind === 'document';
      const named = isProse ? itemNamedBeside(project, id, setting) : undefined;
      if (link) return named ?? link.target ?? (link.candidates || isBareNumber(id) ? 'unsure' : undefined);
      // In `REQ-002/BR-001`, the first is the scope of the second.
      const [part, another] = at > run.start ? qualifiedItems(project, text.slice(run.start, at - 1), id) : [];
      return homes.get(at) ?? (another ? undefined : part) ?? meaningOf(project, id, setting, qualifier);
    };
    return { run, qualifier, meanings: run.ids.map(meaningOfMember) };
  });
}
