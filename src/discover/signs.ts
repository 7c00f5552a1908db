// Which spec a bare number such as `1.2` or `FR-003` means, where nothing in its file says so outright.
import type { Catalog } from '../graph/catalog.js';
import { commentAt } from '../graph/named-files.js';
import { spelled } from '../graph/specs.js';
import { addTo, groupBy, memoize, remembered, unique, withMost } from '../model/collections.js';
import type { Tag } from '../model/facts.js';
import { folderOf, foldersUpFrom, nameOf } from '../model/paths.js';
import type { Item, ProjectFile } from '../model/project.js';
import { lineAt, lineEnd, lineStart, textOf } from '../model/text.js';
import { once } from '../support/lazy.js';
import { termsOf } from './terms.js';

/** Words point to a spec that scores this many times as much as the next, and at least one rare word's worth. */
const LEAD = 2;
const LEAST_SCORE = 1;
/** What more specs than this have in common tells them apart no more, and would take long to weigh. */
const MOST_SPECS = 50;

/** The specs that a sign points to; '' stands for the documents in no spec. With none, it says nothing. */
type Sign = readonly string[];

const specOf = (catalog: Catalog, { file }: Item): string => catalog.specs.homeOf(file.path) ?? '';

const termsOfTitle = memoize(({ definition }: Item) => termsOf(definition.title));

const termsOfItem = (item: Item): Set<string> =>
  item.parent ? new Set([...termsOfTitle(item), ...termsOfTitle(item.parent)]) : termsOfTitle(item);

/** Every spec may have a `1.1`, so the items that share a key are sorted just once: by spec, and by their words. */
const sortedIn = memoize((catalog: Catalog) =>
  memoize((items: readonly Item[]) => {
    const byTerm = once(() => {
      const specs = new Map<string, string[]>();
      for (const item of items) for (const term of termsOfItem(item)) addTo(specs, term, specOf(catalog, item));
      return specs;
    });
    return { bySpec: groupBy(items, (item) => specOf(catalog, item)), byTerm };
  }),
);

const termsOfSpec = (spec: string): string[] => [...termsOf(nameOf(spec).replace(/^[\d-]+/, ''))];

/** By the word of each one's name that fewest others have. */
const specsByTerm = memoize(({ specs }: Catalog) => {
  const uses = groupBy(specs.names.flatMap(termsOfSpec), (term) => term);
  return groupBy(specs.names, (spec) => withMost(termsOfSpec(spec), (term) => -(uses.get(term)?.length ?? 0))[0]);
});

/** From 0 for a word that every requirement has, to 1 for one that a single requirement has. */
const rarityIn = memoize((catalog: Catalog) => {
  const { items } = catalog;
  const holders = new Map<string, number>();
  for (const item of items) for (const term of termsOfTitle(item)) holders.set(term, (holders.get(term) ?? 0) + 1);
  return (term: string): number => 1 - Math.log(holders.get(term) ?? 1) / Math.log(items.length + 1);
});

function leaderOf(scores: ReadonlyMap<string, number>): Sign {
  const [[spec, best] = ['', 0], [, next] = ['', 0]] = [...scores].sort(([, a], [, b]) => b - a);
  return best >= LEAST_SCORE && best >= next * LEAD ? [spec] : [];
}

/** The signs in one file. */
class FileSigns {
  readonly #catalog: Catalog;
  readonly #file: ProjectFile;

  constructor(catalog: Catalog, file: ProjectFile) {
    this.#catalog = catalog;
    this.#file = file;
  }

  #sortedFor({ id }: Tag): ReturnType<ReturnType<typeof sortedIn>> {
    const index = this.#catalog.indexOf(this.#catalog.namespaces.of(this.#file.path));
    return sortedIn(this.#catalog)(index.keyed(index.scheme.ids.shapeOf(id)?.key ?? id));
  }

  readonly #tagLines = once(() => {
    const { text, facts } = this.#file;
    return new Set([...facts.tags, ...(facts.markers ?? [])].map(({ start }) => textOf(text, lineAt(text, start))));
  });

  /** A name of several words may stand anywhere. One word is a name only where it opens a line of the comment. */
  readonly #namedAt = remembered((line: number): Sign => {
    const { text } = this.#file;
    const own = text.slice(line, lineEnd(text, line));
    // A name beside another tag is about that tag, and a marker has a reach of its own.
    const lines = commentAt(text, line)
      .split('\n')
      .filter((each) => each === own || !this.#tagLines().has(each));
    const words = new Set(
      lines.flatMap((each) => each.match(/(?<![\w/.-])[\p{L}\d]+(?:[-.][\p{L}\d]+)+(?![\w/])/gu) ?? []),
    );
    for (const each of lines)
      words.add(/^[\s/*#]*(\p{Ll}+):? (?:[-–—] )?(?:Tasks?|Req\w*|Spec)\b/u.exec(each)?.[1] ?? '');
    const named = [...words].filter((word) => /\p{L}/u.test(word));
    return unique(
      named.flatMap((word) => this.#catalog.specs.named(word).filter((spec) => spelled(spec).endsWith(spelled(word)))),
    );
  });

  /** The comment, and the line that it is about. */
  readonly #termsAt = remembered((line: number): ReadonlySet<string> => {
    const { text } = this.#file;
    const own = text.slice(line, lineEnd(text, line));
    const comment = commentAt(text, line);
    const end = text.indexOf(comment, Math.max(0, line - comment.length)) + comment.length;
    const isOfItsOwn = termsOf(own).size > 3;
    return termsOf(
      isOfItsOwn
        ? own
        : `${comment.slice(0, 1000)} ${text.slice(end + 1, Math.min(lineEnd(text, end + 1), end + 200))}`,
    );
  });

  readonly #scoresOf = memoize((tag: Tag): Map<string, number> => {
    const scores = new Map<string, number>();
    const byTerm = this.#sortedFor(tag).byTerm();
    for (const term of byTerm.size > 0 ? this.#termsAt(lineStart(this.#file.text, tag.start)) : []) {
      const specs = byTerm.get(term) ?? [];
      for (const spec of specs.length > MOST_SPECS ? [] : specs)
        scores.set(spec, (scores.get(spec) ?? 0) + rarityIn(this.#catalog)(term));
    }
    return scores;
  });

  byComment(tag: Tag): Sign {
    return this.#namedAt(lineStart(this.#file.text, tag.start));
  }

  byHeader(): Sign {
    const { text } = this.#file;
    return this.#tagLines().has(text.slice(0, lineEnd(text, 0))) ? [] : this.#namedAt(0);
  }

  /** The specs that any of its tags is said to mean. */
  readonly named = once((): Sign => {
    const { tags, markers = [] } = this.#file.facts;
    const names = [...markers.map(({ name }) => name), ...tags.flatMap(({ qualifier }) => qualifier ?? [])];
    return unique([
      ...names.flatMap((name) => this.#catalog.specs.named(name)),
      ...tags.flatMap((tag) => this.byComment(tag)),
    ]);
  });

  byWords(tag: Tag): Sign {
    return leaderOf(this.#scoresOf(tag));
  }

  /** The specs that have every ID of the file. */
  readonly fitting = once((): Sign => {
    const homes = unique(this.#file.facts.tags.map((tag) => this.#sortedFor(tag).bySpec)).filter(
      ({ size }) => size > 0,
    );
    const [fewest] = withMost(homes, ({ size }) => -size);
    const specs = fewest && fewest.size <= MOST_SPECS ? [...fewest.keys()] : [];
    return specs.filter((spec) => homes.every((each) => each.has(spec)));
  });

  /** The words of all its tags together. */
  readonly byOtherTags = once((): Sign => {
    const totals = new Map<string, number>();
    for (const tag of this.#file.facts.tags)
      for (const [spec, score] of this.#scoresOf(tag)) totals.set(spec, (totals.get(spec) ?? 0) + score);
    return leaderOf(totals);
  });

  /** A test goes with the file that it is named after. */
  readonly byDocuments = once((): Sign => {
    const { specs } = this.#catalog;
    const { path } = this.#file;
    const own = specs.workingOn(path);
    return own.length > 0
      ? own
      : specs.workingOn(path.replace(/(?:\/__tests__)?(\/[^/]+?)(?:\.\w+)?\.(?:test|spec)(?=\.\w+$)/, '$1'));
  });

  /** The specs whose whole name is in the path. A package, or a folder that other specs work in, is no sign. */
  readonly byPath = once((): Sign => {
    const { specs, layout } = this.#catalog;
    const { path } = this.#file;
    const isShared = (folder: string): boolean =>
      layout.packages.includes(folder) || path.startsWith(`${folder}/src/`) || specs.countWorkingIn(folder) > 1;
    const names = [
      nameOf(path),
      ...foldersUpFrom(folderOf(path))
        .filter((folder) => !isShared(folder))
        .map(nameOf),
    ];
    const terms = termsOf(names.join(' '));
    const likely = [...terms].flatMap((term) => specsByTerm(this.#catalog).get(term) ?? []);
    return likely.length > MOST_SPECS
      ? []
      : likely.filter((spec) => termsOfSpec(spec).every((term) => terms.has(term)));
  });
}

const signsIn = memoize((catalog: Catalog) => memoize((file: ProjectFile) => new FileSigns(catalog, file)));

/** The candidates of the one spec that the signs agree on, or else all of them. */
export function bySigns(catalog: Catalog, tag: Tag, file: ProjectFile, candidates: readonly Item[]): readonly Item[] {
  const { bySpec } = sortedIn(catalog)(candidates);
  if (bySpec.size < 2) return candidates;
  const inFile = signsIn(catalog)(file);
  const speaking = (signs: readonly Sign[]): Sign[] =>
    signs.map((sign) => sign.filter((spec) => bySpec.has(spec))).filter(({ length }) => length > 0);
  const agreedBy = (signs: readonly Sign[]): readonly Item[] | undefined => {
    const [spec, another] = signs[0]?.filter((each) => signs.every((sign) => sign.includes(each))) ?? [];
    return spec === undefined || another !== undefined ? undefined : bySpec.get(spec);
  };

  const named = speaking([inFile.byComment(tag)]);
  const header = speaking([inFile.byHeader()]);
  const signs = [
    ...named,
    ...header,
    ...speaking([inFile.byWords(tag), inFile.byPath(), inFile.byDocuments(), inFile.byOtherTags()]),
  ];
  // Where some tags are said to mean a spec, the others often mean another, so one sign alone is not enough.
  const isMixed = inFile.named().some((spec) => !header[0]?.includes(spec));
  return (
    agreedBy(named) ??
    (signs.length > 1 ? agreedBy(signs) : undefined) ??
    (isMixed ? undefined : agreedBy([...signs, ...speaking([inFile.fitting()])])) ??
    candidates
  );
}
