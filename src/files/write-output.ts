// Writes one file that need not lie in the project, such as a report: all of it, or none.
import fs from 'node:fs';
import path from 'node:path';
import { errorCode } from '../model/errors.js';
import { keepOwner, writeDurably } from './safe-files.js';

/** `/dev/fd/3` looks like a link to a file, but whoever opened it would not see a file that took its place. */
const DESCRIPTOR = /^\/(?:dev|proc\/.+)\/fd\/\d+$/;
const MOST_LINKS = 40;
/** The folder takes no new file, or the file is mounted by itself, as in a container. */
const CANNOT_REPLACE = ['EACCES', 'EPERM', 'EROFS', 'EBUSY'];

/** Where a chain of symbolic links ends. No file need be there yet. */
function endOfLinks(file: string): string {
  let end = file;
  for (let followed = 0; followed < MOST_LINKS && !DESCRIPTOR.test(end); followed++) {
    if (!fs.lstatSync(end, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    end = path.resolve(fs.realpathSync(path.dirname(end)), fs.readlinkSync(end));
  }
  return end;
}

function replace(file: string, bytes: Buffer, old: fs.Stats | undefined): void {
  const staged = path.join(path.dirname(file), `.${process.pid}.trace-lint-new`);
  try {
    fs.rmSync(staged, { force: true });
    writeDurably(staged, bytes, old ? old.mode & 0o7777 : null);
    if (old) keepOwner(staged, old);
    fs.renameSync(staged, file);
  } finally {
    if (fs.existsSync(staged)) fs.rmSync(staged);
  }
}

/** A link stays a link, and a file keeps its mode. A pipe or a device is written to, since it cannot be replaced. */
export function writeOutput(file: string, text: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  const old = fs.statSync(file, { throwIfNoEntry: false });
  const target = endOfLinks(file);
  if (DESCRIPTOR.test(target) || (old && !old.isFile())) return fs.appendFileSync(file, text);
  if (old) fs.accessSync(target, fs.constants.W_OK);
  try {
    replace(target, Buffer.from(text), old);
  } catch (error) {
    if (!old || !CANNOT_REPLACE.includes(errorCode(error) ?? '')) throw error;
    fs.writeFileSync(target, text);
  }
}
