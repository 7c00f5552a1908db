// Checklists that code cites with `@spec`: `- [x] **KILN-HEAT-001**: …`. The mark `[D]` defers an entry.
import type { Definition } from '../../model/facts.js';
import { lineUpTo } from '../../model/text.js';
import type { Convention, ParsedDocument } from '../convention.js';

const DEFERRED_ENTRY = /^\s*[-*+] \[D\] [*_`]*$/;

function relate(definitions: Definition[], { scan: { text } }: ParsedDocument): Definition[] {
  for (const definition of text.includes('[D] ') ? definitions : []) {
    const opening = lineUpTo(text, definition.start, 200);
    if (DEFERRED_ENTRY.test(opening)) definition.isDeferred = true;
  }
  return definitions;
}

export const specChecklist: Convention = {
  name: 'spec-checklist',
  relate,
};
