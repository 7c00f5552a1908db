import fs from 'node:fs';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RULES } from '../../rules/index.js';
import { Workspace } from '../../src/engine/workspace.js';
import { Session } from '../../src/session/session.js';
import { fixture, project } from '../helpers/project.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';
import { CODE, keyed, KEYED, KEYS, layered, TASKS, TEST } from '../helpers/samples.js';

const open = (p) => new Session({ cwd: p.dir });
const rulesIn = (session, path) => session.diagnostics(path)?.map(({ rule }) => rule);

test('one unsaved buffer sees another, until that is closed', () => {
  const session = open(keyed());
  session.setBuffer(CODE, '// Implements: REQ-003\n');
  session.setBuffer('docs/more/requirements.md', '# More\n\n### REQ-003: Cool\n');
  expect(rulesIn(session, CODE)).toEqual([]);
  session.setBuffer('docs/more/requirements.md', undefined);
  expect(rulesIn(session, CODE)).toEqual(['unknown-id']);
});

test('typing in a file that was never saved lists the project once', () => {
  const reads = vi.spyOn(Workspace.prototype, 'read');
  onTestFinished(() => reads.mockRestore());
  const session = open(keyed());
  const found = ['REQ-00', 'REQ-001', 'REQ-009'].map((id) => {
    session.setBuffer('src/new.ts', `// Implements: ${id}\n`);
    return rulesIn(session, 'src/new.ts');
  });
  expect([found, reads.mock.calls.length]).toEqual([[['unknown-id'], [], ['unknown-id']], 1]);
});

test('a save that changes nothing is no change', () => {
  const p = keyed();
  const session = open(p);
  session.files();
  // The first look may still doubt what changed in the moment before the reading.
  session.filesChanged();
  p.write(`${CODE}.tmp`, p.read(CODE));
  fs.renameSync(p.path(`${CODE}.tmp`), p.path(CODE));
  expect(session.filesChanged()).toBe(false);
});

test('a change to a page that is only linked to is seen', () => {
  const p = keyed().append(KEYS, '\n[old](../archive/plan.md#heat)\n').write('archive/plan.md', '# Heat\n');
  const session = open(p);
  expect(rulesIn(session, KEYS)).toEqual([]);
  p.write('archive/plan.md', '# Cold\n');
  expect([session.filesChanged(), rulesIn(session, KEYS)]).toEqual([true, ['broken-anchor']]);
});

test('what git ignores is followed', () => {
  const p = keyed().write('.gitignore', '').commit().write('src/new.ts', '// Implements: REQ-009\n');
  const session = open(p);
  expect(rulesIn(session, 'src/new.ts')).toEqual(['unknown-id']);
  p.write('.gitignore', 'new.ts\n');
  session.filesChanged();
  expect(rulesIn(session, 'src/new.ts')).toBeUndefined();
});

test('a graph that was taken over answers nothing', () => {
  const workspace = new Workspace({ cwd: keyed().dir }, RULES);
  const first = workspace.read();
  expect(workspace.assemble(first, first.project).project.items).toHaveLength(2);
  expect(() => first.project.items).toThrow(/a later one/);
});

const PATHS = [KEYS, CODE, TEST, 'docs/more/srs.md', 'src/deep/new.ts', 'trace-lint.config.json'];
const TEXTS = {
  md: ['# A\n\n### REQ-001: Heat\n', '# B\n\n### REQ-002: Vent\n\n### REQ-003: Cool\n\n[a](srs.md)\n', ''],
  ts: ['// Implements: REQ-001\n', '// Validates: REQ-003\ntest("a", () => {});\n', '// Implements: REQ-009\n'],
  json: ['{}', '{ "rules": { "not-validated": "off" } }', '{ "ignore": ["src/deep"] }'],
};
const step = fc.record({
  action: fc.constantFrom('save', 'delete', 'type', 'close'),
  path: fc.constantFrom(...PATHS),
  text: fc.nat(2),
});

function outcomeOf(work) {
  try {
    return work().findings;
  } catch (error) {
    return error.message.replace(/\. .*/, '');
  }
}

test(
  'after any saves, deletions and typing, it finds what a fresh run finds in the same texts',
  () =>
    check(
      fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
        const [p, saved, buffers] = [keyed(), { ...KEYED }, {}];
        const session = open(p);
        for (const { action, path, text: index } of steps) {
          const text = TEXTS[path.replace(/.*\./, '')][index];
          if (action === 'save') p.write(path, (saved[path] = text));
          else if (action === 'delete' && p.has(path)) delete saved[(p.remove(path), path)];
          else if (action === 'close') delete buffers[(session.setBuffer(path, undefined), path)];
          else if (action === 'type' && session.takesBuffer(path)) session.setBuffer(path, (buffers[path] = text));
          session.filesChanged();
          const fresh = project({ ...saved, ...buffers });
          expect(outcomeOf(() => session.check(() => true))).toEqual(outcomeOf(() => fresh.lint()));
        }
      }),
      2_000,
    ),
  TIME_LIMIT,
);

/** The completions at the end of a line that is typed into a file. */
function offered(p, path, line) {
  const session = open(p);
  session.setBuffer(path, `${p.read(path)}\n${line}`);
  const position = { line: p.read(path).split('\n').length + 1, column: line.length + 1 };
  return session.completions(path, position)?.items.map(({ insert }) => insert);
}

test.each([
  ['// Implements: ', ['REQ-001', 'REQ-002']],
  ['// Implements: 2', ['REQ-002']],
  ['// Validates: REQ-001, ven', ['REQ-002']],
  ['/** @implements req-00', ['REQ-001', 'REQ-002']],
  ['// @spec ven', ['REQ-002']],
  ['// As REQ-', ['REQ-001', 'REQ-002']],
  ['// Implements: REQ-001 (the first', undefined],
  ['const vent', undefined],
])('completion after `%s`', (line, ids) => {
  expect(offered(keyed().append(KEYS, '\n### REQ-003: Vent less [Deprecated]\n'), CODE, line)).toEqual(ids);
});

test("after a layer's label, only that layer is offered", () => {
  expect(offered(layered(), TASKS, '@brd: fire')).toEqual(['BRD.01.01.01']);
});

test('search puts an ID before a title, and a title before a text', () => {
  const p = project({
    [KEYS]: '# Kiln\n\n### REQ-001: Cool\n\nIt SHALL wait 12 hours.\n\n### REQ-002: 12 cônes\n\n### REQ-012: Vent\n',
  });
  const ids = (query) =>
    open(p)
      .search(query, { inText: true, most: 9 })
      .items.map(({ id }) => id);
  expect([ids('12'), ids('CONES'), ids('wait cool'), ids('wait vent')]).toEqual([
    ['REQ-012', 'REQ-002', 'REQ-001'],
    ['REQ-002'],
    ['REQ-001'],
    ['REQ-012', 'REQ-001'],
  ]);
});

test.each(['openfasttrace', 'tracey', 'strictdoc', 'reqstool', 'spec-checklist', 'doorstop'])(
  'in %s, the tag that `show` gives can be completed',
  (name) => {
    const p = fixture(`notations/${name}`).write('src/new.ts', '');
    const session = open(p);
    const { id, tags } = session.dossier(session.search('', { most: 1 }).items[0].id);
    expect(offered(p, 'src/new.ts', `// ${tags.code.slice(0, tags.code.indexOf(id))}`)).toContain(id);
  },
);
