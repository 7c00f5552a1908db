import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { keyed, KEYED, KEYS } from '../helpers/samples.js';

const withPage = (file, text, others = []) =>
  keyed()
    .config({ docs: ['docs'] })
    .add(Object.fromEntries(others.map((each) => [each, '# Page\n'])))
    .write(file, text);

describe.each(['native', 'reference'])('HTML, with the %s parser', (parser) => {
  const broken = (rule, text, file = 'docs/page.md') =>
    withPage(file, text, ['docs/q&a.md'])
      .of(rule, { parser })
      .map(({ line, column, endColumn }) => text.split('\n')[line - 1].slice(column - 1, endColumn - 1));

  test.each([
    ['<a href="q&amp;a.md">a</a> <a href=q&#38;a.md>a</a> <a href="q&a.md#page">a</a>', []],
    ['😀 <A HREF = \' x.md \'>a</A> <img alt="a > b" src=y.png>', ['x.md', 'y.png']],
    ['<a title=\'href="x.md"\' data-href="x.md" href="y.md" href="z.md">a</a>', ['y.md']],
    ['> <a\n> href="x.md">a</a>', ['x.md']],
    ['<!-- <a href="x.md"> -->\n\n`<a href="x.md">`\n\n    <a href="x.md">', []],
    ['<script>\nconst a = \'<a href="x.md">\';\n</script><a href="y.md">', ['y.md']],
    ['Type <textarea><a href="x.md"></textarea> or <a href="y.md">a</a>', ['y.md']],
    ['A <script> tag.\n\n<div title="open>\n\n<a href="x.md">a</a>', ['x.md']],
    ['<a href="&#109;ailto:a@example.com">a</a> <a href>a</a> <a href="">a</a>', []],
  ])('links in %j', (text, expected) => expect(broken('broken-link', text)).toEqual(expected));

  test.each([
    ['<a id = "a"></a>', true],
    ['<a name=A></a>', true],
    ['<div>\n<tr id="&#97;">', true],
    ['<a id="a b"></a>', false],
    ['<div data-id="a" title="id=a">\nid="a"', false],
    ['<input name="a">', false],
    ['<!-- <a id="a"> -->', false],
    ['<style>\n[id="a"] {}\n</style>', false],
  ])('%j as the anchor "a": %s', (text, isAnchor) => {
    expect(broken('broken-anchor', `${text}\n\n[a](#a)`)).toEqual(isAnchor ? [] : ['#a']);
  });

  test('an expression of MDX is no value', () => {
    const text = '<a href={url} id="a">a</a> <img src="x.png" {...rest} />\n\n{/* <a href="y.md"> */}\n\n[a](#a)';
    expect(broken('broken-link', text, 'docs/page.mdx')).toEqual(['x.png']);
    expect(broken('broken-anchor', text, 'docs/page.mdx')).toEqual([]);
  });
});

test("a link that starts with / is tried at the repository's top, then at the project's root", () => {
  const p = project({ 'GUIDE.md': '# Outer\n', 'app/GUIDE.md': '# Inner\n', 'app/trace-lint.config.json': '{}' });
  const links = ['/GUIDE.md#outer', `/app/${KEYS}`, `/${KEYS}`, '/GUIDE.md#inner', '/app/gone.md'];
  p.write(`app/${KEYS}`, KEYED[KEYS] + links.map((url) => `\n[a](${url})\n`).join('')).commit();
  for (const staged of [false, true]) {
    const { findings } = p.lint({ cwd: p.path('app'), staged });
    expect(findings.filter(({ rule }) => rule.startsWith('broken-')).map(({ message }) => message)).toEqual([
      expect.stringContaining('"#inner"'),
      expect.stringMatching(/^gone\.md does not exist/),
    ]);
  }
});

test.each([
  ['Setup.md', ['docs/use/setup.md'], 'safe', 'setup.md'],
  ['ADR-01_kiln.md', ['docs/use/ADR-01_kiln/ADR-01_kiln.md'], 'safe', 'ADR-01_kiln/ADR-01_kiln.md'],
  ['adr/0007-fans.md', ['docs/adr/0007-fans.md'], 'safe', '../adr/0007-fans.md'],
  ['adr/0007-fans.md#gone', ['docs/adr/0007-fans.md'], 'none'],
  ['billing/setup.md', ['docs/billing/setup.md'], 'guess', '../billing/setup.md'],
  ['setup.md', ['docs/use/more/setup.md'], 'guess', 'more/setup.md'],
  ['file:///home/ann/other/docs/setup.md', ['docs/setup.md'], 'guess', '../setup.md'],
  ['setup.md', ['docs/billing/setup.md'], 'none'],
  ['../shipping/setup.md', ['docs/billing/setup.md'], 'none'],
  ['../shipping/setup.md', ['docs/shipping/rates.md', 'docs/setup.md'], 'none'],
  ['adr/0007-fans.md', ['docs/use/adr/0001-heat.md', 'docs/adr/0007-fans.md'], 'none'],
  ['README.md', ['docs/README.md'], 'none'],
  ['setup.md', ['docs/use/a/setup.md', 'docs/use/b/setup.md'], 'none'],
])('the fix of %s, beside %j, is %s', async (url, files, kind, mended = url) => {
  const p = withPage('docs/use/page.md', `[a](${url})`, files);
  await p.run('--fix');
  expect(p.read('docs/use/page.md')).toBe(`[a](${kind === 'safe' ? mended : url})`);
  await p.run('--fix', '--unsafe-fixes');
  expect(p.read('docs/use/page.md')).toBe(`[a](${mended})`);
});

test('a mended href stays HTML', async () => {
  const p = withPage('docs/page.md', "<a href='Q&#38;A.md'>a</a> <a href='b.md'>b</a>", [
    'docs/q&a.md',
    "docs/ann's/b.md",
  ]);
  await p.run('--fix', '--unsafe-fixes');
  expect(p.read('docs/page.md')).toBe("<a href='q&#38;a.md'>a</a> <a href='ann%27s/b.md'>b</a>");
});
