// The record that lets an unfinished change be undone. It is written in full before any file is touched.
import fs from 'node:fs';
import path from 'node:path';
import { isRecord } from '../model/collections.js';
import { causeOf, errorCode, TraceLintError } from '../model/errors.js';
import { sha256 } from './hashing.js';
import { assertInside, removeEmptyFolders, writeDurably } from './safe-files.js';

export const JOURNAL_FOLDER = '.trace-lint-journal';
const VERSION = 1;

/** What happens at one path. The bytes that stood there are kept in the journal under the step's index. */
export interface Step {
  path: string;
  /** Hashes of the content; `null` where there is no file. */
  before: string | null;
  after: string | null;
  mode: number | null;
}

/** Empty or leftover files that tell, where there is no manifest, how far a change came. A later one outranks an earlier. */
const STAGES = ['preparing', 'undone', 'completed'] as const;
type Stage = (typeof STAGES)[number];

/** What became of the change of a run that died. It is `unknown` when that had either not begun, or ended. */
export interface Recovery {
  stage: Stage | 'unknown';
  restored: number;
}

interface Manifest {
  version: number;
  /** A journal that came with a checkout was not written here, and is not obeyed. */
  root: string;
  steps: Step[];
  /** The folders that the change makes. */
  folders: string[];
}

function hashAt(file: string): string | null {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? sha256(fs.readFileSync(file)) : null;
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function assertUndone(edited: readonly string[], failed: readonly string[]): void {
  if (edited.length + failed.length === 0) return;
  const kinds = [
    ...(failed.length > 0 ? [`files that could not be restored: ${failed.join(', ')}`] : []),
    ...(edited.length > 0 ? [`files that were edited since: ${edited.join(', ')}`] : []),
  ];
  const advice = failed.length > 0 ? 'Mend the cause and run again, or restore them by hand and' : 'Compare them, then';
  throw new TraceLintError(
    `An unfinished change was undone, but for ${kinds.join('; and ')}. ${advice} delete ${JOURNAL_FOLDER}.`,
  );
}

export class Journal {
  readonly #root: string;
  readonly #folder: string;

  constructor(root: string) {
    this.#root = root;
    this.#folder = path.join(root, JOURNAL_FOLDER);
  }

  get exists(): boolean {
    return fs.existsSync(this.#folder);
  }

  /** The process that is making the change, if it still runs. */
  get writer(): number | undefined {
    try {
      const pid = Number(fs.readFileSync(this.#file('pid'), 'utf8'));
      return isRunning(pid) ? pid : undefined;
    } catch {
      return undefined;
    }
  }

  /** Where a step's new content waits before it takes the file's place. */
  stagingFor(file: string): string {
    return path.join(path.dirname(file), `.${sha256(path.basename(file)).slice(0, 12)}.trace-lint-new`);
  }

  /** Making the folder is the lock: only one run can. */
  begin(steps: Step[], originals: readonly (Buffer | undefined)[], folders: string[]): void {
    try {
      fs.mkdirSync(this.#folder);
    } catch (error) {
      throw new Error(errorCode(error) === 'EEXIST' ? 'another trace-lint is changing this project' : causeOf(error), {
        cause: error,
      });
    }
    try {
      fs.writeFileSync(this.#file('pid'), String(process.pid));
      fs.writeFileSync(this.#file('preparing'), '');
      fs.writeFileSync(this.#file('.gitignore'), '*\n');
      originals.forEach((bytes, index) => bytes && writeDurably(this.#file(String(index)), bytes, 0o600));
      const manifest: Manifest = { version: VERSION, root: fs.realpathSync(this.#root), steps, folders };
      writeDurably(this.#file('manifest.new'), Buffer.from(JSON.stringify(manifest)), null);
      fs.renameSync(this.#file('manifest.new'), this.#file('manifest.json'));
    } catch (error) {
      fs.rmSync(this.#file('manifest.json'), { force: true });
      this.remove();
      throw error;
    }
  }

  /** Once the manifest is gone, the files stand as they are. One step does that, and records why. */
  settle(stage: 'completed' | 'undone'): void {
    fs.renameSync(this.#file('manifest.json'), this.#file(stage));
  }

  /** The stages go last, so that a run that dies here still leaves its outcome behind. */
  remove(): void {
    const last: readonly string[] = ['pid', ...STAGES];
    const names = this.exists ? fs.readdirSync(this.#folder) : [];
    for (const name of [...names.filter((each) => !last.includes(each)), ...last])
      fs.rmSync(this.#file(name), { recursive: true, force: true });
    try {
      fs.rmdirSync(this.#folder);
    } catch (error) {
      // Another run has cleared it, and may have begun its own.
      if (errorCode(error) !== 'ENOENT' && errorCode(error) !== 'ENOTEMPTY') throw error;
    }
  }

  /** Puts back every file that the change had reached, and returns how many that was. `failedAt` is a step known not to be done. */
  undo(failedAt = Infinity): number {
    const manifest = this.#read();
    const [edited, failed]: [string[], string[]] = [[], []];
    let restored = 0;
    for (const [index, step] of [...(manifest?.steps.entries() ?? [])].reverse()) {
      const copy = step.before === null ? 'new' : `kept as ${JOURNAL_FOLDER}/${index}`;
      try {
        const file = assertInside(this.#root, step.path);
        if (fs.existsSync(this.stagingFor(file))) fs.rmSync(this.stagingFor(file));
        const now = hashAt(file);
        if (now === step.before || index >= failedAt) continue;
        if (now !== step.after) edited.push(`${step.path} (${copy})`);
        else this.#restore(file, step, index);
        restored++;
      } catch (error) {
        const cause = error instanceof TraceLintError ? 'it lies outside the project' : causeOf(error);
        failed.push(`${step.path} (${copy}; ${cause})`);
      }
    }
    assertUndone(edited, failed);
    removeEmptyFolders(this.#root, manifest?.folders ?? []);
    if (manifest) this.settle('undone');
    this.remove();
    return restored;
  }

  /** Undoes the change of a run that died, unless that was complete. */
  recover(): Recovery {
    const has = (name: string): boolean => fs.existsSync(this.#file(name));
    const pid = this.writer;
    if (pid !== undefined) {
      throw new TraceLintError(
        `Another trace-lint (process ${pid}) is changing this project. If it is not, delete ${JOURNAL_FOLDER}/pid.`,
      );
    }
    const stage = has('manifest.json') ? 'undone' : (STAGES.findLast(has) ?? 'unknown');
    return { stage, restored: this.undo() };
  }

  #restore(file: string, step: Step, index: number): void {
    if (step.before === null) return fs.rmSync(file);
    const bytes = fs.readFileSync(this.#file(String(index)));
    if (sha256(bytes) !== step.before) throw new Error('that copy is damaged');
    fs.mkdirSync(path.dirname(file), { recursive: true });
    writeDurably(this.stagingFor(file), bytes, step.mode);
    fs.renameSync(this.stagingFor(file), file);
  }

  #read(): Manifest | undefined {
    if (!fs.existsSync(this.#file('manifest.json'))) return undefined;
    let manifest: unknown;
    try {
      manifest = JSON.parse(fs.readFileSync(this.#file('manifest.json'), 'utf8'));
    } catch {
      manifest = undefined;
    }
    if (isRecord(manifest) && manifest.version === VERSION && manifest.root === fs.realpathSync(this.#root))
      return manifest as unknown as Manifest;
    throw new TraceLintError(
      `${JOURNAL_FOLDER} is damaged, or was written elsewhere or by another version. It holds the files as they were before an unfinished change; delete it once you have what you need.`,
    );
  }

  #file(name: string): string {
    return path.join(this.#folder, name);
  }
}
