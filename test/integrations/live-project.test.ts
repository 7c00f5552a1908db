import { expect, onTestFinished, test, vi } from 'vitest';
import { RULES } from '../../rules/index.js';
import { Workspace } from '../../src/engine/workspace.js';
import { LiveProject } from '../../src/integrations/live-project.js';
import { CODE, keyed, KEYS, TEST } from '../helpers/samples.js';

test('a file that is linted again sees the disk as it is, however long looking takes', () => {
  // On this clock each look takes a second, which uses up all the time that is allowed for looking.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
  const p = keyed();
  const live = new LiveProject(() => new Workspace({ cwd: p.dir }, RULES));
  const rulesIn = (file) => live.diagnose(p.path(file), '// REQ-001\n// Implements: REQ-003\n').map(({ rule }) => rule);

  expect([rulesIn(TEST), rulesIn(CODE)]).toEqual([['unknown-id'], ['unknown-id']]);
  p.append(KEYS, '\n### REQ-003: Cool\n');
  expect(rulesIn(CODE)).toEqual([]);
});
