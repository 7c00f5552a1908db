// Facts kept between runs, by the hash of each file's content. It never changes a result: whatever is not exactly
// right is passed over.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { type FoundFile, readingOf } from '../files/discovery.js';
import { isSettled } from '../files/file-system.js';
import { askGit } from '../files/git.js';
import { sha256 } from '../files/hashing.js';
import { replaceIfAble } from '../support/replace-file.js';

export const CACHE_FILE = '.trace-lint-cache';
const FORMAT = 'trace-lint-cache 2';
const LINE_FEED = 10;
const BEFORE_FACTS = Buffer.from('\t{');

export interface CacheEntry {
  /** The file's size, inode and change time when it was hashed. As in git, an equal stamp saves hashing again. */
  stamp: string;
  /** Of its content; for a file in git, the blob's ID. */
  hash: string;
  /** The file's facts. */
  json: string | Buffer;
}

/** '' for a file that changed so lately that a second change could leave the same stamp. */
export function stampOf(file: string): string {
  const stats = statSync(file);
  return isSettled(stats.ctimeMs, Date.now()) ? `${stats.size} ${stats.ino} ${stats.ctimeMs}` : '';
}

/** Each project of a repository has its own. */
export function cacheInGit(root: string): string | undefined {
  const folder = askGit(root, 'rev-parse', '--absolute-git-dir');
  return folder && path.join(folder, 'trace-lint', `facts-${sha256(root).slice(0, 12)}`);
}

const nameOf = (found: FoundFile): string =>
  `${readingOf(found)} ${/[\t\n]/.test(found.path) ? JSON.stringify(found.path) : found.path}`;

/** The file is a header, then a line for each entry. The header has the settings' key and a checksum of the rest. */
export class FactCache {
  readonly #file: string;
  readonly #key: string;
  readonly #old = new Map<string, CacheEntry>();
  readonly #now: [name: string, entry: CacheEntry][] = [];
  #changes = 0;

  /** `settings` is all that facts depend on, beside a file's path and content. */
  constructor(file: string, settings: unknown) {
    this.#file = file;
    this.#key = sha256(JSON.stringify(settings));
    try {
      const bytes = readFileSync(file);
      const body = bytes.subarray(bytes.indexOf(LINE_FEED) + 1);
      if (bytes.toString('latin1', 0, bytes.length - body.length) !== this.#header(body)) return;
      for (let start = 0; start < body.length;) start = this.#readLine(body, start);
    } catch {
      // No cache yet, or one that cannot be read: both mean starting again.
    }
  }

  /** A file's entry, as `renew` gives it back if it is still true. That is kept for the next run. */
  reuse(found: FoundFile, renew: (entry: CacheEntry) => CacheEntry | undefined): CacheEntry | undefined {
    const name = nameOf(found);
    const old = this.#old.get(name);
    const entry = old && renew(old);
    if (!entry) return undefined;
    if (entry !== old) this.#changes++;
    this.#now.push([name, entry]);
    return entry;
  }

  add(found: FoundFile, entry: CacheEntry): void {
    this.#changes++;
    this.#now.push([nameOf(found), entry]);
  }

  save(): void {
    // Reading a few changed files again at each run costs less than writing all the others.
    if (this.#changes * 200 <= this.#now.length && this.#old.size > 0) return;
    replaceIfAble(this.#file, () => {
      const lines = this.#now.map(
        ([name, { stamp, hash, json }]) => `${name}\t${stamp}\t${hash}\t${json.toString()}\n`,
      );
      const body = Buffer.from(lines.join(''));
      return Buffer.concat([Buffer.from(this.#header(body)), body]);
    });
  }

  /** Gives where the next line starts. The facts stay bytes, since one text of them all would be slow to make and read. */
  #readLine(body: Buffer, start: number): number {
    const facts = body.indexOf(BEFORE_FACTS, start);
    const end = body.indexOf(LINE_FEED, facts);
    if (facts < 0 || end < 0) return body.length;
    const [name = '', stamp = '', hash = ''] = body.toString('utf8', start, facts).split('\t');
    this.#old.set(name, { stamp, hash, json: body.subarray(facts + 1, end) });
    return end + 1;
  }

  #header(body: Buffer): string {
    return `${FORMAT} ${this.#key} ${sha256(body)}\n`;
  }
}
