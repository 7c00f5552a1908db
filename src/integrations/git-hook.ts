// Installs the pre-commit hook, keeping whatever hook is there.
import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { realPathOf } from '../files/real-path.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { writeWhole } from '../support/whole-file.js';
import { HOOK_NAME, type HookPlace, hookPlace, isExecutable } from './hook-place.js';
import { blockFor, opensWithCheck, parseScript, withBlock } from './hook-script.js';
import { keepHook } from './kept-hook.js';

export interface InstalledHook {
  file: string;
  changed: boolean;
  /** Where the earlier hook is now, if it had to move. */
  kept?: string;
}

/** A script is handled as Latin-1, which keeps every byte of it. */
const asBytes = (text: string): string => Buffer.from(text).toString('latin1');

function writeScript({ file, isRunByHusky }: HookPlace, text: string): void {
  mkdirSync(path.dirname(file), { recursive: true });
  writeWhole(file, Buffer.from(text, 'latin1'), (staged) => {
    if (isRunByHusky || isExecutable(staged)) return;
    chmodSync(staged, 0o755);
    if (!isExecutable(staged)) throw new Error('its file system runs no programs');
  });
}

/** Whether other hooks are links to this one. */
function hasAliases(file: string): boolean {
  const folder = path.dirname(file);
  const others = readdirSync(folder).filter((name) => name !== HOOK_NAME);
  const links = others.map((name) => path.join(folder, name)).filter((each) => lstatSync(each).isSymbolicLink());
  return links.some((link) => realPathOf(link) === realPathOf(file));
}

function install(place: HookPlace, root: string): Omit<InstalledHook, 'file'> {
  const { top, file, isRunByHusky } = place;
  const entry = lstatSync(file, { throwIfNoEntry: false });
  const block = asBytes(blockFor(top, root, entry !== undefined && hasAliases(file)));
  if (!entry) {
    writeScript(place, `#!/bin/sh\n${block}`);
    return { changed: true };
  }
  if (!existsSync(file)) throw new Error('it is a symbolic link that leads nowhere');
  if (!isRunByHusky && !isExecutable(file))
    throw new Error(
      'the hook there is turned off, and adding to it would turn it on. Make it executable, or remove it',
    );

  const text = readFileSync(file, 'latin1');
  const script = parseScript(text);
  if (script) {
    const guarded = withBlock(script, block);
    if (guarded === text || (root === top && opensWithCheck(script, isRunByHusky))) return { changed: false };
    // What a link leads to may serve other hooks or other repositories.
    if (!entry.isSymbolicLink()) {
      writeScript(place, guarded);
      return { changed: true };
    }
  }
  const kept = keepHook(place, (lastLine) => writeScript(place, `#!/bin/sh\n${block}${asBytes(lastLine)}`));
  return { changed: true, kept };
}

/** Throws unless git will check the project at `root` before each commit. */
export function installHook(root: string): InstalledHook {
  const place = hookPlace(root);
  try {
    return { file: place.file, ...install(place, root) };
  } catch (error) {
    throw new TraceLintError(`${place.file} was not changed: ${causeOf(error)}.`);
  }
}
