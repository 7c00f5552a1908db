// A small chain: a need and a hazard, two requirements, and a test case.
import { project } from '../helpers/project.js';

export const [NEEDS, HAZARDS, SRS, CASES] = ['needs', 'hazards', 'software-requirements', 'cases'].map(
  (name) => `docs/${name}.md`,
);
export const [CODE, TEST] = ['src/lift.ts', 'src/lift.test.ts'];

export const SERIES = [
  { family: 'UN', in: NEEDS, needs: ['SWR'] },
  { family: 'HAZ', in: HAZARDS, needs: ['SWR'] },
  { family: 'SWR', in: SRS, parents: ['UN', 'HAZ'] },
  { family: 'TC', in: CASES, needs: [] },
];

export const guessed = () =>
  project({
    [NEEDS]: '# Needs\n\n## UN-01: Ride\n\nA rider must reach a floor.\n',
    [HAZARDS]: '# Hazards\n\n| ID | Hazard |\n|---|---|\n| HAZ-01 | The door shuts on a rider |\n',
    [SRS]: `# Software requirements

## SWR-01: Call

The lift shall come when called.

**Traces to:** UN-01
**Release:** 1.0

## SWR-02: Reopen

The door shall reopen when blocked.

**Mitigates:** HAZ-01
**Release:** 1.0
`,
    [CASES]: '# Test cases\n\n## TC-01: Block the door\n\n**Verifies:** SWR-02\n',
    [CODE]: '// Implements: SWR-01, SWR-02\nexport function run() {}\n',
    [TEST]: "// Validates: SWR-01\ntest('comes', () => {});\n// Validates: TC-01\ntest('reopens', () => {});\n",
  });

/** `changes` holds further keys for some families. */
export const stated = (changes = {}) =>
  guessed().config({ series: SERIES.map((entry) => ({ ...entry, ...changes[entry.family] })) });

export const withThird = (p, fields) =>
  p.append(SRS, `\n## SWR-03: Plate\n\nThe car shall bear a plate.\n\n**Traces to:** UN-01\n${fields}\n`);

export const found = (p, options) =>
  p
    .lint(options)
    .findings.map(({ severity, rule, id }) => `${severity} ${rule} ${id}`)
    .sort();

export const rows = async (p, ...flags) =>
  Object.fromEntries((await p.json('coverage', ...flags)).requirements.map((row) => [row.id, row]));
