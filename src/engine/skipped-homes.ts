// Looks for the definition of an ID in the folders that a run skips, so that a finding can say where it is.
import { folderSkipReason, roleOf } from '../conventions/roles.js';
import { kindByWords } from '../discover/document-kinds.js';
import { type Discovery, IN_DOT_FOLDER } from '../files/discovery.js';
import type { FileSystem } from '../files/file-system.js';
import { textAt } from '../files/text-file.js';
import type { ReadOptions } from '../formats/input.js';
import { addTo, groupBy, memoize, remembered, unique } from '../model/collections.js';
import type { FileFacts } from '../model/facts.js';
import { extensionOf, nameOf } from '../model/paths.js';
import { readFile } from '../readers/read-file.js';
import { once } from '../support/lazy.js';

/** Beyond this many files the search would cost more than the check. */
const MOST_FILES = 3000;

/** Many unknown IDs open alike, so the documents are searched once for this many of their characters. */
const OPENING = 4;

interface SkippedDocument {
  path: string;
  text: () => string;
}

const isWorthSearching = (name: string): boolean =>
  !/^(?:node_modules|vendor|dist|\.git|\.venv|\.next|\.cache)$/.test(name);

function skippedDocuments({ skipped, archived, walk }: Discovery): string[] {
  const folders = skipped.flatMap(({ path, reason }) =>
    [IN_DOT_FOLDER, folderSkipReason(nameOf(path))].includes(reason) && isWorthSearching(nameOf(path)) ? [path] : [],
  );
  const within =
    folders.length === 0 ? [] : walk(folders, (_, name) => (isWorthSearching(name) ? undefined : 'copies')).files;
  return [...archived, ...within].filter((path) => extensionOf(path) === 'md').slice(0, MOST_FILES);
}

function holdersOf(
  documents: readonly SkippedDocument[],
  opening: string,
  length: number,
): Map<string, SkippedDocument[]> {
  const holders = new Map<string, SkippedDocument[]>();
  for (const document of documents) {
    const text = document.text();
    for (let at = text.indexOf(opening); at >= 0; at = text.indexOf(opening, at + 1))
      addTo(holders, text.slice(at, at + length), document);
  }
  return holders;
}

export class SkippedHomes {
  readonly #options: ReadOptions;
  readonly #documents: () => SkippedDocument[];

  constructor(fs: FileSystem, discovery: Discovery, options: ReadOptions) {
    this.#options = options;
    this.#documents = once(() =>
      skippedDocuments(discovery).map((path) => ({ path, text: once(() => textAt(fs, path) ?? '') })),
    );
  }

  /** Only a file in its layer's folder, or named after that layer, can define an element. */
  readonly #byLayer = once(() =>
    groupBy(this.#documents(), ({ path }) => {
      const role = roleOf(path, this.#options.scheme);
      return role?.kind === 'document' ? (role.name ?? role.place)?.layer : undefined;
    }),
  );

  readonly #factsOf = memoize(({ path, text }: SkippedDocument): FileFacts | undefined => {
    const role = roleOf(path, this.#options.scheme);
    return role?.kind === 'document'
      ? readFile({ ...this.#options, path, text: text(), isTest: false }, role)
      : undefined;
  });

  /** The documents by each text of a length that stands in them, among the texts that open in one way. */
  readonly #indexOf = memoize((documents: readonly SkippedDocument[]) =>
    remembered((length: number) => remembered((opening: string) => holdersOf(documents, opening, length))),
  );

  #holding(written: string): SkippedDocument[] {
    const shape = this.#options.scheme.ids.shapeOf(written);
    const documents = shape?.kind === 'element' ? this.#byLayer().get(shape.family) : this.#documents();
    if (!documents || written === '') return [];
    return unique(this.#indexOf(documents)(written.length)(written.slice(0, OPENING)).get(written) ?? []);
  }

  /** A requirements document comes before any other. */
  of(id: string): string | undefined {
    const written = id.replace(/-[A-Z]$/, '');
    const homes = this.#holding(written).filter((each) =>
      this.#factsOf(each)?.definitions.some((definition) => definition.id === id),
    );
    const isOfKind = (each: SkippedDocument, kinds: RegExp): boolean =>
      kinds.test(kindByWords(each.path, this.#factsOf(each)?.title?.text ?? ''));
    return (
      homes.find((each) => isOfKind(each, /requirements/)) ?? homes.find((each) => !isOfKind(each, /guide|record/))
    )?.path;
  }
}
