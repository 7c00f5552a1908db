import { causeOf } from '../model/errors.js';
import { childOf, naturalKey } from '../model/paths.js';
import { compareText } from '../model/text.js';
import type { Entry, EntryKind, FileSystem } from './file-system.js';
import { type Ignoring, ignoringUnder, isOtherCheckout } from './gitignore.js';

export interface Skipped {
  path: string;
  reason: string;
}

export interface Listing {
  files: string[];
  folders: string[];
  skipped: Skipped[];
  /** Folders that could not be listed, and links that lead nowhere. */
  failed: Skipped[];
}

export type SkipTest = (path: string, name: string, kind: EntryKind) => string | undefined;

function inNaturalOrder(entries: readonly Entry[]): readonly Entry[] {
  if (entries.length < 2) return entries;
  const keyed = entries.map((entry) => ({ entry, key: naturalKey(entry.name) }));
  return keyed
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.entry.name, b.entry.name))
    .map(({ entry }) => entry);
}

/** Lists the files under some roots, each real file once. The roots themselves are never skipped. */
export function walk(
  fs: FileSystem,
  roots: readonly string[],
  skipReason: SkipTest,
  ignoring = ignoringUnder(fs),
): Listing {
  const listing: Listing = { files: [], folders: [], skipped: [], failed: [] };
  const seen = new Set<string>();
  // Links wait until the end, so that a file is known by its real path where that is read too.
  const links: { path: string; kind: EntryKind; rules: Ignoring }[] = [];

  function enter(path: string, kind: EntryKind, identity: string, rules: Ignoring): void {
    if (seen.has(identity)) return;
    seen.add(identity);
    if (kind === 'file') return void listing.files.push(path);
    try {
      const entries = inNaturalOrder(fs.list(path));
      if (!roots.includes(path) && isOtherCheckout(fs, path, entries))
        return void listing.skipped.push({ path, reason: 'another checkout' });
      listing.folders.push(path);
      const inner = rules.inside(path, entries);
      for (const entry of entries)
        consider(childOf(path, entry.name), entry.name, entry.kind, childOf(identity, entry.name), inner);
    } catch (error) {
      listing.failed.push({ path, reason: causeOf(error) });
    }
  }

  function consider(path: string, name: string, listed: EntryKind | 'link', identity: string, rules: Ignoring): void {
    const kind = listed === 'link' ? fs.kindOf(path) : listed;
    const reason = skipReason(path, name, kind ?? 'file') ?? rules.reasonFor(path, kind === 'folder');
    if (reason !== undefined) listing.skipped.push({ path, reason });
    else if (!kind) listing.failed.push({ path, reason: 'it is a symbolic link that leads nowhere' });
    else if (listed === 'link') links.push({ path, kind, rules });
    else enter(path, kind, identity, rules);
  }

  for (const root of roots.toSorted((a, b) => compareText(naturalKey(a), naturalKey(b)))) {
    const kind = fs.kindOf(root);
    if (kind) enter(root, kind, fs.identityOf(root), ignoring(root));
  }
  for (const { path, kind, rules } of links) enter(path, kind, fs.identityOf(path), rules);
  return listing;
}
