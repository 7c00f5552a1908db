// One project, open for as long as an editor or an agent works on it. ESLint and both servers are shells round this.
// It never writes, and its answers are plain data. Paths are from the project's root.
import { resolve } from 'node:path';
import { RULES } from '../../rules/index.js';
import { type ChangeSummary, summariseChange } from '../analysis/change-summary.js';
import { type CoverageReport, coverageReport } from '../analysis/coverage-report.js';
import { evidenceOf } from '../analysis/coverage.js';
import { type Dossier, dossierOf } from '../analysis/dossier.js';
import { type Impact, impactFor } from '../analysis/impact-query.js';
import { readReport, resultsOf } from '../analysis/results/report-files.js';
import { EditSession } from '../editing/session.js';
import { diagnose, resultOf } from '../engine/check.js';
import { notesOn } from '../engine/notes.js';
import { assertCheckable } from '../engine/readiness.js';
import { kindOnDisk, projectPath } from '../files/file-system.js';
import { realPathOf } from '../files/real-path.js';
import { textAt } from '../files/text-file.js';
import { TraceLintError } from '../model/errors.js';
import type { LintResult } from '../model/findings.js';
import { findItem, type Item, type Project, type ProjectFile, qualifiedId } from '../model/project.js';
import { lineEnd, type Position, withLineFeeds } from '../model/text.js';
import { gapsOf, type Proposal, propose } from '../propose/propose.js';
import type { PathTest } from '../support/globs.js';
import { completionsAt } from './completion.js';
import { diagnosticsIn, type DiagnosticView, diagnosticView } from './findings.js';
import { type LiveOptions, LiveProject, type Reading } from './live-project.js';
import { coverageView, type Named, namedAt, occurrenceOf, referencesTo } from './navigation.js';
import { plannedEdits, planRename, planWideFix } from './plans.js';
import { searchItems } from '../analysis/search.js';
import { type UnfinishedChange, unfinishedChangeIn } from './unfinished.js';
import {
  type Completions,
  type ItemCoverage,
  type ItemView,
  type Location,
  type Occurrence,
  type Plan,
  viewOf,
} from './views.js';

export type SessionOptions = Partial<LiveOptions>;

export type PlanRequest =
  | { kind: 'rename'; path: string; position: Position; newId: string }
  | { kind: 'fix'; path: string; finding: Pick<DiagnosticView, 'rule' | 'line' | 'column' | 'subject'> };

const hasFirmTag = ({ facts }: ProjectFile): boolean => facts.tags.some((tag) => !tag.inProse && !tag.bare);

/** The command line's advice names flags, which no user of a session can pass. */
const IF_EMPTY = 'If the requirements are in this project, name their folder under "docs" in its config.';

/** A position past the end of its line, or of the text, means that end. */
function offsetIn({ text, lines }: ProjectFile, { line, column }: Position): number {
  const start = Math.min(lines.offsetOf({ line, column: 1 }), text.length);
  return Math.min(start + column - 1, lineEnd(text, start));
}

/** Every question throws a `TraceLintError` while the project cannot be opened, as with a faulty config. */
export class Session {
  readonly root: string;
  #live: LiveProject | undefined;

  constructor({ rules = RULES, symbols = 'tagged', ...options }: SessionOptions) {
    this.#live = new LiveProject({ ...options, rules, symbols });
    this.root = this.#live.root;
  }

  get #open(): LiveProject {
    if (!this.#live) throw new Error('A session was used after its end.');
    return this.#live;
  }

  get #project(): Project {
    return this.#open.current().snapshot.project;
  }

  /** How many paths `filesChanged` asks the disk about. */
  get watchedCount(): number {
    return this.#open.disk.size;
  }

  pathOf(absolute: string): string {
    return projectPath(this.root, absolute);
  }

  /** The path by which the project reads a real file, which may lead through a link. */
  pathOfReal(real: string): string {
    return this.#open.links().projectPathOf(real);
  }

  realPathOf(path: string): string {
    return this.#open.links().realPathOf(path);
  }

  /** For a path from the root or a whole one, through any links. */
  pathOfWritten(written: string): string {
    return this.pathOfReal(realPathOf(resolve(this.root, written)));
  }

  /** Gives the unsaved text of a file that is known by its real path. */
  setBufferOfReal(real: string, text: string | undefined): void {
    this.#open.setBufferOfReal(real, text);
  }

  /** It asks the disk each time, and answers even where the project cannot be opened. */
  unfinishedChange(): UnfinishedChange | undefined {
    return unfinishedChangeIn(this.root);
  }

  /** Gives a file's unsaved text; or with none, goes back to the file on disk. */
  setBuffer(path: string, text: string | undefined): void {
    this.#open.setBuffer(path, text);
  }

  /** A config, a baseline and a lock count only as they are saved. */
  takesBuffer(path: string): boolean {
    return !this.#open.isSetting(path);
  }

  /** Whether a text is that of the file, as it was last seen on disk. */
  isSaved(path: string, text: string): boolean {
    const { disk } = this.#open;
    const saved = textAt(disk, path);
    const given = withLineFeeds(text.replace(/^\ufeff/, ''));
    // Some callers read every file as UTF-8, which garbles any other encoding.
    const isGarbled = saved !== undefined && /[\ufffd\0]/.test(given);
    return saved === given || (isGarbled && withLineFeeds(disk.read(path).toString()) === given);
  }

  /** A quick look at one file, and at the folders above it. */
  isUnchangedAt(path: string): boolean {
    return this.#open.disk.isUnchangedAt(path);
  }

  /** Catches up with the disk, and says whether anything that matters had changed. */
  filesChanged(): boolean {
    return this.#open.look();
  }

  /** The files that are checked. */
  files(): string[] {
    return this.#project.files.map(({ path }) => path);
  }

  /** Nothing, for a file that is not checked. Throws if it has tags, and the project nothing to check them by. */
  diagnostics(path: string): DiagnosticView[] | undefined {
    const reading = this.#open.current();
    const file = reading.snapshot.project.fileAt(path);
    if (file && hasFirmTag(file)) this.#checkable();
    return diagnosticsIn(reading, path)?.map(diagnosticView);
  }

  /** What could not be checked. */
  notes(): string[] {
    const { workspace, snapshot } = this.#checkable();
    return notesOn(workspace, snapshot);
  }

  at(path: string, position: Position): Occurrence | undefined {
    const found = this.#namedAt(path, position);
    return found && occurrenceOf(this.#project, found.file, found);
  }

  /** The places that name what stands at a position, without its home. */
  references(path: string, position: Position): Location[] {
    const found = this.#namedAt(path, position);
    return found ? referencesTo(this.#project, found.items) : [];
  }

  completions(path: string, position: Position): Completions | undefined {
    const file = this.#project.fileAt(path);
    return file && completionsAt(this.#project, file, offsetIn(file, position));
  }

  requirementsIn(path: string): ItemCoverage[] {
    const project = this.#project;
    const file = project.fileAt(path);
    const items = file ? project.itemsIn(file) : [];
    return items.filter(({ isRequirement }) => isRequirement).map((item) => coverageView(project, item));
  }

  /** `total` counts all that were found, of which `items` are the best. */
  search(query: string, { inText, most }: { inText?: boolean; most: number }): { items: ItemView[]; total: number } {
    const found = searchItems(this.#project, query, { inText });
    return { items: found.slice(0, most).map(viewOf), total: found.length };
  }

  plan(request: PlanRequest): Plan {
    // A file that is edited now could no longer be restored.
    const unfinished = this.unfinishedChange();
    if (unfinished) throw new TraceLintError(unfinished.message);
    const reading = this.#open.current();
    const editing = new EditSession(reading.workspace, this.#open.unwatchedFiles());
    if (request.kind === 'rename') {
      const [item, another] = this.#namedAt(request.path, request.position)?.items ?? [];
      if (!item || another) throw new TraceLintError('There is no one ID here to rename.');
      return planRename(editing, qualifiedId(item), request.newId);
    }
    const { rule, line, column, subject } = request.finding;
    const diagnostic = diagnosticsIn(reading, request.path)?.find(
      (each) => each.rule === rule && each.line === line && each.column === column && each.subject === subject,
    );
    const file = reading.snapshot.project.fileAt(request.path);
    if (!file || !diagnostic?.fix) throw new TraceLintError('That finding is gone, or has no fix.');
    if (diagnostic.fix.kind !== 'edit') return planWideFix(editing, diagnostic);
    return { changes: [{ path: file.path, edits: plannedEdits(file, diagnostic.fix.edits) }], remarks: [] };
  }

  check(isReported: PathTest): LintResult {
    const { workspace, snapshot } = this.#checkable();
    return resultOf(workspace, snapshot, diagnose(workspace, snapshot, isReported));
  }

  dossier(id: string): Dossier {
    const { workspace, snapshot } = this.#checkable();
    return dossierOf(workspace, snapshot, findItem(snapshot.project, id));
  }

  /** Of the requirements that some files define, implement or validate. `reports` are JUnit files in the project. */
  coverage(isAsked: PathTest, reports?: readonly string[]): CoverageReport {
    const { workspace, snapshot } = this.#checkable();
    const { project } = snapshot;
    const read = reports?.map((path) => readReport(this.root, resolve(this.root, path)));
    const isReported = (item: Item): boolean => {
      if (isAsked(item.file.path)) return true;
      const { implementations, validations } = evidenceOf(project, item);
      return [...implementations, ...validations].some(({ file }) => isAsked(file.path));
    };
    return coverageReport(project, String, isReported, read && resultsOf(workspace, snapshot, read));
  }

  /** Of an ID, a file or a folder; of the changes since a commit; or of both. */
  impact(name: string | undefined, since?: string): Pick<Impact, 'trees' | 'summary'> & { change?: ChangeSummary } {
    const { workspace, snapshot } = this.#checkable();
    const isPath = (each: string): boolean =>
      snapshot.project.lookUp(each).length === 0 && kindOnDisk(resolve(this.root, each)) !== undefined;
    const starts = name === undefined ? [] : [isPath(name) ? this.pathOfWritten(name) || '.' : name];
    const before = since === undefined ? undefined : workspace.readAt(since);
    const { trees, summary, changes } = impactFor(workspace, snapshot, starts, before);
    if (!before || !changes) return { trees, summary };
    const change = summariseChange(before.project, snapshot.project, { changes, touched: summary.touched }, String);
    return { trees, summary, change };
  }

  /** For every missing tag, or for those of some IDs. */
  proposals(ids: readonly string[]): Proposal[] {
    const { snapshot } = this.#checkable();
    const named = ids.map((id) => findItem(snapshot.project, id));
    return propose(snapshot, gapsOf(snapshot.project, named), String);
  }

  dispose(): void {
    this.#live = undefined;
  }

  #checkable(): Reading {
    const reading = this.#open.current();
    assertCheckable(reading.workspace, reading.snapshot, IF_EMPTY);
    return reading;
  }

  #namedAt(path: string, position: Position): (Named & { file: ProjectFile }) | undefined {
    const file = this.#project.fileAt(path);
    const named = file && namedAt(this.#project, file, offsetIn(file, position));
    return named && { ...named, file };
  }
}
