// Looks for the definition of an ID in the folders that a run skips, so that a finding can say where it is.
import { folderSkipReason, roleOf } from '../conventions/roles.js';
import { type Discovery, IN_DOT_FOLDER } from '../files/discovery.js';
import type { FileSystem } from '../files/file-system.js';
import { textAt } from '../files/text-file.js';
import { walk } from '../files/walk.js';
import type { ReadOptions } from '../formats/input.js';
import { memoize } from '../model/collections.js';
import type { FileFacts } from '../model/facts.js';
import { extensionOf, nameOf } from '../model/paths.js';
import { readFile } from '../readers/read-file.js';
import { once } from '../support/lazy.js';

/** Beyond this many files the search would cost more than the check. */
const MOST_FILES = 3000;

/** Many unknown IDs open alike, so the documents are first searched for this many of their characters. */
const STEM = 9;

const isWorthSearching = (name: string): boolean =>
  !/^(?:node_modules|vendor|dist|\.git|\.venv|\.next|\.cache)$/.test(name);

function skippedDocuments(fs: FileSystem, { skipped, archived }: Discovery): string[] {
  const folders = skipped.flatMap(({ path, reason }) =>
    [IN_DOT_FOLDER, folderSkipReason(nameOf(path))].includes(reason) && isWorthSearching(nameOf(path)) ? [path] : [],
  );
  const within =
    folders.length === 0 ? [] : walk(fs, folders, (_, name) => (isWorthSearching(name) ? undefined : 'copies')).files;
  return [...archived, ...within].filter((path) => extensionOf(path) === 'md').slice(0, MOST_FILES);
}

export class SkippedHomes {
  readonly #options: ReadOptions;
  readonly #byStem = new Map<string, { path: string; text: string }[]>();
  readonly #documents: () => { path: string; text: string }[];

  constructor(fs: FileSystem, discovery: Discovery, options: ReadOptions) {
    this.#options = options;
    this.#documents = once(() =>
      skippedDocuments(fs, discovery).map((path) => ({ path, text: textAt(fs, path) ?? '' })),
    );
  }

  readonly #factsOf = memoize(({ path, text }: { path: string; text: string }): FileFacts | undefined => {
    const role = roleOf(path, this.#options.scheme);
    return role?.kind === 'document' ? readFile({ ...this.#options, path, text, isTest: false }, role) : undefined;
  });

  #holding(stem: string): { path: string; text: string }[] {
    const documents = this.#byStem.get(stem) ?? this.#documents().filter(({ text }) => text.includes(stem));
    this.#byStem.set(stem, documents);
    return documents;
  }

  /** A requirements document comes before any other. */
  of(id: string): string | undefined {
    const homes = this.#holding(id.slice(0, Math.min(STEM, id.length - 2))).filter(
      (each) =>
        each.text.includes(id.replace(/-[A-Z]$/, '')) &&
        this.#factsOf(each)?.definitions.some((definition) => definition.id === id),
    );
    const isSource = (each: (typeof homes)[number]): boolean =>
      /requirements/.test(this.#factsOf(each)?.standing ?? '');
    return (homes.find(isSource) ?? homes.find((each) => !/guide|record/.test(this.#factsOf(each)?.standing ?? '')))
      ?.path;
  }
}
