// The layouts and references that the layered framework's own documents use.
import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, layered, REQ, TASKS } from '../helpers/samples.js';

const ALL = { preset: 'all' };
const TAGS = '\n## Traceability\n\n@brd: BRD.01.01.01\n@req: REQ.01.27.01\n';

test('parent_tasks and Source Document must name documents that exist, in layers that are here', () => {
  const control =
    '\n## Document Control\n\n| Item | Details |\n|---|---|\n| Source Document | BRD-01, BRD-41 and SYS-02 |\n';
  const p = layered().append(REQ, control);
  p.write(TASKS, `---\nparent_tasks:\n  - TASKS-01\n  - TASKS-41\n---\n${p.read(TASKS)}`);
  expect(
    p
      .lint(ALL)
      .findings.filter(({ rule }) => rule === 'unknown-source')
      .map(({ id }) => id),
  ).toEqual(['BRD-41', 'TASKS-41']);
});

test('a task cannot depend on a cancelled one of its own document', () => {
  const tasks = '\n### TASKS.01.18.08: Print [CANCELLED]\n\n### TASKS.01.18.09: Post\n\n@depends: TASKS.01.18.08\n';
  expect(layered().append(TASKS, tasks).of('deprecated-reference')).toHaveLength(1);
});

test.each([
  ['SPEC-01.yaml', 'id: SPEC-01\ndrawer:\n  cash_tray: 1\n'],
  ['SPEC-01.md', '# SPEC-01: Till\n\n## Drawer\n\n### The cash tray\n'],
])("%s takes its folder's slug, and tags name its sections", (name, text) => {
  const p = layered()
    .write(`docs/09_SPEC/SPEC-01_till/${name}`, text)
    .append(TASKS, '\n@spec: SPEC-01.drawer.cash_tray\n');
  expect(['file-name', 'unknown-section', 'invalid-tag'].flatMap((rule) => p.of(rule))).toEqual([]);
  expect(p.edit(TASKS, 'cash_tray', 'belt').of('unknown-section')).toHaveLength(1);
});

test('UTEST and ITEST files are parts of one TSPEC, and deps/ holds no document', async () => {
  const p = layered().add({
    'docs/10_TSPEC/UTEST/UTEST-01_till/UTEST-01.md': `# UTEST-01: Till\n\n### TSPEC.01.40.01: Opens\n${TAGS}`,
    'docs/10_TSPEC/ITEST/ITEST-01_till/ITEST-01.md': `# ITEST-01: Till\n\n### TSPEC.01.41.01: Pays\n${TAGS}`,
    'docs/11_TASKS/deps/TASKS-01_dependencies.yaml': 'dependencies:\n  tasks_id: TASKS-01\n',
  });
  p.append(TASKS, '\n@tspec: TSPEC.01.40.01, TSPEC.01.41.01\n');
  expect(p.problems().filter((each) => !each.includes('IPLAN'))).toEqual([]);
});

test.each([
  [
    'python',
    'class GateState(Enum):\n    UP = 1\n    STUCK = 2\n\nTRANSITIONS = {\n    GateState.UP: [GateState.GONE],\n}',
  ],
  ['ts', 'enum GateState {\n  UP,\n  STUCK,\n}\nconst TRANSITIONS = {\n  [GateState.UP]: [GateState.GONE],\n};'],
])('a transition table in %s is set against its enum', (language, code) => {
  const p = layered().append(TASKS, `\n\`\`\`${language}\n${code}\n\`\`\`\n`);
  expect(p.lint(ALL).findings.find(({ rule }) => rule === 'incomplete-contract').message).toContain(
    'Give it GONE, which its transitions name, and transitions for STUCK.',
  );
});

test('a business rule depends only on rules that exist, and its tag does not repeat its requirement', async () => {
  const rule = '- BR-001: Size\n  - Minimum: 1\n  - Error: "No"\n  - Dependencies: BR-001, BR-044\n';
  const p = project({
    'docs/requirements.md': `### REQ-001: Book\n\n${rule}`,
    [CODE]: '// Implements: REQ-001\nexport function book() {}\n',
  });
  expect(p.of('incomplete-business-rule', ALL)).toHaveLength(1);
  await p.run('tag', 'BR-001', `${CODE}#book`);
  expect(p.read(CODE)).toMatch(/^\/\/ Implements: REQ-001, BR-001\n/);
});
