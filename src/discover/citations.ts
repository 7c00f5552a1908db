// Which keyed IDs the code and the tests name, before anything is resolved.
import type { Layout } from '../graph/settings.js';
import { memoize } from '../model/collections.js';
import type { FileFacts } from '../model/facts.js';
import type { ProjectFile } from '../model/project.js';
import type { Scheme } from '../model/scheme.js';

export interface Citations {
  /** The keys after a keyword such as `Implements:`. */
  tagged: ReadonlySet<string>;
  /** Those, and the keys that label a comment or stand in a test's title. */
  claimed: ReadonlySet<string>;
}

const claimsIn = memoize(({ ids }: Scheme) =>
  memoize(({ tags }: FileFacts) =>
    tags.flatMap(({ id, kind, bare, inProse, formal }) => {
      const isClaim = kind !== 'mention' && !inProse && !formal && !ids.isElement(id);
      const key = isClaim ? ids.shapeOf(id)?.key : undefined;
      return key === undefined ? [] : { key, hasKeyword: !bare };
    }),
  ),
);

export function citationsIn(files: readonly ProjectFile[], layout: Layout): Citations {
  const [tagged, claimed] = [new Set<string>(), new Set<string>()];
  for (const { path, role, facts } of files) {
    if (role.kind !== 'source') continue;
    for (const { key, hasKeyword } of claimsIn(layout.settingsAt(path).scheme)(facts)) {
      claimed.add(key);
      if (hasKeyword) tagged.add(key);
    }
  }
  return { tagged, claimed };
}

export const isSameSet = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
  a.size === b.size && [...a].every((key) => b.has(key));

export const areSameCitations = (a: Citations, b: Citations): boolean =>
  isSameSet(a.tagged, b.tagged) && isSameSet(a.claimed, b.claimed);
