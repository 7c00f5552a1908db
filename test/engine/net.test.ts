// Nothing vanishes from a file that defines a series.
import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';

const gate = (more) =>
  project({
    'docs/requirements.md': `# Requirements\n\n- **SR-1**: It must open.\n- **SR-2**: It must shut.\n\n${more}\n`,
    'src/gate.ts': '// Implements: SR-1, SR-2\n',
  }).config({ needs: ['code'] });

const notesOf = (more) => gate(more).lint().summary.notes;

// Validates: REQ.82.27.05
test.each([
  'SR-3 the gate must ring.',
  '1. <span id="a"></span>SR-3 rings',
  '| Name | Bell |\n|---|---|\n| Code | SR-3 |',
  '<ul><li>SR-3 rings</li></ul>',
  'Notes\n\n    - **SR-3**: It must ring.',
  'FR-3 the gate must ring.',
])('%j gets a note', (more) => {
  expect(notesOf(more)).toEqual([
    expect.stringMatching(/^[SF]R-3 \(docs\/requirements\.md:\d+\) opens a line or cell/),
  ]);
});

test.each([
  'SR-1 comes first.',
  'See SR-3.',
  '<!--\nSR-3: It must ring.\n-->',
  'UTF-8 is used.',
  'SR-XXX is the form.',
])('%j gets none', (more) => expect(notesOf(more)).toEqual([]));

test('what a heading exempts is counted, until the config settles it', () => {
  const p = gate('## Future sailings\n\n- **SR-3**: It must ring.\n- **SR-4**: It must hum.');
  expect(p.lint().summary.notes).toEqual([
    expect.stringContaining('2 IDs that a guess set aside (SR-3 and SR-4 under "Future sailings"'),
  ]);
  expect(
    p.config({ needs: ['code'], series: [{ family: 'SR', in: 'docs/requirements.md' }] }).lint().summary,
  ).toMatchObject({ notes: [], warnings: 2 });
});
