import { describe, expect, test } from 'vitest';
import { definedIds, factsOf, readWith } from '../helpers/facts.js';
import { COVERAGE, project } from '../helpers/project.js';

const PATH = 'docs/requirements.mdx';
const linksIn = (text, path = PATH) => (factsOf(path, text).hyperlinks ?? []).map(({ url }) => url);
const SHOWN = '### REQ-001: Heat\n\nImplements: REQ-002, as [this](shown.md) says.';
const HIDDEN = '### REQ-008: Old\n\nImplements: REQ-009, as [this](hidden.md) says.';

function expectOnlyShown(text) {
  const { definitions, tags, hyperlinks, problems } = factsOf(PATH, text);
  expect(definitions.map(({ id, title, start, end }) => [id, title, text.slice(start, end)])).toEqual([
    ['REQ-001', 'Heat', 'REQ-001'],
  ]);
  expect(tags.map(({ id, inProse }) => [id, inProse])).toEqual([['REQ-002', undefined]]);
  expect(hyperlinks.map(({ start, end }) => text.slice(start, end))).toEqual(['shown.md']);
  expect(problems).toBeUndefined();
}

describe('JavaScript is not prose', () => {
  test.each([
    `{/*\n${HIDDEN}\n*/}`,
    `{ /* 😀 } it's\n${HIDDEN} */ /* more */ }`,
    `Text {/*\n${HIDDEN}\n*/} goes on.`,
    `{/* docs/**/*.md\n${HIDDEN}\n*/}`,
    `{/*\n\`\`\`js\n${HIDDEN}\n*/}`,
    '{// Implements: REQ-009\n}',
    `export const page = \`\n${HIDDEN}\n\`;`,
    "import Note from './note.js';\nexport const meta = {\n\n  a: '[this](hidden.md) @req: REQ-009',\n};",
    "export const List = () => (\n  <p>It's [this](hidden.md)\n\n  </p>\n);",
    "Now {'} [this](hidden.md) Implements: REQ-009'} shows.",
    `<Code when={a > b} code={\`\n${HIDDEN}\n\`} />`,
  ])('%j', (hidden) => expectOnlyShown(`${hidden}\n\n${SHOWN}\n\n${hidden}\n`));

  test('but in a .md file it is', () => expect(definedIds('a.md', `{/*\n${HIDDEN}\n*/}`)).toEqual(['REQ-008']));
});

describe('Markdown in a component counts', () => {
  const indented = (indent) => SHOWN.replace(/^(?=.)/gm, indent);
  test.each([
    `<Note>\n${SHOWN}\n</Note>`,
    `<>\n${indented('    ')}\n</>`,
    `<Tabs>\n\t<Tabs.Item label="a > b"\n\t\tn={1}>\n${indented('\t\t')}\n\t</Tabs.Item>\n</Tabs>`,
    `- A list\n<Tabs><Tab>\n${indented(' '.repeat(8))}\n</Tab></Tabs>`,
    `1. A step\n\n   <Note>\n${indented(' '.repeat(9))}\n   </Note>`,
    `> <Note>\n${indented('> ')}\n> </Note>`,
    `<Note>\n      \`\`\`md\n      ### REQ-008: Old {/*\n      \`\`\`\n${indented('      ')}\n</Note> {/* end */}`,
    `---\ntitle: "{/*"\n---\n${indented('     ')}\n\n*/}`,
    indented('    '),
  ])('%j', expectOnlyShown);

  test('lists keep their nesting, and tables their rows', () => {
    const text = [
      '<Note>',
      '    - **REQ-001**: Heat',
      '      - BR-001: Slowly',
      '    - **REQ-002**: Vent',
      '',
      '    | ID | Requirement |',
      '    |--|--|',
      '    | REQ-003 | Cool {/* soon */} |',
      '</Note>',
    ].join('\n');
    const { definitions } = factsOf(PATH, text);
    expect(definitions.map(({ title }) => title)).toEqual(['Heat', 'Slowly', 'Vent', 'Cool']);
    expect(text.slice(definitions[0].from, definitions[0].to)).toBe('- **REQ-001**: Heat\n      - BR-001: Slowly');
  });

  test('so do links beside tags, and in them', () => {
    const text = '<Note>[a](a.md)</Note> <a href="b.md">b</a> <img src={c} /> [d](<d e.md>)\n\n<img src="f.png" />';
    expect(linksIn(text)).toEqual(['a.md', 'b.md', 'd e.md', 'f.png']);
  });
});

describe('what is not valid MDX is read, with no finding', () => {
  test.each([
    '<!--\n### REQ-008: Old {/*\n-->',
    '## Set-up {#set-up}',
    'If a < b, or a <3, write {a or <b. See <https://example.com>.',
    "{ it's open",
    '<Note>\n\n</Other>',
    '<td width=50>',
    '$\\frac{a}{\\beta}$',
    'Write `{/*` or \\{/* to open one.',
    'import duties are paid, and we\nexport default settings.',
    "import { a from 'a'",
  ])('%j', (text) => expectOnlyShown(`${text}\n\n${SHOWN}\n\n{/*\n${HIDDEN}\n*/}\n`));

  test('but a comment that is never closed is reported', () => {
    const [finding] = project({ [PATH]: '### REQ-001: Heat\n\n{/* soon\n' }).of('unreadable-file');
    expect(finding).toMatchObject({ file: PATH, line: 3, message: expect.stringContaining('never closed') });
  });
});

test('a heading has its ID, its own words and the IDs of tags as anchors', () => {
  const p = project({
    [PATH]: '### REQ-001: Heat\n\n[a](b.mdx#one) [a](b.mdx#two) [a](b.mdx#vent) [a](b.mdx#box)\n[a](b.mdx#old)\n',
    'docs/b.mdx': '# A {#one}\n\n## B {/* #two */}\n\n<Box id="box">\n    ## Vent\n</Box>\n\n{/*\n## Old\n*/}\n',
  });
  expect(p.problems(COVERAGE)).toEqual(['broken-anchor requirements.mdx:4']);
});

test.each([
  '{/* trace-lint-disable-next-line broken-link */}\n[a](gone.md)',
  '[a](gone.md) {/* trace-lint-disable-line broken-link -- soon */}',
  '{/*trace-lint-disable*/}\n\n[a](gone.md)\n\n{/* trace-lint-enable */}',
  '<!-- trace-lint-disable-next-line broken-link -->\n[a](gone.md)',
])('%j suppresses', (text) => {
  const p = project({ [PATH]: `[b](lost.md)\n\n### REQ-001: Heat\n\n${text}\n` });
  expect(p.problems(COVERAGE)).toEqual(['broken-link requirements.mdx:1']);
});

test.each([
  ['components', '<A>\n'.repeat(20_000) + '</A>\n'.repeat(20_000)],
  ['brackets', `{${'(\n'.repeat(20_000)}1${')\n'.repeat(20_000)}}`],
  ['an export', `export const a = ${'[\n'.repeat(20_000)}${']\n'.repeat(20_000)}`],
  ['open braces', '{\n'.repeat(20_000)],
  ['open tags', 'a <b c={'.repeat(20_000)],
  ['block quotes', '> '.repeat(20_000)],
])('deep nesting of %s leaves the rest to be read', (_, text) => {
  const { definitions } = readWith('native', PATH, `${text}\n\n### REQ-001: Heat\n`);
  expect(definitions.map(({ id }) => id)).toEqual(['REQ-001']);
});
