// BMAD: a PRD that is the home of the requirements, and stories with criteria of their own.
import { markersMatching } from '../../formats/ids/markers.js';
import type { Definition } from '../../model/facts.js';
import type { Convention, ParsedDocument } from '../convention.js';
import { defineCriteria, readCriterionTags } from './criteria.js';
import { claimOutput, isEpics, isOutput, isSecondToPrd, NOTATION, storyOfPath } from './paths.js';

const STORY = /\b([Ss]tory \d{1,3}[.-]\d{1,3}[a-z]?)(?![\w-]|\.\d)/g;

const isRequirementId = ({ id }: Definition): boolean => /^N?FR\d/.test(id);

function relate(definitions: Definition[], { path, role }: ParsedDocument): Definition[] {
  const isPrd = role.documentKind === 'requirements' && isOutput(path);
  const isSecond = isPrd && isSecondToPrd(path);
  const hasNotes = isSecond || (role.documentKind === 'maybe-requirements' && isEpics(path));
  for (const definition of isPrd || hasNotes ? definitions : []) {
    if (isSecond) definition.origin = 'past';
    if (isPrd && isRequirementId(definition)) definition.markedAs = 'requirement';
    // A PRD's user journeys and success metrics are what its requirements serve.
    else if (isPrd && /^(?:UJ|SM)-/.test(definition.id)) definition.markedAs = 'note';
    // Beside the requirements, epics and addenda number edge cases, design notes and more, which need no coverage.
    else if (hasNotes && definition.hasOwnPrefix && !/^(?:N?FR|UX-DR)/.test(definition.id))
      definition.markedAs = 'note';
  }
  return definitions;
}

export const bmad: Convention = {
  name: NOTATION,
  isNotation: true,
  skips: (name) => (name === '_bmad' ? "BMAD's own text" : undefined),
  claim: claimOutput,
  scopeOfPath: storyOfPath,
  define: defineCriteria,
  relate,
  clues: [/AC(?: ?#| )\d/],
  tags: readCriterionTags,
  markers: (region) => markersMatching(STORY, region, { inProse: true }),
  refuses: (command) =>
    command === 'rename' ? 'The criteria of a BMAD story are known by their numbers alone.' : undefined,
};
