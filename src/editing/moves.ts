import { folderOf } from '../model/paths.js';

/** The new path of each file and folder that moves. */
export type Moves = ReadonlyMap<string, string>;

/** Where a path leads after some moves. One that is broken stays as broken, in the folder's new place. */
export function movedPath(moves: Moves, path: string): string {
  for (let above = path; above !== ''; above = folderOf(above)) {
    const moved = moves.get(above);
    if (moved !== undefined) return moved + path.slice(above.length);
  }
  return path;
}
