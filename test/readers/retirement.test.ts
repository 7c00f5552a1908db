import { expect, test } from 'vitest';
import { defined, definedIn, homes } from '../graph/inventory.js';
import { COVERAGE, project } from '../helpers/project.js';

const SRS = 'docs/requirements.md';

test.each([
  ['- FR-1: When a method has the `[Obsolete]` attribute, it shall be flagged', 'FR-1!'],
  ['- FR-1: A page with a [Deprecated] badge shall be grey', 'FR-1!'],
  ['- FR-1 `[Deprecated]`: It shall be grey', 'FR-1'],
  ['- FR-1: It shall be grey `[Deprecated]`', 'FR-1'],
  ['- FR-1: It shall be grey **[DEFERRED]**', 'FR-1'],
  ['- FR-1: It shall be grey (deferred to v2)', 'FR-1'],
  ['- ~~**FR-1** It shall be grey~~ ✅ since May', 'FR-1!'],
  ['- FR-1: Script loading (deferred)', 'FR-1!'],
  ['- FR-1: It shall send mail (deferred until the link is up)', 'FR-1!'],
  ['| ID | Requirement | Status |\n|---|---|---|\n| FR-1 | It shall be grey | Deferred |', 'FR-1'],
  [
    '## REQ-1: Paint\n\nStatus: Postponed\n\n### F-001: Grey\n\n- F-001.1: Light grey',
    'REQ-1 REQ-1/F-001 REQ-1/F-001.1',
  ],
])('%j leaves %s', async (text, expected) => {
  expect(await definedIn({ [SRS]: `${text}\n` })).toBe(expected);
});

test('a deferred requirement may be cited', async () => {
  const p = project({ [SRS]: '- FR-1: Grey [Deferred]\n- FR-2: Red\n', 'a.ts': '// Implements: FR-1, FR-2\n' });
  expect([await defined(p), p.problems()]).toEqual(['FR-1 FR-2!', []]);
});

test("a part's number that was struck out and given out again means the live part", async () => {
  const p = project({
    [SRS]: '## REQ-1: Queue\n\n### ~~F-001: Priorities~~\n\n### F-001: Timeout\n',
    'a.ts': '// Implements: REQ-1/F-001\n',
  });
  expect([await homes(p), p.problems(COVERAGE)]).toEqual([[`REQ-1 ${SRS}:1`, `REQ-1/F-001 ${SRS}:5`], []]);
});
