import {
  holdsCopies,
  holdsOldDocuments,
  isEnteredDotFolder,
  liesInSampleFolder,
  roleOf,
} from '../conventions/roles.js';
import type { Discovery } from '../files/discovery.js';
import { type Entry, type FileSystem, projectPath, toPosix } from '../files/file-system.js';
import { gitRootOf } from '../files/git-root.js';
import { sha256 } from '../files/hashing.js';
import { LoadedFile } from '../files/text-file.js';
import { languageOf, UNKNOWN_LANGUAGE } from '../formats/code/languages.js';
import type { ReadOptions } from '../formats/input.js';
import { recordPieces } from '../formats/wording/records.js';
import { groupBy, memoize, remembered } from '../model/collections.js';
import type { Outline } from '../model/outline.js';
import { childOf, extensionOf, folderOf, nameOf } from '../model/paths.js';
import type { ProjectFile, Surroundings, TextFile } from '../model/project.js';
import { readCodeOutline } from '../readers/code-outline.js';
import { readOutline } from '../readers/read-file.js';
import { readPieces } from '../readers/wording.js';
import { once } from '../support/lazy.js';
import { SkippedHomes } from './skipped-homes.js';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const outlinesUnder = memoize((options: ReadOptions) =>
  memoize((file: TextFile): Outline => {
    const role = roleOf(file.path, options.scheme);
    return readOutline(
      { ...options, path: file.path, text: file.text, isTest: false },
      role?.kind === 'exempt' ? undefined : role,
    );
  }),
);

const piecesUnder = memoize((options: ReadOptions) =>
  memoize(({ path, text, role, facts }: ProjectFile) => {
    const format = role.kind === 'document' ? role.format : facts.role?.format;
    if (format === 'data') return recordPieces(facts.definitions);
    return readPieces({ ...options, path, text, isTest: false }, format);
  }),
);

/** Folders that a link is not likely to have meant. */
const isAside = (name: string): boolean =>
  holdsCopies(name) || holdsOldDocuments(name) || (name.startsWith('.') && !isEnteredDotFolder(name));

export function surroundingsOf(
  fs: FileSystem,
  discovery: Discovery,
  options: ReadOptions,
  fileAt: (path: string) => ProjectFile | undefined,
  samples: readonly ProjectFile[],
): Surroundings {
  // macOS hands back decomposed accents, and links are typed with composed ones.
  const entriesOf = remembered(
    (folder: string) =>
      new Map<string, Entry>(attempt(() => fs.list(folder))?.map((entry) => [entry.name.normalize(), entry])),
  );
  const open = remembered((path: string): TextFile => fileAt(path) ?? new LoadedFile(path, fs.read(path)));
  const hashOfBytes = remembered((path: string) => sha256(fs.read(path)));
  const hashesOfText = remembered((path: string) => {
    const text = attempt(() => open(path).text);
    return text === undefined ? [] : [text, text.replaceAll('\n', '\r\n')].map(sha256);
  });
  const allFiles = once(() => {
    const { files, folders } = discovery.walk([''], (_, name, kind) =>
      kind === 'folder' && isAside(name) ? 'aside' : undefined,
    );
    return groupBy([...files, ...folders], (path) => nameOf(path).toLowerCase());
  });
  const rootInRepository = once(() => projectPath(gitRootOf(fs.root) ?? fs.root, fs.root));
  const skipped = new SkippedHomes(fs, discovery, options);
  /** The path as the file system spells it. */
  const locate: (path: string) => string | undefined = remembered((path: string) => {
    if (path === '' || nameOf(path) === '..') return path;
    const folder = locate(folderOf(path));
    const entry = folder === undefined ? undefined : entriesOf(folder).get(nameOf(path).normalize());
    return entry && childOf(folder ?? '', entry.name);
  });

  return {
    root: toPosix(fs.root),
    get rootInRepository() {
      return rootInRepository();
    },
    kindOf: remembered((path: string) => (locate(path) === undefined ? undefined : fs.kindOf(locate(path) ?? ''))),
    namesIn: (folder) => [...entriesOf(folder).values()].map(({ name }) => name),
    filesNamed: (name) => allFiles().get(name.toLowerCase()) ?? [],
    open,
    skippedHomeOf: remembered((id: string) => skipped.of(id)),
    otherFileWith: (id) =>
      discovery.others.find(
        (path) => /\.(?:[ct]sv|json|xlsx|txt|xml)$/i.test(path) && attempt(() => open(path).text.includes(id)),
      ),
    isSampleData: (path) => discovery.mayBeSample(path) && liesInSampleFolder(path),
    samplesDefine: remembered(
      (id: string) =>
        samples.some(({ facts }) => facts.definitions.some((each) => each.id === id)) ||
        /(?:^|\/)(?:fixtures?|testdata)\//.test(skipped.of(id) ?? ''),
    ),
    hasHash: (path, hash) => hashOfBytes(path) === hash || hashesOfText(path).includes(hash),
    piecesOf: piecesUnder(options),
    testsIn: memoize(({ path, text }: TextFile) => {
      const language = languageOf(nameOf(path), extensionOf(path)) ?? UNKNOWN_LANGUAGE;
      return readCodeOutline({ ...options, path, text, isTest: true }, language);
    }),
    hashOfText: sha256,
    outlineOf: (path) =>
      fileAt(path)?.facts.outline ?? attempt(() => outlinesUnder(options)(open(locate(path) ?? path))),
  };
}
