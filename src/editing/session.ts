// A project being edited in memory. Nothing here touches the disk.
import { BASELINE_FILE, formatBaseline } from '../engine/baseline.js';
import { formatLock, LOCK_FILE } from '../engine/lock.js';
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { Draft } from '../files/draft.js';
import { type Item, qualifiedId } from '../model/project.js';

export class EditSession {
  readonly workspace: Workspace;
  readonly draft: Draft;
  /** Where each moved file or folder went, in order. */
  readonly #moves: ReadonlyMap<string, string>[] = [];
  readonly #renames: ReadonlyMap<string, string>[] = [];

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.draft = new Draft(workspace.fs);
  }

  /** The project as the draft has it. */
  read(): Snapshot {
    return this.workspace.read(this.draft);
  }

  /** The same, with what lies outside the named folders: a reference to something that moves may stand anywhere. */
  readWhole(): Snapshot {
    const { selection } = this.workspace;
    return this.workspace.read(this.draft, {
      ...selection,
      roots: ['', ...selection.roots],
      reads: () => true,
    });
  }

  noteMoves(moves: ReadonlyMap<string, string>): void {
    this.#moves.push(moves);
  }

  /** `newIdOf` gives the ID that an item has been given, if any. */
  noteRenames(items: readonly Item[], newIdOf: (item: Item) => string | undefined): void {
    const newName = (item: Item): string => {
      const scope =
        item.definition.perParent && item.parent && item.scope === qualifiedId(item.parent)
          ? newName(item.parent)
          : item.scope === item.document?.id
            ? newName(item.document.item)
            : item.scope;
      return `${scope === null ? '' : `${scope}/`}${newIdOf(item) ?? item.id}`;
    };
    this.#renames.push(
      new Map(items.map((item) => [qualifiedId(item), newName(item)] as const).filter(([from, to]) => from !== to)),
    );
  }

  pathNow(path: string): string {
    return this.#moves.reduce((at, moves) => moves.get(at) ?? at, path);
  }

  idNow(id: string): string {
    return this.#renames.reduce((name, renames) => renames.get(name) ?? name, id);
  }

  /** Brings the baseline and the lock along. `before` is the project as it was when the session began. */
  carryStoredFiles(before: Snapshot): void {
    if (this.draft.changes().length === 0) return;
    const entries = this.workspace.baseline();
    const carried = entries?.map((entry) => ({
      ...entry,
      file: this.pathNow(entry.file),
      subject: this.idNow(entry.subject),
    }));
    if (entries && carried && formatBaseline(carried) !== formatBaseline(entries))
      this.draft.write(BASELINE_FILE, formatBaseline(carried));

    const lock = this.workspace.lock();
    if (!lock) return;
    const hashes = ({ project }: Snapshot): Map<string, string> =>
      new Map(project.items.map((item) => [qualifiedId(item), project.hashOf(item)]));
    const [old, now] = [hashes(before), hashes(this.read())];
    // A text that was accepted is still accepted once its IDs or tags are rewritten. One that was suspect stays so.
    const carry = (id: string, hash: string): string =>
      old.get(id) === hash ? (now.get(this.idNow(id)) ?? hash) : hash;
    const accepted = new Map([...lock.accepted].map(([id, hash]) => [this.idNow(id), carry(id, hash)]));
    const merged = new Map(
      [...lock.merged].map(([key, hash]) => [
        key
          .split(' ')
          .map((id) => this.idNow(id))
          .join(' '),
        carry(key.replace(/.* /, ''), hash),
      ]),
    );
    if (formatLock({ accepted, merged }) !== formatLock(lock))
      this.draft.write(LOCK_FILE, formatLock({ accepted, merged }));
  }
}
