import { expect, test } from 'vitest';
import { CODE, keyed } from '../helpers/samples.js';

test('a cached run reads only the files that have changed', () => {
  const p = keyed();
  const filesRead = () => {
    let count = 0;
    p.lint({ cache: true, onProgress: (_, total) => (count = total) });
    return count;
  };
  expect([filesRead(), filesRead()]).toEqual([3, 0]);
  p.append(CODE, '// More.\n');
  expect(filesRead()).toBe(1);
});
