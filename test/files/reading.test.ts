import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, editBytes } from '../../src/files/encoding.js';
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

test.each([
  ['Windows-1252, with a byte that it leaves undefined', Buffer.from('\x93a\x94 \x81', 'latin1'), '“a” \ufffd'],
  ['UTF-16BE with no byte-order mark', Buffer.from('# A hot kiln', 'utf16le').swap16(), '# A hot kiln'],
  ['marked UTF-8 with one foreign byte', Buffer.concat([Buffer.from('\ufeffGröße '), Buffer.of(0xe9)]), 'Größe \ufffd'],
  ['UTF-8 with a stray NUL', Buffer.from("split('\0');\r\n"), "split('\0');\n"],
])('%s is read', (_, bytes, text) => expect(decode(bytes)).toBe(text));

test.each([
  [Buffer.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), 'it is UTF-32'],
  [Buffer.of(0x47, 0, 0x11, 0xff), 'it is binary'],
])('%j is refused: %s', (bytes, cause) => expect(() => decode(bytes)).toThrow(cause));

test('marked UTF-8 with a foreign byte is not edited', () => {
  const bytes = Buffer.of(0xef, 0xbb, 0xbf, 0xe9, 0x61);
  expect(() => editBytes(bytes, [{ start: 1, end: 2, text: 'b' }])).toThrow('save it as UTF-8');
});
