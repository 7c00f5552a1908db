import { expect, test } from 'vitest';
import { definedIn, references } from '../graph/inventory.js';
import { project } from '../helpers/project.js';

test.each([
  ['docs/adr/0007-use-gas.md', 'ADR-0007'],
  ['decisions/007_use_gas.md', 'ADR-007'],
  ['docs/adr/2031-04-09-use-gas.md', ''],
  ['docs/adr/0000-template.md', ''],
  ['docs/recipes/0007-use-gas.md', ''],
])('%s defines %j, which needs no coverage', async (path, ids) => {
  expect(await definedIn({ [path]: '# Use gas\n\nIt MUST be gas.\n' })).toBe(ids);
});

test.each([
  ['their names', '# Use dials', '# Use lamps'],
  ['their names and titles', '# ADR-UI-002: Use dials', '# ADR-UI-003: Use lamps'],
])('records of an area are known by %s', async (_, dials, lamps) => {
  const files = { 'docs/adr/ADR-UI-002-dials.md': `${dials}\n`, 'docs/adr/ADR-UI-003-lamps.md': `${lamps}\n` };
  expect(await definedIn(files)).toBe('ADR-UI-002 ADR-UI-003');
});

test('a record is found however its number is padded, and a missing one is reported', async () => {
  const p = project({ 'docs/adr/0007-use-gas.md': '# Use gas\n', 'src/a.ts': '// Implements: ADR-7, ADR-0008\n' });
  expect([await references(p), p.problems()]).toEqual([
    'implements ADR-0007, implements ADR-0008?',
    ['unknown-document a.ts:1'],
  ]);
});
