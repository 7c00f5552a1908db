// Kiro's specs: `.kiro/specs/NAME/requirements.md`, with numbered requirements and criteria.
import { markersMatching } from '../../formats/ids/markers.js';
import type { Convention } from '../convention.js';
import { withKiroRequirements } from './define.js';

const SPEC_FILE = /(?:^|\/)\.kiro\/specs\/.+\/(?:requirements|bugfix)\.md$/;
const FEATURE_LINE = /\bFeature[*_]*:[ \t*_`"']*([^\n,()*`"']{1,120})/g;
const SPEC_PATH = /\.kiro\/specs\/([^\s/`"')\]]+)/g;
/** The `cafe-menu` of `Requirements 1.2 (cafe-menu)` */
const NAME_IN_BRACKETS = /\d \(([a-z][\w-]{2,80})(?=\))/g;

export const kiro: Convention = {
  name: 'kiro',
  folders: ['.kiro'],
  claim: (path, format) => (SPEC_FILE.test(path) ? { kind: 'document', format, spec: 'kiro' } : undefined),
  relate: withKiroRequirements,
  markers: (region) => [
    ...[FEATURE_LINE, SPEC_PATH].flatMap((pattern) => markersMatching(pattern, region)),
    ...markersMatching(NAME_IN_BRACKETS, region, { tentative: true, inline: true }),
  ],
};
