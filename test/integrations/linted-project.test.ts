import { expect, onTestFinished, test, vi } from 'vitest';
import { diagnoseBuffer } from '../../src/integrations/buffers.js';
import { LintedProject } from '../../src/integrations/linted-project.js';
import { Session } from '../../src/session/session.js';
import { CODE, keyed, KEYS, TEST } from '../helpers/samples.js';

const CITES_NEW = '// Implements: REQ-003\n';

/** Halfway through a run over a large project, on a clock where a look takes a second and nothing else takes any time. */
function inMidRun() {
  const p = keyed().write(CODE, CITES_NEW).write(TEST, CITES_NEW);
  for (let n = 0; n < 600; n++) p.write(`src/part${n}.ts`, '');
  // A file that changed a moment ago is always looked at again.
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
  onTestFinished(() => later.mockRestore());
  const session = new Session({ cwd: p.dir });
  const clock = { now: 0 };
  const spy = vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  onTestFinished(() => spy.mockRestore());
  const look = session.filesChanged.bind(session);
  const looks = vi.spyOn(session, 'filesChanged').mockImplementation(() => ((clock.now += 1000), look()));
  const linted = new LintedProject(session);
  const rulesIn = (file, text = p.read(file)) => linted.diagnose(p.path(file), text).map(({ rule }) => rule);
  expect(rulesIn(TEST)).toEqual(['unknown-id']);
  for (let n = 0; n < 600; n++) rulesIn(`src/part${n}.ts`);
  p.append(KEYS, '\n### REQ-003: Cool\n');
  return { p, rulesIn, looks, clock };
}

test('one run over a large project looks at the disk once', () => {
  expect(inMidRun().looks).toHaveBeenCalledTimes(1);
});

test.each([
  ['a file that is linted again', ({ rulesIn }) => rulesIn(TEST)],
  ['an unsaved text', ({ rulesIn }) => rulesIn(CODE, `${CITES_NEW}\n`)],
  ['a new file', ({ p, rulesIn }) => (p.write('src/new.ts', CITES_NEW), rulesIn('src/new.ts'))],
  ['any file after a pause', ({ rulesIn, clock }) => ((clock.now += 5000), rulesIn(CODE))],
])('after a burst of checks, %s sees an ID that was just saved', (_, lint) => {
  expect(lint(inMidRun())).toEqual([]);
});

test('of many projects, the one used longest ago is let go, and opens again', () => {
  const disposals = vi.spyOn(Session.prototype, 'dispose');
  onTestFinished(() => disposals.mockRestore());
  const projects = Array.from({ length: 9 }, keyed);
  const rulesIn = (p) => diagnoseBuffer(CODE, CITES_NEW, { cwd: p.dir }).map(({ rule }) => rule);
  projects.forEach(rulesIn);
  // Other tests in this process leave projects open too.
  const disposed = disposals.mock.contexts.map(({ root }) => root);
  expect(projects.filter(({ dir }) => disposed.includes(dir))).toEqual([projects[0]]);
  expect(rulesIn(projects[0])).toEqual(['unknown-id']);
});
