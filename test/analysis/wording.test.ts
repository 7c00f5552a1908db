import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';

const PAGE = 'docs/requirements.md';
const LIST = 'docs/requirements.yaml';
const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;
const page = (text) => `### REQ-001: Heat\n\n${text}\n\n### REQ-002: Vent\n\n[cones]: cones.md\n`;

/** Whether the tag on REQ-001 is suspect once its file has changed. Both parser sets must agree. */
async function drifts(before, after, file = PAGE) {
  const p = project({ [file]: before, 'src/kiln.ts': '// Implements: REQ-001\n' });
  expect((await p.run('drift', '--accept')).out).toContain('Accepted 1 ID');
  p.write(file, after);
  const [native, reference] = ['native', 'reference'].map((parser) => p.of('suspect-link', { parser }).length > 0);
  expect(reference).toBe(native);
  return native;
}

test.each([
  ['It *must* heat, __always__.', 'It must\nheat, <b>always</b>.'],
  ['1) Ask\n2) Check', '* Ask\n\n* Check'],
  ['- [ ] Ask\n- [ ] Check', '- [x] Ask\n- [X] Check'],
  ['a &lt; b \\* c', 'a < b * c'],
  ['See [cones](./cones.md) at <https://example.com>', 'See [cones][cones] at https://example.com'],
  ['Wait `a+b`', 'Wait `a + b`'],
  [fence('python', 'if hot:\n  vent(a,b)'), fence('python', 'if hot:\n    vent(\n        a, b)')],
  [fence('yaml', "a: {b: 'c', d: [1, 2]}"), fence('yaml', 'a:\n    b: c\n    d:\n    - 1\n    - 2')],
])('%j says what %j says', async (before, after) => expect(await drifts(page(before), page(after))).toBe(false));

test.each([
  ['It must heat.', 'It ~~must~~ heat.'],
  ['a * b', 'a + b'],
  ['2*3*4', '234'],
  ['- > 5 items', '- 5 items'],
  ['Run `rm -rf /a/b`', 'Run `rm -rf / a/b`'],
  ['Hot[^1]\n\n## Notes\n\n[^1]: 900', 'Hot[^1]\n\n## Notes\n\n[^1]: 950'],
  [fence('js', '// check\nlock()'), fence('js', '// check lock()')],
  [fence('js', 'f = () => ({ a })'), fence('js', 'f = () => { a }')],
  [fence('js', 'for (; a; ) {}'), fence('js', 'for (a; ; ) {}')],
  [fence('sh', 'cd a\nrm b'), fence('sh', 'cd a rm b')],
  [fence('', 'if hot:\n  vent()\nlock()'), fence('', 'if hot:\n  vent()\n  lock()')],
  [fence('yaml', 'a: "true"'), fence('yaml', 'a: true')],
  [fence('yaml', 'a: !gas 1'), fence('yaml', 'a: !wood 1')],
  ['- Ask\n- Check', '- Ask\n  - Check'],
  ['| a | b |\n|-|-|\n| 1 | |', '| a | b |\n|-|-|\n| | 1 |'],
  ['See [it](gas/setup.md)', 'See [it](wood/setup.md)'],
  ['See [it](a.md#one)', 'See [it](a.md#two)'],
  ['![it](a.png)', '![it](b.png)'],
  [fence('', 'a\n  + b'), fence('', 'a\n  - b')],
  [fence('', 'a\n  > b'), fence('', 'a\n  b')],
  [fence('js', 'f[0](a)'), fence('js', 'f[0](b)')],
  [fence('js', '(a + b) * c'), fence('js', 'a + b * c')],
  [fence('js', 'a - (b - c)'), fence('js', 'a - b - c')],
  [fence('js', '(a || b) && c'), fence('js', 'a || b && c')],
  [fence('js', 'f(a, (b, c))'), fence('js', 'f(a, b, c)')],
  [fence('js', 'split(" ")'), fence('js', 'split("")')],
  [fence('sh', 'rm a /b'), fence('sh', 'rm a/b')],
  [fence('python', 'if hot:\n  vent()\nlock()'), fence('python', 'if hot:\n  vent()\n  lock()')],
  [fence('yaml', 'a:\n  b: 1\nc: 2'), fence('yaml', 'a:\n  b: 1\n  c: 2')],
  [fence('yaml', 'a: 1 # at most'), fence('yaml', 'a: 1 # at least')],
])('%j does not say what %j says', async (before, after) => expect(await drifts(page(before), page(after))).toBe(true));

test("a link's definition is part of the text that uses it", async () => {
  expect(await drifts(page('See [cones].'), page('See [cones].').replace('cones.md', 'clay.md'))).toBe(true);
});

test.each([
  ['- REQ-001: It SHALL heat.\n- REQ-002: It SHALL vent.\n'],
  ['REQ-001: It SHALL heat.\nREQ-002: It SHALL vent.\n'],
  ['| ID | Text |\n|-|-|\n| REQ-001 | It SHALL heat |\n| REQ-002 | It SHALL vent |\n'],
  [
    '<table>\n<tr><td>REQ-001</td><td>It SHALL heat</td></tr>\n<tr><td>REQ-002</td><td>It SHALL vent</td></tr>\n</table>\n',
  ],
])('in %j, each item has its own text alone', async (text) => {
  expect(await drifts(text, text.replace('heat', 'glow'))).toBe(true);
  expect(await drifts(text, text.replace('vent', '*cool*'))).toBe(false);
});

test("what an MDX page's expressions hold counts", async () => {
  const text = page('<Limit to={900} />');
  expect(await drifts(text, text.replace('900', '950'), `${PAGE}x`)).toBe(true);
  expect(await drifts(text, text.replace('900} ', ' 900 }'), `${PAGE}x`)).toBe(false);
});

test('an alias says what its anchor holds', async () => {
  const list =
    'limit: &limit 900\nrequirements:\n- id: REQ-001\n  text: It SHALL heat.\n  most: *limit\n- id: REQ-002\n  text: It SHALL vent.\n';
  expect(await drifts(list, list.replace('900', '950'), LIST)).toBe(true);
});

describe('in a YAML list', () => {
  const list =
    'requirements:\n- id: REQ-001\n  text: >\n    It SHALL\n    heat.\n  tags: [a, b]\n- id: REQ-002\n  text: It SHALL vent.\n';
  test.each([
    ['>\n    It SHALL\n    heat.', '"It SHALL heat." # A remark', false],
    ['[a, b]', '\n    - a\n    - b', false],
    ['vent', 'cool', false],
    ['[a, b]', '[a b]', true],
    ['heat', 'glow', true],
  ])('%j to %j is drift: %s', async (from, to, isDrift) => {
    expect(await drifts(list, list.replace(from, to), LIST)).toBe(isDrift);
  });
});

test.each([
  fence(
    'ts',
    "type A = 'a'|'bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb'|'ccccccccccccccccccccccccccccccccccccccc'\ninterface B { a: 1, b: 2 }",
  ),
  fence(
    'js',
    "const f = x => x && a || b % 2 * .50\nfoo({'a': 1, bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb: 'it\\'s', cccccccccccccccccccccccccccccc: (3)})",
  ),
  fence(
    'jsx',
    'function A() { return <div className="aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"><B c="ddddddddddddddddddddddddd"/></div> }',
  ),
  fence('css', "a{color:#FFF;content:'x'}"),
  fence('graphql', '{a(\nb: 1\nc: 2\n)}'),
  fence('js', "a&&(b&&0XAB) // it's  on\nfor(;;){}"),
  fence('markdown', '* *a*\n* b'),
  'A_b and *c*, 2*3\n\n***\n\nTitle\n-----\n\n+ a\n    + b',
])('Prettier changes nothing that %j says', async (text) => {
  const formatted = await format(page(text), { parser: 'markdown' });
  expect(formatted).not.toBe(page(text));
  expect(await drifts(page(text), formatted)).toBe(false);
});
