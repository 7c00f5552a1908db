// The one place where a project's files are changed: all of a change, or none of it.
import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../model/collections.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { folderOf } from '../model/paths.js';
import type { Change } from './draft.js';
import { sha256 } from './hashing.js';
import { Journal } from './journal.js';
import { assertInside, keepOwner, removeEmptyFolders, writeDurably } from './safe-files.js';

/** What one path holds now and is to hold. */
interface Slot {
  path: string;
  native: string;
  before?: Buffer;
  after?: Buffer;
  /** The modes of the file that is there, and of the one that is to be. */
  modeBefore: number | null;
  modeAfter: number | null;
}

function refuse(file: string, cause: string): never {
  throw new TraceLintError(`${file} ${cause}. Nothing was written.`);
}

function assertAsRead({ path: file, native, before }: Slot): void {
  if (!before && fs.existsSync(native)) refuse(file, 'already exists');
  if (before && !(fs.existsSync(native) && fs.readFileSync(native).equals(before)))
    refuse(file, 'has changed since it was read');
}

/** New files come first and removals last, so that at every moment each file's content is somewhere. */
function slotsOf(root: string, changes: readonly Change[]): Slot[] {
  const slots = new Map<string, Slot>();
  const slotAt = (file: string): Slot => {
    const native = assertInside(root, file);
    const mode = fs.existsSync(native) ? fs.statSync(native).mode & 0o7777 : null;
    if (!slots.has(native)) slots.set(native, { path: file, native, modeBefore: mode, modeAfter: null });
    return slots.get(native) as Slot;
  };
  for (const { from, to } of changes) {
    const [source, target] = [from && slotAt(from.path), slotAt(to.path)];
    if (target.after) refuse(to.path, 'would be written twice');
    if (from && source) {
      source.before = from.bytes;
      if (
        from.path !== to.path &&
        fs.lstatSync(path.resolve(root, from.path), { throwIfNoEntry: false })?.isSymbolicLink()
      )
        refuse(from.path, 'is a symbolic link, which is not moved');
      if (source.modeBefore !== null && !(source.modeBefore & 0o222) && !from.bytes.equals(to.bytes))
        refuse(from.path, 'is read-only');
    }
    [target.after, target.modeAfter] = [to.bytes, source?.modeBefore ?? null];
  }
  return [...slots.values()].sort((a, b) => Number(!a.after) - Number(!b.after));
}

function foldersAbove(file: string): string[] {
  const folder = folderOf(file);
  return folder === '' ? [] : [folder, ...foldersAbove(folder)];
}

function carryOut(slot: Slot, journal: Journal): void {
  assertAsRead(slot);
  if (!slot.after) return fs.rmSync(slot.native);
  fs.mkdirSync(path.dirname(slot.native), { recursive: true });
  const staged = journal.stagingFor(slot.native);
  writeDurably(staged, slot.after, slot.modeAfter);
  if (slot.before) keepOwner(staged, fs.statSync(slot.native));
  fs.renameSync(staged, slot.native);
}

function rollBack(journal: Journal, failedAt: number, cause: string): void {
  try {
    journal.undo(failedAt);
  } catch (error) {
    throw new TraceLintError(`${cause} ${error instanceof TraceLintError ? error.message : causeOf(error)}`);
  }
}

// Implements: REQ.85.27.01
export function writeChanges(root: string, changes: readonly Change[]): void {
  if (changes.length === 0) return;
  const slots = slotsOf(root, changes);
  slots.forEach(assertAsRead);
  const journal = new Journal(root);
  const hashOf = (bytes: Buffer | undefined): string | null => (bytes ? sha256(bytes) : null);
  const steps = slots.map((slot) => ({
    path: slot.path,
    before: hashOf(slot.before),
    after: hashOf(slot.after),
    mode: slot.modeBefore,
  }));
  const newFolders = unique(slots.flatMap((slot) => foldersAbove(slot.path))).filter(
    (folder) => !fs.existsSync(path.resolve(root, folder)),
  );
  try {
    journal.begin(
      steps,
      slots.map((slot) => slot.before),
      newFolders,
    );
  } catch (error) {
    refuse(root, `cannot be changed: ${causeOf(error)}`);
  }

  for (const [index, slot] of slots.entries()) {
    try {
      carryOut(slot, journal);
    } catch (error) {
      rollBack(journal, index, `${slot.path} could not be written.`);
      if (error instanceof TraceLintError) throw error;
      refuse(slot.path, `could not be written: ${causeOf(error)}`);
    }
  }
  journal.settle('completed');
  try {
    removeEmptyFolders(root, unique(slots.flatMap((slot) => (slot.after ? [] : foldersAbove(slot.path)))));
  } finally {
    journal.remove();
  }
}
