import { describe, expect, test } from 'vitest';
import { covered, defined } from '../graph/inventory.js';
import { COVERAGE, project } from '../helpers/project.js';
import { CODE, TEST } from '../helpers/samples.js';
import { example, expectRefusal, expectRename, expectTags, findings, statuses, testExample } from './notation.js';

const specKit = (files = {}) =>
  project({
    'specs/001-import/spec.md': '- **FR-001**: MUST read\n- **FR-002**: MUST parse\n',
    'specs/002-export/spec.md': '- **FR-001**: MUST write\n',
    ...files,
  });

test('an ID in brackets after a keyword and some prose covers, if it is defined', async () => {
  const p = specKit({ [TEST]: '// Tests: parsing of titles (FR-002, FR-404)' });
  expect([await covered(p), p.of('unknown-id')]).toEqual(['001-import/FR-002', []]);
});

test('a coverage finding says when an ambiguous tag may mean its requirement', () => {
  const findings = specKit({ [TEST]: '// Validates: FR-001' }).of('not-validated');
  expect(findings.map(({ id, message }) => `${id} ${message.includes('ambiguous')}`)).toEqual([
    'FR-001 true',
    'FR-002 false',
    'FR-001 true',
  ]);
});

test('a plan restates its spec without defining it again', () => {
  expect(
    specKit({
      'specs/001-import/plan.md': '- **FR-001**: by streaming\n\n**Implements**: FR-002, FR-003\n',
    }).problems(),
  ).toEqual(['unknown-id plan.md:3']);
});

test('every command takes and writes scope/ID', async () => {
  const p = specKit({
    [CODE]: '// Implements: 001-import/FR-001\nexport function read() {}\nexport function write() {}\n',
    'specs/002-export/tasks.md': 'Do FR-001.',
  });
  expect(await p.run('impact', 'FR-001')).toMatchObject({
    code: 2,
    err: expect.stringContaining('001-import/FR-001 or 002-export/FR-001'),
  });
  await p.run('tag', 'export/FR-001', `${CODE}#write`);
  await p.run('drift', '--accept');
  await p.run('rename', '002-export/FR-001', 'FR-002');
  expect([p.read(CODE).match(/\S+FR-\d+/g), p.read('specs/002-export/tasks.md')]).toEqual([
    ['001-import/FR-001', '002-export/FR-002'],
    'Do FR-002.',
  ]);
  expect(Object.keys(JSON.parse(p.read('trace-lint.lock')).accepted)).toEqual([
    '001-import/FR-001',
    '002-export/FR-002',
  ]);
  expect((await p.json('impact', 'export/FR-002')).affected).toEqual([
    { id: '002-export/FR-002', file: CODE, line: 3 },
  ]);
  expect(p.edit('specs/002-export/spec.md', 'write', 'print').problems(COVERAGE)).toEqual(['suspect-link kiln.ts:3']);
});

test('two packages may each have a spec of one name', async () => {
  const p = project({
    'a/specs/001-x/spec.md': '- **FR-001**: A\n',
    'b/specs/001-x/spec.md': '- **FR-001**: B\n',
    [TEST]: '// Validates: b/specs/001-x/FR-001\n',
  });
  expect([p.problems(COVERAGE), await covered(p)]).toEqual([[], 'b/specs/001-x/FR-001']);
});

test.each([
  ['specs/001-cart', '001-cart/FR-001!'],
  ['specs/shop/001-cart', '001-cart/FR-001!'],
  ['specs/PAY-001-refund', 'PAY-001-refund/FR-001!'],
  ['specs/003-backup-restore', '003-backup-restore/FR-001!'],
  ['specs/cart', 'FR-001!'],
])('the spec in %s defines %s', async (folder, ids) => {
  expect(await defined(project({ [`${folder}/spec.md`]: '- **FR-001**: MUST add\n' }))).toBe(ids);
});

describe('stories and success criteria', () => {
  const SPEC = 'specs/001-firing/spec.md';
  const kiln = () => example('spec-kit');

  testExample('spec-kit', {
    definitions: [
      'US1 spec.md:5',
      'US2 spec.md:9',
      'FR-001! spec.md:15',
      'FR-002! spec.md:16',
      'SC-001 spec.md:20',
      'SC-002 spec.md:21',
      'T001 tasks.md:3',
      'T002 tasks.md:4',
    ].map((each) => `001-firing/${each}`),
    heat: '001-firing/FR-001',
    cool: '001-firing/FR-002',
    title: 'The controller MUST heat by 150 degrees an hour.',
  });

  test('a story is shown with its own text and its code', async () => {
    expect(await kiln().json('show', 'US1')).toMatchObject({
      text: '### User Story 1 - Fire a load (Priority: P1)\n\nA potter starts a firing and comes back to whole pots.',
      implementedBy: [{ symbol: 'heat' }],
    });
  });

  test.each([
    ['US2', []],
    ['SC-002', []],
    ['US7', ['unknown-id kiln.ts:6']],
  ])('a tag for %s gives %j', (id, faults) =>
    expect(kiln().append(CODE, `// Implements: ${id}\n`).problems(COVERAGE)).toEqual(faults),
  );

  test('a requirement under a story still needs coverage of its own', async () => {
    const p = kiln().edit(SPEC, '### User Story 2', '- **FR-003**: The door MUST lock.\n\n### User Story 2');
    expect((await statuses(p))['001-firing/FR-003']).toBe('uncovered');
  });

  test('each spec numbers its stories anew, and the tasks say whose a file is', async () => {
    const p = kiln().write('specs/002-glaze/spec.md', '### User Story 1 - Mix\n\n### User Story 2 - Dip\n');
    const cited = (await p.json('show')).references.filter(({ id }) => id === 'US1');
    expect([findings(p), cited.map(({ target }) => target?.scope)]).toEqual([[], ['001-firing', '001-firing']]);
  });

  test('the only story of a spec resolves', async () => {
    const p = kiln().edit(SPEC, '### User Story 2 - Unload safely (Priority: P2)', '');
    expect((await p.json('show')).references.filter(({ id }) => id === 'US1')).toMatchObject([
      { target: { line: 5 } },
      { target: { line: 5 } },
    ]);
  });

  test('rename changes a success criterion', () => expectRename(kiln(), 'SC-001', 'SC-007'));

  test('rename leaves a story as it is', () => expectRefusal(kiln(), ['rename', 'US1', 'US7'], 'Nothing was written'));

  test('rename refuses a story by name', () => expectRefusal(kiln(), ['rename', 'US1', 'US7'], 'story'));

  test('tag writes the spec and the story', () =>
    expectTags(kiln(), 'US2', 'Implements: 001-firing/US2', 'Validates: 001-firing/US2'));
});
