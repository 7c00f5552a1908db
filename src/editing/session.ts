// A project being edited in memory. Nothing here touches the disk.
import type { Snapshot, Workspace } from '../engine/workspace.js';
import { Draft } from '../files/draft.js';
import { type Item, qualifiedId } from '../model/project.js';

export class EditSession {
  readonly workspace: Workspace;
  readonly draft: Draft;
  /** Where each moved file or folder went, in order. */
  #moves: ReadonlyMap<string, string>[] = [];
  #renames: ReadonlyMap<string, string>[] = [];

  constructor(workspace: Workspace, fs = workspace.fs) {
    this.workspace = workspace;
    this.draft = new Draft(fs);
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

  /** Returns a function that takes back all that is done from now on. */
  checkpoint(): () => void {
    const [restoreDraft, moves, renames] = [this.draft.checkpoint(), [...this.#moves], [...this.#renames]];
    return () => {
      restoreDraft();
      [this.#moves, this.#renames] = [[...moves], [...renames]];
    };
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

  /** The path that each moved file had when the session began, by the one that it has now. */
  origins(): Map<string, string> {
    return new Map(this.draft.changes().flatMap(({ from, to }) => (from ? [[to.path, from.path] as const] : [])));
  }

  idNow(id: string): string {
    return this.#renames.reduce((name, renames) => renames.get(name) ?? name, id);
  }
}
