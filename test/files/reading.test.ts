import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../src/files/encoding.js';
import { borrowBytes } from '../../src/files/file-system.js';
import { joinPath } from '../../src/model/paths.js';
import { project } from '../helpers/project.js';
import { check } from '../helpers/properties.js';

const MEGABYTE = 2 ** 20;

test.each([0, 1, MEGABYTE - 1, MEGABYTE, MEGABYTE + 1])('a file of %i bytes is read whole, after another', (size) => {
  const content = Buffer.alloc(size, 'kiln ');
  const p = project({ 'earlier.txt': 'x'.repeat(100), 'a.txt': content });
  borrowBytes(p.path('earlier.txt'));
  expect(borrowBytes(p.path('a.txt')).equals(content)).toBe(true);
});

test('UTF-8 gives back any text, with or without a byte-order mark', () => {
  const texts = fc.string({ unit: 'grapheme' }).map((text) => `# ${text}`);
  check(
    fc.property(texts, fc.constantFrom('', '\uFEFF'), (text, mark) => {
      expect(decode(Buffer.from(mark + text))).toBe(text);
    }),
  );
});

test('a file that holds only a byte-order mark is empty', () => expect(decode(Buffer.from('\uFEFF'))).toBe(''));

test("paths are joined as Node joins them, and the root is ''", () => {
  const parts = fc.array(fc.constantFrom('', '.', '..', 'a', 'b/', '/c', '../d', 'e/../..', '..f'), { maxLength: 5 });
  check(
    fc.property(parts, (names) => {
      const joined = path.posix.join('.', ...names).replace(/\/$/, '');
      expect(joinPath(...names)).toBe(joined === '.' ? '' : joined);
    }),
  );
});
