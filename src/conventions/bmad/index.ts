// BMAD: a PRD that is the home of the requirements, and stories with criteria of their own.
import { markersMatching } from '../../formats/ids/markers.js';
import type { Definition } from '../../model/facts.js';
import type { Convention, ParsedDocument } from '../convention.js';
import { defineCriteria, readCriterionTags } from './criteria.js';
import { claimOutput, isEpics, isOutput, isSecondToPrd, NOTATION, storyOfPath } from './paths.js';

const STORY = /\b([Ss]tory \d{1,3}[.-]\d{1,3}[a-z]?)(?![\w-]|\.\d)/g;

const TOO_FEW_TO_LEARN = 2;

const isRequirementId = ({ id }: Definition): boolean => /^N?FR\d/.test(id);

function relate(definitions: Definition[], { path, role }: ParsedDocument): Definition[] {
  const isPrd = role.standing === 'requirements' && isOutput(path);
  const isSecond = isPrd && isSecondToPrd(path);
  const hasNotes = isSecond || (role.standing === 'doubtful' && isEpics(path));
  const isShort = isPrd && definitions.filter(isRequirementId).length <= TOO_FEW_TO_LEARN;
  for (const definition of isPrd || hasNotes ? definitions : []) {
    if (isSecond) definition.yields = true;
    // A longer list is learned, and so stays free to be numbered anew in another PRD.
    if (isShort && isRequirementId(definition)) delete definition.candidate;
    // Beside the requirements, epics and addenda number edge cases, design notes and more, which need no coverage.
    else if (hasNotes && definition.candidate && !/^N?FR/.test(definition.id)) definition.context = 'informs';
  }
  return definitions;
}

export const bmad: Convention = {
  name: NOTATION,
  skips: (name) => (name === '_bmad' ? "BMAD's own text" : undefined),
  claim: claimOutput,
  scopeOfPath: storyOfPath,
  define: defineCriteria,
  relate,
  describe: ({ role }) => (role.notation === NOTATION ? { standing: role.standing } : {}),
  clues: [/AC(?: ?#| )\d/],
  tags: readCriterionTags,
  markers: (region) => markersMatching(STORY, region, { tentative: true }),
  refuses: (command) =>
    command === 'rename' ? 'The criteria of a BMAD story are known by their numbers alone.' : undefined,
};
