// Kiro's specs: `.kiro/specs/NAME/requirements.md`, with numbered requirements and criteria.
import { markersMatching } from '../../formats/ids/markers.js';
import { sequence } from '../../model/patterns.js';
import type { Convention } from '../convention.js';
import { withKiroRequirements } from './define.js';
import { surveySpecs } from './survey.js';

const SPEC_FILE = /(?:^|\/)\.kiro\/specs\/.+\/(?:requirements|bugfix)\.md$/;
const FEATURE_LINE = /\bFeature[*_]*:[ \t*_`"']*([^\n,()*`"']{1,120})/g;
const SPEC_PATH = /\.kiro\/specs\/([^\s/`"')\]]+)/g;
const OTHER_SPEC_PATH = /(?<!\.kiro)\/specs\/([a-z][\w-]{2,80})/g;
const SIGN_OF_MARKER = /Feature|\/specs\/|\d \([a-z]|要件|equirements? \d/;
/** The `cafe-menu` of `Requirements 1.2 (cafe-menu)` */
const NAME_IN_BRACKETS = /\d \(([a-z][\w-]{2,80})(?=\))/g;
/** The `cafe-menu` of `cafe-menu Requirement 2` */
const NAME_BEFORE = sequence(
  [/(?<![\w./-]|pec: )/, /([a-z][a-z\d]{0,40}-[\w.-]{1,80})/, /(?= (?:要件|[Rr]equirements? ) ?\d)/],
  'g',
);
const BESIDE = { inProse: true, inline: true } as const;

export const kiro: Convention = {
  name: 'kiro',
  isNotation: true,
  folders: ['.kiro'],
  claim: (path, format) => (SPEC_FILE.test(path) ? { kind: 'document', format, spec: 'kiro' } : undefined),
  survey: surveySpecs,
  relate: withKiroRequirements,
  markers: (region) =>
    !SIGN_OF_MARKER.test(region.text)
      ? []
      : [
          ...[FEATURE_LINE, SPEC_PATH].flatMap((pattern) => markersMatching(pattern, region)),
          ...markersMatching(OTHER_SPEC_PATH, region, { inProse: true }),
          ...markersMatching(NAME_IN_BRACKETS, region, BESIDE),
          ...(/\w (?:要件|[Rr]equirements? \d)/.test(region.text) ? markersMatching(NAME_BEFORE, region, BESIDE) : []),
        ],
};
