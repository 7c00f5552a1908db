import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, TEST } from '../helpers/samples.js';

const chain = () =>
  project({
    'sdd/01_BRD/BRD-01_a.yaml': 'needs:\n  - id: BRD.01.07.a100\n',
    'sdd/02_PRD/PRD-01_a.yaml': 'features:\n  - id: PRD.01.09.b200\n    from: "@brd: BRD.01.07.a100"\n',
    'sdd/03_EARS/EARS-01_a.yaml': 'rules:\n  - id: EARS.01.03.0c30\n    from: "@prd: PRD.01.09.b200"\n',
    'sdd/06_SPEC/SPEC-01_a.yaml': 'tags: ["@spec: SPEC-01", "@ears: EARS.01.03.0c30"]\n',
    'sdd/08_IPLAN/IPLAN-01_a.yaml': 'steps:\n  - id: IPLAN.01.02.d400\nsource: "@spec: SPEC-01"\n',
    [CODE]: '// @spec: SPEC-01\n',
    [TEST]: '',
  });

test('a layer cites only those that it depends on', () => {
  expect(chain().problems()).toEqual([]);
  expect(
    chain().edit('sdd/08_IPLAN/IPLAN-01_a.yaml', '@spec: SPEC-01', 'none').of('missing-cumulative-tag'),
  ).toMatchObject([{ message: expect.stringContaining('@spec') }]);
});

test('a list of dependencies cites the documents in it', () => {
  const p = chain().write('sdd/06_SPEC/SPEC-02_b.yaml', 'from: "@ears: EARS.01.03.0c30"\n');
  expect(p.problems()).toEqual(['orphan-document SPEC-02_b.yaml:1']);
  expect(p.append('sdd/06_SPEC/SPEC-01_a.yaml', 'links: { depends: ["SPEC-02", redis, STEP-9] }\n').problems()).toEqual(
    [],
  );
});

test('its EARS statements need coverage once code cites one', () => {
  expect(chain().lint().summary.notes).toEqual([expect.stringContaining('coverage was not checked')]);
  expect(chain().append(CODE, '// Implements: EARS.01.03.0C30\n').problems()).toEqual([
    'not-validated EARS-01_a.yaml:2',
  ]);
});

test('`new` writes YAML', async () => {
  const p = chain();
  await p.run('new', 'BDD', 'Heat', '--from', 'EARS.01.03.0c30');
  expect([p.read('sdd/04_BDD/BDD-01_heat.yaml'), p.problems()]).toEqual([
    expect.stringContaining('- "@ears: EARS.01.03.0c30"'),
    ['orphan-document BDD-01_heat.yaml:2'],
  ]);
});
