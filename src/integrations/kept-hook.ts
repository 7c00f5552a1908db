// Keeps a hook that cannot be added to. It may act on its own name, or load what lies beside or above it, so it goes to
// a twin of its folder: at the same depth, under the same name, and with a link to each of its neighbours.
import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import path from 'node:path';
import { realPathOf } from '../files/real-path.js';
import { HOOK_NAME, type HookPlace } from './hook-place.js';
import { quoted } from './hook-script.js';

function fillTwin(folder: string, twin: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [from, to] = [path.join(folder, entry.name), path.join(twin, entry.name)];
    if (entry.isSymbolicLink()) symlinkSync(readlinkSync(from), to);
    else if (entry.name === HOOK_NAME) copyFileSync(from, to, constants.COPYFILE_EXCL);
    else linkNeighbour(path.join('..', path.basename(folder), entry.name), to);
  }
}

/** Windows lets few users make links, and nothing needs git's samples. */
function linkNeighbour(target: string, link: string): void {
  if (!link.endsWith('.sample')) symlinkSync(target, link);
}

/** Copies the hook to the twin, and has `replace` put a script with the given last line in its place. */
export function keepHook(place: HookPlace, replace: (lastLine: string) => void): string {
  const folder = realPathOf(path.dirname(place.file));
  const twin = `${folder}.before-trace-lint`;
  if (!place.owns(twin)) throw new Error('the hook there cannot be added to, and has no place to move to');
  if (existsSync(twin)) throw new Error(`${twin} is in the way`);
  const staged = `${twin}.${process.pid}.tmp`;
  const runner = place.isRunByHusky ? 'sh -e ' : '';
  try {
    mkdirSync(staged);
    fillTwin(folder, staged);
    renameSync(staged, twin);
  } finally {
    rmSync(staged, { recursive: true, force: true });
  }
  try {
    replace(`exec ${runner}"$(dirname "$0")"/../${quoted(path.basename(twin))}/"$(basename "$0")" "$@"\n`);
  } catch (error) {
    rmSync(twin, { recursive: true });
    throw error;
  }
  return path.join(twin, HOOK_NAME);
}
