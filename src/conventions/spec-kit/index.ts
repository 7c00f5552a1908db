// Spec Kit's specs: `specs/002-export/spec.md`. Their requirements are keyed, and unique only in the spec.
import { markersMatching } from '../../formats/ids/markers.js';
import type { Convention } from '../convention.js';

const SPEC_FILE = /(?:^|\/)specs\/\d[^/]*\/spec\.md$/;
const SPEC_PATH = /\bspecs\/(\d[^\s/`"')\]]*)/g;
/** `Spec: 002-export` */
const SPEC_LINE = /\b(?:Requirements|Spec): (\d{2,4}(?:-[a-z][a-z0-9]{0,40}){1,12})$/gm;

export const specKit: Convention = {
  name: 'spec-kit',
  claim: (path, format) => (SPEC_FILE.test(path) ? { kind: 'document', format, spec: 'spec-kit' } : undefined),
  markers: (region) => [SPEC_PATH, SPEC_LINE].flatMap((pattern) => markersMatching(pattern, region)),
};
