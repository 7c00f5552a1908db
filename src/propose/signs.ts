// What, beside its words, points from a requirement to a file.
import { groupBy, memoize, unique } from '../model/collections.js';
import type { Need } from '../model/notations.js';
import { type Item, type Link, localId, type Project, type ProjectFile } from '../model/project.js';
import { refinersOf, uppersOf } from '../model/refinement.js';
import type { CodeBase } from './code-base.js';
import { passagesOn } from './passages.js';

/** A weight of 1 is worth as much as the best match by words. */
export interface Sign {
  file: ProjectFile;
  weight: number;
  why: string;
}

export interface Search {
  project: Project;
  item: Item;
  need: Need;
  /** The item's own words. */
  text: string;
  base: CodeBase;
  shown: (path: string) => string;
}

const WEIGHTS = { mention: 1, ownText: 0.8, document: 0.6, counterpart: 0.5, related: 0.3 };

/** The more files a sign points at, the less it says of each. */
const spread = (files: readonly ProjectFile[], weight: number, why: string): Sign[] =>
  files.map((file) => ({ file, weight: weight / Math.sqrt(files.length), why }));

const filesOf = (links: readonly Link[]): ProjectFile[] => unique(links.map(({ file }) => file));

function taggedWith(project: Project, item: Item, need: Need): ProjectFile[] {
  return filesOf(project.evidenceFor(item)[need === 'code' ? 'implementations' : 'validations']);
}

function namedByDocuments({ project, item, text, base, shown }: Search): Sign[] {
  const passages = passagesOn(project, item).flatMap(({ file, start, text: passage, shared }) => {
    const files = base.namedIn(passage);
    const where = files.length > 0 ? `${shown(file.path)}:${file.lines.positionOf(start + 1).line}` : '';
    return spread(files, WEIGHTS.document / Math.sqrt(shared), `${where} names it beside the requirement`);
  });
  return [...spread(base.namedIn(text), WEIGHTS.ownText, 'the requirement names it'), ...passages];
}

const mentionsByItem = memoize((project: Project) =>
  groupBy(
    project.files.flatMap((file) => (file.role.kind === 'source' ? project.mentionsIn(file) : [])),
    ({ target }) => target,
  ),
);

export const mentionsOf = (project: Project, item: Item): Link[] =>
  mentionsByItem(project)
    .get(item)
    ?.filter(({ tag }) => !tag.pending) ?? [];

const importersIn = memoize((tests: CodeBase) =>
  memoize((code: CodeBase) => {
    const imports = tests.files.flatMap((test) => code.importedBy(test).map((file) => ({ file, test })));
    return groupBy(imports, ({ file }) => file);
  }),
);

/** The code that its tagged tests import, or the tests that import its tagged code. */
function byOtherSide({ project, item, need, base, shown }: Search, other: () => CodeBase): Sign[] {
  const tagged = taggedWith(project, item, need === 'code' ? 'tests' : 'code');
  return tagged.flatMap((file) => {
    const importing = (): ProjectFile[] =>
      importersIn(base)(other())
        .get(file)
        ?.map(({ test }) => test) ?? [];
    const [linked, why] =
      need === 'code'
        ? [base.importedBy(file), `its tagged test ${shown(file.path)} imports or names it`]
        : [importing(), `it imports or names the tagged code in ${shown(file.path)}`];
    const weight = WEIGHTS.counterpart / Math.sqrt(tagged.length);
    return [
      ...spread(base.namedLike(file), weight, `it is named like the tagged ${shown(file.path)}`),
      ...spread(linked, weight, why),
    ];
  });
}

const positionsIn = memoize((items: readonly Item[]) => new Map(items.map((item, index) => [item, index])));

/** Its neighbours in the document, and the items that it is linked with. */
function byRelated({ project, item, need }: Search): Sign[] {
  const beside = project.itemsIn(item.file);
  const at = positionsIn(beside).get(item) ?? 0;
  const neighbours = beside.slice(Math.max(0, at - 2), at + 3).filter(({ parent }) => parent === item.parent);
  const related = unique([...neighbours, ...uppersOf(project, item), ...refinersOf(project, item)]);
  return related.flatMap((each) =>
    each === item
      ? []
      : spread(
          taggedWith(project, each, need),
          WEIGHTS.related,
          `it has the tag of ${localId(each)}, which is related`,
        ),
  );
}

/** `other` gives the files of the other side. */
export function signsFor(search: Search, other: () => CodeBase): Sign[][] {
  const mentions = spread(
    filesOf(mentionsOf(search.project, search.item)),
    WEIGHTS.mention,
    'a comment mentions the ID',
  );
  return [mentions, namedByDocuments(search), byOtherSide(search, other), byRelated(search)];
}
