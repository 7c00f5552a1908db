import fs from 'node:fs';
import fc from 'fast-check';
import { globSync } from 'glob';
import matter from 'gray-matter';
import { expect, test } from 'vitest';
import { plainNodeOf, yamlDocuments } from '../../src/formats/yaml/library.js';
import { plainDataOf } from '../../src/formats/yaml/plain-data.js';
import { skimYaml } from '../../src/formats/yaml/skim.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';

function expectAsParsed(text) {
  const skimmed = skimYaml(text);
  if (!skimmed) return;
  const parsed = yamlDocuments(text).map(({ contents, errors }) => ({ top: plainNodeOf(contents), errors }));
  expect([{ top: skimmed, errors: [] }]).toEqual(parsed);
}

test.each([
  '# A kiln\n---\nid: KILN-01 # hot\ntitle: "The \\"kiln\\""\n\nlinks:\n- a\n- \'it\'\'s\'\n',
  'items:\n  - id: 1\n    tags: [a, "b", {c: d}]\n\n  # Next\n  - - e\nempty:\nlast: http://a.b/#c',
  'text: |\n  One\n    two\n\n  three\n\nfolded: >-\n  One\n  two\n\n  three\n',
])('everyday YAML is read with no library: %j', (text) => {
  expect(skimYaml(text)).toBeDefined();
  expectAsParsed(text);
});

test.each([
  'a: &x 1\nb: *x\n',
  'a: one\n  two\n',
  'a: 1\n---\nb: 2\n',
  'a: b: c\n',
  'a:\n\tb: 1\n',
  'a: [1,\n 2]\n',
  '',
])('what is rare or wrong is left to the library: %j', (text) => expect(skimYaml(text)).toBeUndefined());

test('the fixtures have the nodes that the library gives', () => {
  const texts = globSync('fixtures/**/*.{yaml,yml}').map((file) => fs.readFileSync(file, 'utf8'));
  expect(texts.some(skimYaml)).toBe(true);
  texts.forEach(expectAsParsed);
});

const MARKS = [...'-:#,[]{}"\'|>&*!?%\\', '- ', ': ', ' #', '---', '...'];
const soup = fc.array(fc.constantFrom(...Array(12).fill('a'), ...Array(4).fill(' '), ...MARKS), { maxLength: 5 });
const values = fc.oneof(
  fc.constantFrom('', '', 'a', 'a b', '"a"', "'a'", '[a, b]', '{a: b}', '[]', '|', '>', '|-', 'a # b', '# b', 'a '),
  fc.constantFrom('', 'a'),
  soup.map((parts) => parts.join('')),
);
const lines = fc
  .tuple(
    fc.constantFrom('', '', '', '  ', '  ', '    ', ' '),
    fc.constantFrom('a: ', 'a:', '- ', '- a: ', '', '# '),
    values,
  )
  .map((parts) => parts.join(''));

test(
  'any mix of lines has the nodes that the library gives, or is left to it',
  () =>
    check(
      fc.property(
        fc.constantFrom('', 'k:\n', 'k: |\n  a\n', 'k: >\n  a\n', 'k:\n  - a: b\n'),
        fc.array(lines, { maxLength: 4 }),
        fc.constantFrom('\n', ''),
        (first, rest, last) => expectAsParsed(first + rest.join('\n') + last),
      ),
      300_000,
    ),
  TIME_LIMIT,
);

const TYPED = [
  'True',
  'no',
  'null',
  '~',
  '1.0',
  '1.2.3',
  '007',
  '1e3',
  '0x1f',
  '2031-02-03',
  '2031-02-30',
  '2031-02-03T04:05:06',
];

test(
  'front matter has the data that its library gives, or is left to it',
  () => {
    const entries = fc.tuple(
      fc.constantFrom('a', 'b', '"c"', '  d', '- e', '<<'),
      fc.oneof(values, fc.constantFrom(...TYPED)),
    );
    check(
      fc.property(fc.array(entries, { maxLength: 3 }), (pairs) => {
        const source = pairs.map(([key, value]) => `${key}: ${value}\n`).join('');
        const data = plainDataOf(source);
        if (data) expect(data).toEqual(matter(`---\n${source}---`, {}).data);
      }),
      100_000,
    );
  },
  TIME_LIMIT,
);
