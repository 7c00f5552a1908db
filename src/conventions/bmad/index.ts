// BMAD: a PRD that is the home of the requirements, and stories with criteria of their own.
import { markersMatching } from '../../formats/ids/markers.js';
import type { Definition } from '../../model/facts.js';
import type { Convention, ParsedDocument } from '../convention.js';
import { defineCriteria, readCriterionTags } from './criteria.js';
import { claimOutput, isEpics, NOTATION, storyOfPath } from './paths.js';

const STORY = /\b([Ss]tory \d{1,3}[.-]\d{1,3}[a-z]?)(?![\w-]|\.\d)/g;

/** Beside the requirements, epics number edge cases, design notes and more, which need no coverage. */
function withoutNotesOfEpics(definitions: Definition[], { path, role }: ParsedDocument): Definition[] {
  if (role.standing === 'doubtful' && isEpics(path))
    for (const definition of definitions) if (definition.candidate) definition.context = 'informs';
  return definitions;
}

export const bmad: Convention = {
  name: NOTATION,
  skips: (name) => (name === '_bmad' ? "BMAD's own text" : undefined),
  claim: claimOutput,
  scopeOfPath: storyOfPath,
  define: defineCriteria,
  relate: withoutNotesOfEpics,
  describe: ({ role }) => (role.notation === NOTATION ? { standing: role.standing } : {}),
  tags: readCriterionTags,
  markers: (region) => markersMatching(STORY, region, { tentative: true }),
  refuses: (command) =>
    command === 'rename' ? 'The criteria of a BMAD story are known by their numbers alone.' : undefined,
};
