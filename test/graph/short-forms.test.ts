import { expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { bullets, defined, references } from './inventory.js';

const citing = (ids, comment) => project({ 'docs/srs.md': bullets(...ids), 'a.go': `// ${comment}\n` });

test.each([
  [['PUMP-R001', 'PUMP-R002'], 'R002: stop', 'implements PUMP-R002'],
  [['REQ-AUTH-01', 'REQ-AUTH-02'], 'Implements: AUTH-02', 'implements REQ-AUTH-02'],
  [['PUMP-R001', 'PUMP-R002', 'R003', 'R004'], 'R002, R003: stop', 'implements PUMP-R002, implements R003'],
  [['PUMP-R001', 'PUMP-R002', 'PUMP-R003', 'R001', 'R002'], 'Implements: R003', 'implements R003?'],
  [['PUMP-R001', 'PUMP-R002', 'FAN-R001', 'FAN-R002'], 'R001: stop', ''],
  [['NFR-P95', 'NFR-P96'], 'P95: the slowest calls', ''],
])('with %j, "%s" gives "%s"', async (ids, comment, expected) => {
  expect(await references(citing(ids, comment))).toBe(expected);
});

test('a heading that ends with a short form defines no second ID', async () => {
  const p = citing(['PUMP-R001', 'PUMP-R002'], 'R001: start');
  p.append('docs/srs.md', '\n## When it fails (R001)\n\n## When it sticks (R002)\n');
  expect(await defined(p)).toBe('PUMP-R001! PUMP-R002!');
});

test.each([
  ['PUMP-R007', 'R007'],
  ['PUMP-7', 'PUMP-7'],
])('a rename to %s writes %s for a short form', async (renamed, written) => {
  const p = citing(['PUMP-R001', 'PUMP-R002'], 'Implements: R001');
  await p.run('rename', 'PUMP-R001', renamed);
  expect([p.read('a.go'), await references(p)]).toEqual([`// Implements: ${written}\n`, `implements ${renamed}`]);
});
