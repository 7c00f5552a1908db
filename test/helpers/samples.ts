import { project } from './project.js';

export const BRD = 'docs/01_BRD/BRD-01_kiln/BRD-01_kiln.md';
export const REQ = 'docs/07_REQ/REQ-01_firing/REQ-01_firing.md';
export const TASKS = 'docs/11_TASKS/TASKS-01_firing/TASKS-01_firing.md';
export const KEYS = 'docs/requirements.md';
export const CODE = 'src/kiln.ts';
export const TEST = 'src/kiln.test.ts';

const sources = (first, second) => ({
  [CODE]: `// Implements: ${first}\nexport function heat() {}\n\n// Implements: ${second}\nexport function vent() {}\n`,
  [TEST]: `// Validates: ${first}\ntest('heats', () => {});\n\n// Validates: ${second}\ntest('vents', () => {});\n`,
});

export const LAYERED = {
  [BRD]: '# BRD-01: Kiln\n\n### BRD.01.01.01: Fire pots\n\nPotters fire their own work.\n',
  [REQ]: `# REQ-01: Firing

### REQ.01.27.01: Heat

The kiln SHALL heat to the set point.

### REQ.01.27.02: Vent

The kiln SHALL vent above 900 degrees.

## Traceability

@brd: BRD.01.01.01

From [BRD-01](../../01_BRD/BRD-01_kiln/BRD-01_kiln.md).
`,
  [TASKS]: `# TASKS-01: Firing

### TASKS.01.18.01: Wire the element

## Traceability

@brd: BRD.01.01.01
@req: REQ.01.27.01, REQ.01.27.02

From [REQ-01](../../07_REQ/REQ-01_firing/REQ-01_firing.md#req012701-heat).
`,
  ...sources('REQ.01.27.01', 'REQ.01.27.02'),
};

export const KEYED = {
  [KEYS]: '# Kiln\n\n### REQ-001: Heat\n\nThe kiln SHALL heat.\n\n### REQ-002: Vent\n\nThe kiln SHALL vent.\n',
  ...sources('REQ-001', 'REQ-002'),
};

/** Clean projects. */
export const layered = () => project(LAYERED);
export const keyed = () => project(KEYED);
