// An editor's graph is made from the one before it. It must answer as a graph built from nothing does.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RULES } from '../../rules/index.js';
import { diagnose } from '../../src/engine/check.js';
import { Workspace } from '../../src/engine/workspace.js';
import { diagnoseBuffer } from '../../src/integrations/buffers.js';
import { qualifiedId } from '../../src/model/project.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';
import { keyed, KEYS, layered, REQ, TASKS } from '../helpers/samples.js';

const OTHER_CONVENTIONS = {
  'docs/07_REQ/REQ-01_firing/REQ-01.2_more.md': '# More\n\n### REQ.01.27.03: Cool\n\n@depends: REQ.01.27.01\n',
  'docs/07_REQ/REQ-02_glaze/REQ-02_glaze.md': '# REQ-02: Glaze\n\n@brd: BRD.01.01.01\n',
  'docs/07_REQ/REQ-02_twin/REQ-02_twin.md': '# REQ-02: Twin\n\n### REQ.02.27.01: Dip\n',
  'docs/keys.md':
    '# Keys\n\n- **FR-101**: It SHALL lock.\n  - BR-001: Twice\n\n## Summary\n\n- **FR-101**: Locks.\n\n### FR-102: Open\n\nA. It SHALL open.\n',
  'adrs/ADR-001-clay.md': '# ADR-001: Clay\n\nStatus: Accepted\n',
  '.kiro/specs/door/requirements.md': '# Door\n\n### Requirement 1\n\n1. It SHALL shut.\n2. It SHALL seal.\n',
  'src/door.ts':
    '// Implements: FR-101, BR-001, FR-102-A, REQ.01.27.03, ADR-001\n// Requirements: 1.2\nexport const door = 1;\n',
};

const LINES = [
  ...['', 'Some prose.', 'It SHALL hold.', '## Notes', '```', 'Status: Deprecated', '# REQ-03: Another', '---'],
  ...['@brd: BRD.01.01.01', '@req: REQ.01.27.09', '@depends: REQ.01.27.03', '// Implements: REQ.02.27.01, FR-103'],
  ...['### REQ.01.27.01: Again', '### FR-103: New', '- **FR-101**: Again.', '3. It SHALL hum.', '[a](#notes)', '\0'],
];
const edit = fc.record({
  file: fc.nat(),
  line: fc.nat(),
  removes: fc.boolean(),
  adds: fc.option(fc.constantFrom(...LINES), { nil: undefined }),
});

const answersOf = (workspace, snapshot) => ({
  findings: diagnose(workspace, snapshot),
  items: snapshot.project.items.map((item) => ({
    id: qualifiedId(item),
    definition: item.definition,
    isCurrent: snapshot.project.files.includes(item.file),
    hash: snapshot.project.hashOf(item),
    flags: [item.retired, item.isRequirement, item.parent?.id],
    links: snapshot.project.linksTo(item).map(({ file, tag }) => [file.path, tag.start]),
  })),
});

test(
  'after any edits, it gives the same findings, items and links',
  async () => {
    const p = layered().add(OTHER_CONVENTIONS);
    await p.run('drift', '--accept');
    const workspace = new Workspace({ cwd: p.dir, preset: 'all' }, RULES);
    expect(workspace.lock().accepted.size).toBeGreaterThan(3);
    const saved = workspace.read();
    const ways = new Set();
    check(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
        let live = workspace.assemble(saved);
        answersOf(workspace, live);
        for (const { file, line, removes, adds } of edits) {
          const [index, [firstItem]] = [file % live.stored.length, live.project.items];
          const lines = live.stored[index].text.split('\n');
          lines.splice(line % lines.length, Number(removes), ...(adds === undefined ? [] : [adds]));
          const stored = live.stored.with(
            index,
            workspace.store.fromBytes(live.stored[index], Buffer.from(lines.join('\n'))),
          );
          live = workspace.assemble({ ...saved, stored }, live.project);
          ways.add(live.project.items[0] === firstItem ? 'followed' : 'rebuilt');
          expect(answersOf(workspace, live)).toEqual(answersOf(workspace, workspace.assemble({ ...saved, stored })));
        }
      }),
      5_000,
    );
    expect([...ways].sort()).toEqual(['followed', 'rebuilt']);
  },
  TIME_LIMIT,
);

test('a buffer counts for its own file only, and leaves nothing behind', () => {
  const p = layered();
  const found = (file, text = p.read(file)) =>
    diagnoseBuffer(file, text, { cwd: p.dir }).map(({ rule, line }) => `${rule}:${line}`);
  expect(
    found(REQ, `${p.read(REQ).replace('### REQ.01.27.01: Heat', '### REQ.01.27.01: Warm')}\n@brd: BRD.01.01.09\n`),
  ).toEqual(['unknown-id:17']);
  expect([found(TASKS), found(REQ)]).toEqual([[], []]);
});

test('prose alone can turn a restatement into a duplicate', () => {
  const p = keyed().write(
    KEYS,
    '- **REQ-001**: It SHALL heat.\n- **REQ-002**: It SHALL vent.\n\n## Summary\n\n- **REQ-001**: Heats.\n',
  );
  const rules = (text) => diagnoseBuffer(KEYS, text, { cwd: p.dir }).map(({ rule }) => rule);
  const texts = [p.read(KEYS), p.read(KEYS).replace('Heats', 'It SHALL glow'), p.read(KEYS)];
  expect(texts.map(rules)).toEqual([[], ['duplicate-id'], []]);
});
