// A project kept in memory for a long-lived process, such as ESLint in an editor.
import { CONFIG_FILE } from '../config/load.js';
import { applyBaseline, BASELINE_FILE } from '../engine/baseline.js';
import { baselineOf } from '../engine/check.js';
import type { StoredFile } from '../engine/file-store.js';
import { LOCK_FILE } from '../engine/lock.js';
import { assertCheckable } from '../engine/readiness.js';
import { byLocation, checkFile } from '../engine/run-rules.js';
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { Draft } from '../files/draft.js';
import { projectPath } from '../files/file-system.js';
import type { ReadOptions } from '../formats/input.js';
import { childOf, isOutside } from '../model/paths.js';
import type { Diagnostic } from '../model/rule.js';
import { withLineFeeds } from '../model/text.js';
import { WatchList } from './watch-list.js';

/** In a run over many files, looking for changes takes at most this share of the time. */
const LOOKING_SHARE = 1 / 20;
/** Time that may be spent on looking before that share binds. */
const ALLOWANCE_MS = 250;

/** What git tracks and ignores, beside the `.gitignore` files. */
const GIT_LISTS = ['.git/index', '.git/info/exclude'];

interface State {
  workspace: Workspace;
  /** The files as they are on disk. Each look at the disk makes a new list. */
  stored: readonly StoredFile[];
  /** The newest graph, which may hold a buffer. The next one is made from it. */
  latest: Snapshot;
  settings: WatchList;
  layout: WatchList;
  files: WatchList;
}

export class LiveProject {
  readonly #open: () => Workspace;
  #state: State | undefined;
  #allowance = ALLOWANCE_MS;
  #lastCall = performance.now();
  readonly #checkedSinceLook = new Set<string>();

  constructor(open: () => Workspace) {
    this.#open = open;
  }

  /** The findings in one file, whose text is taken from the caller and not from disk. Nothing, if it is not read. */
  diagnose(absolute: string, buffer: string): Diagnostic[] | undefined {
    const state = this.#current(absolute);
    const { workspace } = state;
    const path = projectPath(workspace.root, absolute);
    const snapshot = withBuffer(state, path, withLineFeeds(buffer.replace(/^\ufeff/, '')));
    const file = snapshot.project.fileAt(path);
    if (!file) return undefined;
    if (file.facts.tags.some((tag) => !tag.tentative && !tag.bare)) assertCheckable(workspace, snapshot);
    const diagnostics = checkFile(snapshot, file).sort(byLocation);
    return applyBaseline(
      diagnostics,
      baselineOf(workspace, snapshot)?.filter((entry) => diagnostics.some((each) => each.path === entry.file)) ?? [],
    ).shown;
  }

  #current(absolute: string): State {
    const started = performance.now();
    this.#allowance = Math.min(ALLOWANCE_MS, this.#allowance + (started - this.#lastCall) * LOOKING_SHARE);
    this.#lastCall = started;
    // One run lints each file once. A file that comes again is being edited, and then the graph must be fresh.
    if (!this.#state || this.#allowance > 0 || this.#checkedSinceLook.has(absolute)) {
      const before = this.#state;
      this.#state = undefined;
      this.#state = before?.settings.takeChanged().length === 0 ? refreshed(before) : opened(this.#open);
      if (before) this.#allowance = Math.max(-ALLOWANCE_MS, this.#allowance - (performance.now() - started));
      this.#checkedSinceLook.clear();
    }
    this.#checkedSinceLook.add(absolute);
    return this.#state;
  }
}

function opened(open: () => Workspace): State {
  const readAt = Date.now();
  const workspace = open();
  return read(workspace, new WatchList(workspace.root, [workspace.configPath, BASELINE_FILE, LOCK_FILE], readAt));
}

function read(workspace: Workspace, settings: WatchList): State {
  const readAt = Date.now();
  const snapshot = workspace.read();
  const { folders, files, configured } = snapshot.discovery;
  const nested = configured.flatMap((folder) =>
    [CONFIG_FILE, BASELINE_FILE, LOCK_FILE].map((name) => childOf(folder, name)),
  );
  const ignoreFiles = ['', ...folders]
    .map((folder) => childOf(folder, '.gitignore'))
    .filter((path) => workspace.fs.kindOf(path));
  const watch = (paths: readonly string[]): WatchList => new WatchList(workspace.root, paths, readAt);
  return {
    workspace,
    stored: snapshot.stored,
    latest: snapshot,
    settings,
    layout: watch([...folders, ...ignoreFiles, ...nested, ...GIT_LISTS]),
    files: watch(files.map(({ path }) => path)),
  };
}

const optionsFor = ({ latest }: State, { path }: StoredFile): ReadOptions => latest.layout.settingsAt(path).readOptions;

function refreshed(state: State): State {
  const { workspace } = state;
  if (state.layout.takeChanged().length > 0) return read(workspace, state.settings);
  const changed = new Set(state.files.takeChanged());
  const stored = state.stored.map((file) =>
    changed.has(file.path) ? workspace.store.read(workspace.fs, file.found, optionsFor(state, file)) : file,
  );
  return { ...state, stored };
}

function withFiles(state: State, stored: readonly StoredFile[]): Snapshot {
  // Assembling again also forgets what was known of link targets, which are not watched.
  if (stored !== state.latest.stored)
    state.latest = state.workspace.assemble({ ...state.latest, stored }, state.latest.project);
  return state.latest;
}

function withBuffer(state: State, path: string, text: string): Snapshot {
  const { workspace, stored } = state;
  const saved = stored.find((file) => file.path === path);
  if (!saved) {
    if (isOutside(path) || workspace.fs.kindOf(path)) return withFiles(state, stored);
    const unsaved = new Draft(workspace.fs);
    unsaved.create(path, text);
    return workspace.read(unsaved);
  }
  // ESLint reads every file as UTF-8. Where that garbles it, the saved file is the better copy.
  if (saved.text === text || (/[\ufffd\0]/.test(text) && withLineFeeds(saved.bytes.toString()) === text))
    return withFiles(state, stored);
  const edited = workspace.store.fromBytes(saved.found, Buffer.from(text), optionsFor(state, saved));
  return withFiles(
    state,
    stored.map((file) => (file === saved ? edited : file)),
  );
}
