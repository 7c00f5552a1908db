import type { Scan } from '../formats/ids/scan.js';
import type { FileFacts } from '../model/facts.js';
import { LIMITS } from '../model/limits.js';
import { byStart } from '../model/text.js';

/** A file's facts, without the empty lists that most files would carry. */
export function factsOf(scan: Scan, found: Partial<FileFacts>): FileFacts {
  const facts: FileFacts = {
    tags: (found.tags ?? scan.tags).sort(byStart),
    definitions: found.definitions ?? scan.definitions,
  };
  const optional = facts as Record<keyof FileFacts, unknown>;
  for (const key in found) {
    const value = found[key as keyof FileFacts];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) optional[key as keyof FileFacts] = value;
  }
  // One cause is enough to say that a file was not wholly read.
  if (scan.problems.length > 0) facts.problems = scan.problems.slice(0, 1);
  if (scan.flaws.length > 0) facts.flaws = scan.flaws.slice(0, LIMITS.flawsPerFile);
  if (scan.unnamed > 0) facts.unnamed = scan.unnamed;
  return facts;
}

export const unreadFacts = (message: string): FileFacts => ({
  tags: [],
  definitions: [],
  unread: true,
  problems: [{ kind: 'unreadable', message, start: 0, end: 0 }],
});

export const exemptFacts = (reason: string): FileFacts => ({ tags: [], definitions: [], exempt: reason });
