import type { Scan } from '../formats/ids/scan.js';
import type { FileFacts } from '../model/facts.js';
import { LIMITS } from '../model/limits.js';
import { byStart } from '../model/text.js';

/** A file's facts, without the empty lists that most files would carry. */
export function factsOf(scan: Scan, ...parts: Partial<FileFacts>[]): FileFacts {
  const facts: FileFacts = { tags: scan.tags, definitions: scan.definitions };
  const optional = facts as Record<keyof FileFacts, unknown>;
  for (const part of parts) {
    for (const key in part) {
      const value = part[key as keyof FileFacts];
      const isEmpty = value === undefined || (Array.isArray(value) && value.length === 0 && !(key in facts));
      if (!isEmpty) optional[key as keyof FileFacts] = value;
    }
  }
  facts.tags.sort(byStart);
  // One cause is enough to say that a file was not wholly read.
  if (scan.problems.length > 0) facts.problems = scan.problems.slice(0, 1);
  if (scan.flaws.length > 0) facts.flaws = scan.flaws.slice(0, LIMITS.flawsPerFile);
  if (scan.fields.length > 0) facts.fields = scan.fields;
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

/** Completes a file's facts with what they have. */
export function withRarities(facts: FileFacts): FileFacts {
  if (facts.definitions.some(({ declared }) => declared)) facts.has = { declared: true };
  for (const { kind, formal, field } of facts.tags) {
    if (field) (facts.has ??= {}).field = true;
    if (formal) (facts.has ??= {}).formal = true;
    if (kind === 'depends' || kind === 'mention') (facts.has ??= {})[kind] = true;
  }
  return facts;
}
