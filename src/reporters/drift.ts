import type { DocumentDrift } from '../analysis/drift.js';
import { unique } from '../model/collections.js';
import { qualifiedId } from '../model/project.js';
import { count } from '../model/words.js';
import { changedWords, inTerminal } from './changed-words.js';
import { type Paint, printable } from './terminal.js';

export interface DriftReport {
  version: 1;
  documents: {
    id: string;
    file: string;
    references: number;
    percent: number;
    tier: number;
    changed: string[];
    added: string[];
    removed: string[];
  }[];
  /** Each ID whose text has changed, with the accepted text where git has it. */
  changes: { id: string; file: string; line: number; suspectLinks: number; before: string | null; after: string }[];
  /** IDs that tags name, and that the lock does not hold yet. */
  unrecorded: string[];
}

export function documentEntry(
  { document, references, percent, tier, modified, added, removed }: DocumentDrift,
  file: string,
): DriftReport['documents'][number] {
  const ids = {
    changed: modified.map(qualifiedId),
    added: added.map(qualifiedId),
    removed: unique(removed.map(({ tag }) => tag.id)),
  };
  return { id: document.id, file, references, percent, tier, ...ids };
}

export function driftText({ documents, changes, unrecorded }: DriftReport, paint: Paint): string {
  const byDocument = documents.map(({ id, file, references, percent, tier, changed, added, removed }) => {
    const lists = Object.entries({ changed, added, removed }).map(([label, ids]) =>
      ids.length > 0 ? `  ${label}: ${printable(ids.join(', '))}\n` : '',
    );
    return `${paint('bold', printable(id))}  ${percent}% of ${count(references, 'upstream reference')}, tier ${tier}  ${paint('dim', printable(file))}\n${lists.join('')}\n`;
  });
  const byId = changes.map(({ id, file, line, suspectLinks, before, after }) => {
    const words =
      before === null ? '(git does not have the accepted text)' : changedWords(before, after, inTerminal(paint));
    return `${paint('bold', printable(id))}  ${count(suspectLinks, 'suspect link')}  ${paint('dim', printable(`${file}:${line}`))}\n  ${words}\n\n`;
  });
  const verdict =
    documents.length + changes.length === 0
      ? 'No drift'
      : `${count(changes.length, 'ID')} changed${documents.length > 0 ? `, and ${count(documents.length, 'document')} drifted` : ''}`;
  const gap =
    unrecorded.length > 0
      ? `; ${count(unrecorded.length, 'cited ID')} not in the lock yet, which --accept records`
      : '';
  return `${byDocument.join('')}${byId.join('')}${verdict}${gap}.\n`;
}
