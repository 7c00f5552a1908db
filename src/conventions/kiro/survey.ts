// Other tools, and teams, keep specs in Kiro's form in a folder of their own: `.spec-workflow/specs/NAME/`.
import { REQUIREMENT_WORD } from '../../formats/words.js';
import type { Claim } from '../convention.js';

const OUTSIDE_KIRO = /(?:^|\/)(?<!\.kiro\/)specs\/[^/]+\/requirements\.md$/;
/** `### Requirement 1`; but not `### Requirement 1: FR-1`, which has an ID of its own. */
const FIRST_REQUIREMENT = new RegExp(
  String.raw`^#{2,4} (?!Reqs?\b)${REQUIREMENT_WORD} ?1(?![\d.])(?!.*[A-Z]{2}-\d)`,
  'm',
);

export function surveySpecs(paths: readonly string[], textAt: (path: string) => string): Map<string, Claim> {
  const specs = paths.filter(
    (path) =>
      path.endsWith('/requirements.md') &&
      OUTSIDE_KIRO.test(path) &&
      !/template/i.test(path.replace(OUTSIDE_KIRO, '')) &&
      FIRST_REQUIREMENT.test(textAt(path)),
  );
  return new Map(specs.map((path) => [path, { kind: 'document', format: 'markdown', spec: 'kiro' }]));
}
