import type { FileFacts } from '../model/facts.js';
import { byPosition } from './tags/region-tags.js';
import type { Scan } from './tags/scan.js';

/** A file's facts, without the empty lists that most files would carry. */
export function factsOf(scan: Scan, found: Partial<FileFacts>): FileFacts {
  const facts: FileFacts = { tags: (found.tags ?? scan.tags).sort(byPosition), definitions: found.definitions ?? [] };
  // One cause is enough to say that a file was not wholly read.
  const present = Object.entries({ ...found, problems: scan.problems.slice(0, 1) }).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return Object.assign(facts, Object.fromEntries(present));
}

export const unreadFacts = (message: string): FileFacts => ({
  tags: [],
  definitions: [],
  unread: true,
  problems: [{ kind: 'unreadable', message, start: 0, end: 0 }],
});
