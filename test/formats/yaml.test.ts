import { expect, test } from 'vitest';
import { buildScheme } from '../../src/conventions/scheme.js';
import { Scan } from '../../src/formats/ids/scan.js';
import { readFrontMatter } from '../../src/formats/markdown/front-matter.js';
import { scalarText } from '../../src/formats/yaml/nodes.js';
import { parseYaml } from '../../src/formats/yaml/parse.js';

const valuesOf = (text) =>
  parseYaml(text).entries.map(({ path, value }) => [path.join('.'), scalarText(value) ?? value.kind]);

test.each([
  [
    '# A kiln\n---\nid: KILN-01 # hot\ntitle: "The \\"kiln\\""\n',
    [
      ['id', 'KILN-01'],
      ['title', 'The "kiln"'],
    ],
  ],
  [
    'items:\n  - id: 01\n    tags: [a, {c: 1.0}]\n',
    [
      ['items', 'list'],
      ['items.id', '01'],
      ['items.tags', 'list'],
      ['items.tags.c', '1.0'],
    ],
  ],
  [
    'text: |\n  One\n    two\nfolded: >-\n  One\n  two\n',
    [
      ['text', 'One\n  two\n'],
      ['folded', 'One two'],
    ],
  ],
  [
    'a: &x 1\nb: *x\n',
    [
      ['a', '1'],
      ['b', 'alias'],
    ],
  ],
  ['a: one\n  two\n', [['a', 'one two']]],
  [
    'a: 1\n---\nb: 2\n',
    [
      ['a', '1'],
      ['b', '2'],
    ],
  ],
  ['a: [1,\n 2]\n', [['a', 'list']]],
  ['', []],
])('each value is text, as written: %j', (text, values) => {
  expect(valuesOf(text)).toEqual(values);
  expect(parseYaml(text).error).toBeUndefined();
});

test.each([
  ['a: b: c\n', 3],
  ['a:\n\tb: 1\n', 3],
])('an error is placed: %j', (text, start) => expect(parseYaml(text).error.start).toBe(start));

test.each([
  ['True', 'true'],
  ['no', 'no'],
  ['~', undefined],
  ['1.2.3', '1.2.3'],
  ['2031-02-03', '2031-02-03'],
  ['2031-02-03T04:05:06', '2031-02-03'],
  ['[a, 1]', ['a', '1']],
])('the front matter value %s is the field %j', (written, field) => {
  const text = `---\na: ${written}\n---\n`;
  expect(readFrontMatter(text, new Scan(text, buildScheme({}))).frontMatter.fields.a).toEqual(field);
});
