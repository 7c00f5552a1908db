// Which files an edit searches, and which of those it may rewrite.
import { CACHE_FILE } from '../engine/cache.js';
import { isSample } from '../engine/samples.js';
import type { Snapshot } from '../engine/workspace.js';
import { gitRootOf } from '../files/git-root.js';
import { JOURNAL_FOLDER } from '../files/journal.js';
import { type Listing, walk } from '../files/walk.js';
import { unique } from '../model/collections.js';
import { whyReadOnly } from '../model/data-formats.js';
import { childOf, extensionOf, folderOf } from '../model/paths.js';
import type { EditSession } from './session.js';

const DIAGRAM_EXTENSIONS = ['mmd', 'mermaid', 'puml', 'plantuml', 'dot', 'd2'];

export const isMarkdownPath = (path: string): boolean => ['md', 'mdx', 'markdown'].includes(extensionOf(path));

/** Every file that may refer to a document: those that are checked, and exempt ones such as indexes. */
export const referringPaths = ({ stored, cited, discovery }: Snapshot): string[] => [
  ...[...stored, ...cited].map(({ path }) => path),
  ...discovery.exempt,
];

/** Every file that git would list, whatever the config says; or with no git, that no `.gitignore` leaves out. */
export function listEverything({ draft }: EditSession): Listing {
  const withoutGit = gitRootOf(draft.root) === undefined ? ['node_modules', '.venv', '.hg', '.svn'] : [];
  const skipped = new Set(['.git', JOURNAL_FOLDER, CACHE_FILE, ...withoutGit]);
  return walk(draft, [''], (_, name) => (skipped.has(name) ? 'not part of the project' : undefined));
}

/** The files in which an ID is surely this project's. A template only shows one, and sample data has its own. */
export function rewritablePaths(whole: Snapshot): string[] {
  const { project, discovery, fs } = whole;
  const caches = project.documents
    .map(({ main }) => childOf(folderOf(main.path), '.drift_cache.json'))
    .filter((path) => fs.kindOf(path));
  const companions = discovery.others.filter((path) => ['snap', ...DIAGRAM_EXTENSIONS].includes(extensionOf(path)));
  const templates = new Set([
    ...discovery.skipped.flatMap(({ path, reason }) => (reason === 'a template' ? [path] : [])),
    ...whole.stored.flatMap(({ path, facts }) => (facts.exempt === 'a template' ? [path] : [])),
  ]);
  const samples = new Set(whole.stored.flatMap((file) => (isSample(file, discovery, whole.layout) ? [file.path] : [])));
  return unique([...referringPaths(whole), ...caches, ...companions]).filter(
    (path) => !templates.has(path) && !samples.has(path) && whyReadOnly(path) === undefined,
  );
}
