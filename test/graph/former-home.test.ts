import { expect, test } from 'vitest';
import { CODE, found, pump, srs, SRS, TEST } from '../engine/own-scheme.js';

const OTHER = 'docs/matrix.md';
const stating = (p, file) => p.config({ series: [{ family: 'PUMP', in: file }] });

test('a hash of the place that defined an ID before is no rewording', async () => {
  const p = pump().write(OTHER, '| ID | Requirement |\n|---|---|\n| PUMP-01 | Prime it |\n| PUMP-02 | Drain it |\n');
  await stating(p, OTHER).run('drift', '--accept');
  expect(stating(p, SRS).lint().findings).toMatchObject(Array(4).fill({ rule: 'unaccepted-link' }));
  await p.run('drift', '--accept');
  expect(found(p)).toEqual([]);
});

test('a copy of the old words hides no rewording', async () => {
  const p = stating(pump().write(OTHER, srs('PUMP-01', 'PUMP-02')), SRS);
  await p.run('drift', '--accept');
  p.edit(SRS, 'take step 1', 'skip step 1');
  expect(found(p)).toEqual([`error suspect-link ${TEST}:1`, `error suspect-link ${CODE}:1`]);
});
