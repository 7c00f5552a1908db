// Decision records that are named by their number alone: `docs/adr/0007-use-queues.md` is ADR-0007.
import type { Convention } from '../convention.js';

/** A date before the title is no number. */
const RECORD = /(?:^|\/)(?:adrs?|decisions)\/(\d{3,4})[-_](?!\d\d-\d\d)([^/]+)\.md$/;

export const decisionRecords: Convention = {
  name: 'decision-records',
  claim(path, format) {
    const [, number, slug = ''] = RECORD.exec(path) ?? [];
    if (number === undefined || slug === 'template') return undefined;
    return { kind: 'document', format, name: { layer: 'ADR', number, section: '', slug }, unchained: true };
  },
  // Only a heading is a decision's home. A bold line that opens with its number tells what it decided.
  relate(definitions) {
    for (const each of definitions)
      if (each.id.startsWith('ADR-') && each.form !== 'declaration') each.markedAs = 'reference';
    return definitions;
  },
  // An index of them may well lie among the requirements.
  needsCoverage: ({ key }) => (key.startsWith('ADR-') ? false : undefined),
};
