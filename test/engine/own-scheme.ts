// Small projects with an ID scheme of their own.
import { project } from '../helpers/project.js';

export const SRS = 'docs/SRS.md';
export const CODE = 'src/pump.ts';
export const TEST = 'src/pump.test.ts';

/** A requirements document whose IDs stand on lines 3, 7, 11 and so on. */
export const srs = (...ids) =>
  `# Requirements\n${ids.map((id, index) => `\n### ${id}: Step ${index + 1}\n\nThe pump SHALL take step ${index + 1}.\n`).join('')}`;

export const series = (prefix, count) =>
  Array.from({ length: count }, (_, index) => prefix + String(index + 1).padStart(2, '0'));

export const tags = (keyword, ...ids) => ids.map((id) => `// ${keyword}: ${id}\n`).join('');

export const PUMP = {
  [SRS]: srs('PUMP-01', 'PUMP-02'),
  [CODE]: '// Implements: PUMP-01\nexport function prime() {}\n\n// Implements: PUMP-02\nexport function drain() {}\n',
  [TEST]: "// Validates: PUMP-01\ntest('primes', () => {});\n\n// Validates: PUMP-02\ntest('drains', () => {});\n",
};

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));

/** Clean projects: one alone, and two side by side that use the same IDs. */
export const pump = () => project(PUMP);
export const twins = (marker = 'package.json') =>
  project({ ...under('east', { ...PUMP, [marker]: '{}' }), ...under('west', { ...PUMP, [marker]: '{}' }) });

/** Each finding as `severity rule path:line`. */
export const found = (p, options = {}) =>
  p.lint(options).findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`);
