// An editor's graph is made from the one before it, while what was learned may change with any edit.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RULES } from '../../rules/index.js';
import { inventoryOf } from '../../src/analysis/inventory.js';
import { diagnose } from '../../src/engine/check.js';
import { Workspace } from '../../src/engine/workspace.js';
import { project } from '../helpers/project.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';

const FILES = {
  'docs/oven.md': '# Oven\n\n- **OVEN-01**: It SHALL warm.\n- **OVEN-02**: It SHALL vent.\n',
  'docs/design.md': '# Design\n\n## OVEN-01: Warming\n\n- DEC-7: Use gas\n',
  'reqs/mixer.md': '# Mixer\n\n- **AC-1**: Weigh flour\n- **AC-2**: Knead dough\n- **AC-3**: Rinse bowls\n',
  'reqs/till.md': '# Till\n\n- **AC-1**: Count coins\n- **AC-2**: Print receipts\n- **AC-3**: Lock up\n',
  'van/package.json': '{}',
  'van/routes.md': '# Routes\n\n- **OVEN-01**: It SHALL stay warm.\n',
  'van/drive.ts': '// Gently, per OVEN-01.\nexport function drive() {}\n',
  'src/oven.ts': '// Slowly (OVEN-01), as DEC-7 has it; see OVEN-03.\nexport function warm() {}\n',
  'src/till/pay.ts': '// AC-1: count\nexport function pay() {}\n',
  'test_oven.py': 'def test_OVEN_02_vents(): pass\n',
};

const LINES = [
  ...['', 'Some prose.', 'It SHALL hold.', '```', 'Status: Deprecated', '## Risks', '## Traceability', '# Review'],
  ...['- **OVEN-03**: It SHALL ring.', '- **OVEN-01**: Again.', '- DEC-8: Use stone', '- **AC-2**: Knead dough'],
  ...['// Implements: OVEN-02', '// Unlike OVEN-02 or AC-9.', '// Feature: mixer', '// See mixer.md', '// DEC-9: go'],
];
const edit = fc.record({
  file: fc.nat(),
  line: fc.nat(),
  removes: fc.boolean(),
  adds: fc.option(fc.constantFrom(...LINES), { nil: undefined }),
});

test(
  'after any edits to a project with learned families and mentions, the graph answers as a fresh one does',
  () => {
    const workspace = new Workspace({ cwd: project(FILES).dir, preset: 'all' }, RULES);
    const answersOf = (snapshot) => ({
      findings: diagnose(workspace, snapshot),
      inventory: inventoryOf(snapshot.project, String),
    });
    const saved = workspace.read();
    const seen = new Set();
    check(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
        let live = workspace.assemble(saved);
        answersOf(live);
        for (const { file, line, removes, adds } of edits) {
          const [index, [firstItem]] = [file % live.stored.length, live.project.items];
          const lines = live.stored[index].text.split('\n');
          lines.splice(line % lines.length, Number(removes), ...(adds === undefined ? [] : [adds]));
          const edited = workspace.store.fromBytes(live.stored[index], Buffer.from(lines.join('\n')));
          const stored = live.stored.with(index, edited);
          live = workspace.assemble({ ...saved, stored }, live.project);
          const answers = answersOf(live);
          expect(answers).toEqual(answersOf(workspace.assemble({ ...saved, stored })));

          const { families, references } = answers.inventory;
          seen.add(live.project.items[0] === firstItem ? 'followed' : 'rebuilt');
          if (families.some(({ name }) => name === 'DEC')) seen.add('a new family');
          seen.add(references.find(({ file }) => file.endsWith('van/drive.ts'))?.kind);
        }
      }),
      5_000,
    );
    expect([...seen]).toEqual(expect.arrayContaining(['followed', 'rebuilt', 'a new family', 'implements', 'mention']));
  },
  TIME_LIMIT,
);
