// BMAD: a PRD that is the home of the requirements, and stories with criteria of their own.
import { markersMatching } from '../../formats/ids/markers.js';
import type { Convention } from '../convention.js';
import { defineCriteria, readCriterionTags } from './criteria.js';
import { claimOutput, NOTATION, storyOfPath } from './paths.js';

const STORY = /\b([Ss]tory \d{1,3}[.-]\d{1,3}[a-z]?)(?![\w-]|\.\d)/g;

export const bmad: Convention = {
  name: NOTATION,
  skips: (name) => (name === '_bmad' ? "BMAD's own text" : undefined),
  claim: claimOutput,
  scopeOfPath: storyOfPath,
  define: defineCriteria,
  describe: ({ role }) => (role.notation === NOTATION ? { standing: role.standing } : {}),
  tags: readCriterionTags,
  markers: (region) => markersMatching(STORY, region, { tentative: true }),
  refuses: (command) =>
    command === 'rename' ? 'The criteria of a BMAD story are known by their numbers alone.' : undefined,
};
