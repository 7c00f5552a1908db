// Which files of data count, though neither the config nor their names say so: those that define what the code cites.
import { addTo, memoize } from '../model/collections.js';
import type { FileFacts } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import type { Scheme } from '../model/scheme.js';
import type { Layout } from '../graph/settings.js';

/** With no keyword before them, fewer IDs may be any names that the code and the data share. */
const FEWEST = 3;

interface Cited {
  id: string;
  key: string;
  family: string;
  hasKeyword: boolean;
}

const citedIn = memoize(({ ids }: Scheme) =>
  memoize(({ tags }: FileFacts) =>
    tags.flatMap(({ id, bare, inProse, implied, formal }): Cited | [] => {
      const shape = inProse || implied || ids.isElement(id) ? undefined : ids.shapeOf(id);
      const isKeyed = shape !== undefined && shape.kind !== 'number' && shape.kind !== 'dotted';
      return isKeyed ? { id, key: shape.key, family: shape.family, hasKeyword: !bare || formal !== undefined } : [];
    }),
  ),
);

const definedIn = memoize(({ ids }: Scheme) =>
  memoize(({ definitions }: FileFacts) =>
    definitions.flatMap(({ id, kind }) => (kind === 'key' ? (ids.shapeOf(id)?.key ?? []) : [])),
  ),
);

/** The IDs that a file of data would have to define, each with whether a keyword cites it. */
export class WantedIds {
  readonly #wanted = new Map<string, boolean>();

  /** Where the documents define most of a family, the rest are faults, which an old export must not hide. */
  constructor(files: readonly ProjectFile[], layout: Layout) {
    const byFamily = new Map<string, Cited[]>();
    for (const { path, role, facts } of files) {
      if (role.kind !== 'source' || facts.tags.length === 0) continue;
      const { scheme, learn } = layout.settingsAt(path);
      for (const cited of learn ? citedIn(scheme)(facts) : []) addTo(byFamily, cited.family, cited);
    }
    if (byFamily.size === 0) return;

    const defining = files.filter(({ facts }) => facts.definitions.length > 0);
    const defined = new Set(defining.flatMap(({ path, facts }) => definedIn(layout.settingsAt(path).scheme)(facts)));
    for (const all of byFamily.values()) {
      const missing = all.filter(({ key }) => !defined.has(key));
      const [lacking, total] = [missing, all].map((some) => new Set(some.map(({ key }) => key)).size) as [
        number,
        number,
      ];
      if (lacking * 2 <= total || (lacking < FEWEST && !missing.some(({ hasKeyword }) => hasKeyword))) continue;
      for (const { id, hasKeyword } of missing) this.#wanted.set(id, hasKeyword || this.#wanted.get(id) === true);
    }
  }

  get isEmpty(): boolean {
    return this.#wanted.size === 0;
  }

  among(ids: ReadonlySet<string>): string[] {
    return [...this.#wanted.keys()].filter((id) => ids.has(id));
  }

  areEnough(ids: readonly string[]): boolean {
    return ids.length >= FEWEST || ids.some((id) => this.#wanted.get(id));
  }

  /** Whether a file counts. What it defines is then no longer wanted, so a copy of it does not. */
  takeFrom({ definitions }: FileFacts): boolean {
    const own = this.among(new Set(definitions.map(({ id }) => id)));
    if (!this.areEnough(own)) return false;
    for (const id of own) this.#wanted.delete(id);
    return true;
  }
}
