import { expect, test } from 'vitest';
import { covered, defined } from '../graph/inventory.js';
import { COVERAGE, project } from '../helpers/project.js';
import { CODE, TEST } from '../helpers/samples.js';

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
