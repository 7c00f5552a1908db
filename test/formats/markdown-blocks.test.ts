import fs from 'node:fs';
import fc from 'fast-check';
import { globSync } from 'glob';
import { expect, test } from 'vitest';
import { parseBlocks, parseMarkdown } from '../../src/formats/markdown/parse.js';
import { startOf } from '../../src/formats/markdown/tree-blocks.js';
import { spanOf } from '../../src/model/text.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';

const withText = ({ visibleText, ...block }) => ({ ...block, text: visibleText() });
const asData = ({ headings, tables, ...others }) => ({
  ...others,
  headings: headings.map(withText),
  tables: tables.map(({ rows, ...table }) => ({
    ...table,
    rows: rows.map((row) => ({ ...spanOf(row), cells: row.cells().map(withText), texts: row.texts() })),
  })),
});

const parsed = (text, parser = 'reference') => asData(parseBlocks(text, text, parser));

test.each([
  '# A #\n\nB\n===\n\n  ## **C** `d` ~~e~~ [f *g*](h.md) \\* <b>i</b> snake_case_name 2 * 3\n',
  '- a\n  - [ ] b\n\n    c\nlazy\n* d\n\n1. e\n   ```js\n   f\n   ```\n2) g\n-\n',
  '> a\n> - b\n>\n> c\n\n---\n\n    d\n\n    e\n',
  'a\n| ID | Text |\n|:--|--:|\n| `a\\|b` | **c** |\n| d\n\nx | y\n-|-\n1 | 2\n',
  '<details>\n# a\n\n<!-- b\n\nc --> d\n\n<kbd>\n\ne <a href="f.md">g</a> <!-- h --> <https://i.example>\n',
  '[a](<b c.md> "d") ![e](f.png) [![g](h.png)](i.md) [j](two words) `[k](l.md)` ``m ` n``\n',
  '~~~\n```\n# a\n~~~\n````md\n```\nnever closed\n',
])('both parsers give the same blocks for everyday Markdown: %j', (text) => {
  expect(parsed(text, 'native')).toEqual(parsed(text));
});

test.each([
  '[a]\n\n[a]: b.md\n',
  '# a[^1]\n\n[^1]: b\n',
  '- a\n\t- b\n',
  '<script>\n\n# a\n</script>\n',
  '# a &amp; b\n',
  '# ***a** b*\n',
  'https://a.example/`b` c`\n',
])('both parsers give the same blocks for rare Markdown: %j', (text) => {
  expect(parsed(text, 'native')).toEqual(parsed(text));
});

test(
  'the manual and the fixtures have the blocks that the reference parser gives',
  () => {
    const files = globSync(['*.md', 'docs/**/*.md', 'fixtures/**/*.md'], { ignore: '**/node_modules/**' });
    expect(files.length).toBeGreaterThan(50);
    for (const file of files) {
      const text = fs.readFileSync(file, 'utf8');
      expect(parsed(text, 'native'), file).toEqual(parsed(text));
    }
  },
  TIME_LIMIT,
);

const BLOCK_MARKS = [
  '# ',
  '### ',
  '- ',
  '* ',
  '1. ',
  '2) ',
  '> ',
  '>',
  '```\n',
  '~~~js\n',
  '---\n',
  '===',
  '<div>',
  '<!--',
  '-->',
];
const TABLE_MARKS = ['|', ' | ', '\n|---|\n', '|a|b|\n|-|-|\n', 'a|b\n-|-\n', ':-', '\\|'];
const INLINE_MARKS = [
  '**',
  '*',
  '_',
  '~~',
  '`',
  '``',
  '[',
  '[ ] ',
  ']',
  '](',
  '](a.md)',
  ')',
  '![',
  '<b>',
  '<a b="',
  '"',
  '<',
  '\\',
];
/** Whole lines, so that a few of them make whole blocks. */
const LINES = [
  'a b',
  '**a**',
  '`a`',
  '# a',
  '## a #',
  '- a',
  '- [x] a',
  '* _a_',
  '1. a',
  '  a',
  '  - a',
  '|a|b|',
  '|-|-|',
]
  .concat(['|a|', '---', '```', '> a', '', '', ' '])
  .map((line) => `${line}\n`);
const descendantsOf = (node) => [node, ...(node.children ?? []).flatMap(descendantsOf)];
const WORDS = ['a', 'word', 'é', '😀', '&amp;', 'www.a.b ', '.', ':', ' ', '  ', '    ', '\t', '\n', '\n', '\n\n'];

test.each([
  ['blocks', BLOCK_MARKS],
  ['tables', [...TABLE_MARKS, '`', '**', '- ', '> ']],
  ['inlines', ['# ', ...INLINE_MARKS]],
  ['lines', [...LINES, ...LINES, ...LINES]],
  ['all marks', [...BLOCK_MARKS, ...TABLE_MARKS, ...INLINE_MARKS]],
])(
  'any mix of %s has a block for each heading, code span and piece of HTML in its tree',
  (_, marks) => {
    const texts = fc.array(fc.constantFrom(...marks, ...WORDS), { maxLength: 24, size: 'max' });
    check(
      fc.property(texts, (parts) => {
        const text = parts.join('');
        const nodes = descendantsOf(parseMarkdown(text, 'native'));
        const startsOf = (type) => nodes.filter((node) => node.type === type).map(startOf);
        const { headings, inlineCode, html } = parsed(text, 'native');
        expect([headings, inlineCode, html].map((blocks) => blocks.map(({ start }) => start))).toEqual(
          ['heading', 'inlineCode', 'html'].map(startsOf),
        );
      }),
    );
  },
  TIME_LIMIT,
);

test.each([
  ['| **Status** | `Draft` |', ['Status', 'Draft']],
  ['a | b', ['a', 'b']],
  ['| a \\| b || [c](d.md) |  ', ['a | b', '', 'c']],
])('the cells of the row %j have the text that a reader sees', (row, cells) => {
  expect(parsed(`x | y\n-|-\n${row}\n`, 'native').tables[0].rows[1].texts).toEqual(cells);
});

test.each(['![\\](a.png)](b.png)', '![[a](# ](b.png)', '![`[`](b.png)', '![`]`](b.png)'])(
  'the label of the image %j ends at its own bracket',
  (text) => {
    for (const { links } of [parsed(text), parsed(text, 'native')])
      expect(links.map(({ afterLabel }) => text.slice(afterLabel))).toEqual(['b.png)']);
  },
);
