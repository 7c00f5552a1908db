// Keeps the paths and globs in the configs on the files and folders that move.
import { CONFIG_FILE } from '../config/load.js';
import type { Snapshot } from '../engine/workspace.js';
import { textAt } from '../files/text-file.js';
import { unique } from '../model/collections.js';
import type { TextEdit } from '../model/edits.js';
import { childOf, isOutside, isWithin, nameOf, pathBelow } from '../model/paths.js';
import { movedPath, type Moves } from './moves.js';
import type { EditSession } from './session.js';

const STRING = /"(!?(?:\.\/)?)((?:[^"\\\n]|\\.)*)"/g;

/** After a wildcard only a name is written, which follows if all that have it get the same new one. */
function withNewNames(glob: string, moves: Moves, paths: readonly string[]): string {
  const newName = (name: string): string => {
    const named = paths.filter((path) => nameOf(path) === name);
    const [now, another] = unique(named.map((path) => nameOf(moves.get(path) ?? path)));
    return now !== undefined && another === undefined ? now : name;
  };
  return glob.replace(/(?<=\*.*\/)[^/*]+(?=\/|$)/g, newName);
}

function movedGlob(glob: string, folder: string, moves: Moves): string {
  // A config moves with its own folder, and its paths with it.
  const [home, target] = [movedPath(moves, folder), movedPath(moves, childOf(folder, glob))];
  return isWithin(home, target) ? pathBelow(home, target) : glob;
}

/** `paths` are all the project's files and folders, before the moves. */
export function followInConfigs(session: EditSession, whole: Snapshot, moves: Moves, paths: readonly string[]): void {
  for (const folder of ['', ...whole.layout.configured]) {
    const config = folder === '' ? session.workspace.configPath : childOf(folder, CONFIG_FILE);
    const text = isOutside(config) ? undefined : textAt(session.draft, config);
    const edits = [...(text ?? '').matchAll(STRING)].flatMap(({ index, 1: lead = '', 2: glob = '' }): TextEdit[] => {
      const now = withNewNames(movedGlob(glob, folder, moves), moves, paths);
      const start = index + 1 + lead.length;
      return now === glob ? [] : [{ start, end: start + glob.length, text: now }];
    });
    session.draft.edit(config, edits);
  }
}
