import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mdxToMarkdown } from '../../src/formats/mdx/to-markdown.js';
import { blanked } from '../../src/model/text.js';
import { factsOf, readWith, tagIds } from '../helpers/facts.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';

const TAGS = [
  ...['Implements: ', 'Validates: ', 'Requirements ', '@implements ', '@brd: ', '@req:', '@depends: ', '@threshold: '],
  ...[
    'REQ-001',
    'REQ-F-A-002',
    'BR-001',
    'FR-1',
    'REQ.01.27.01',
    'BRD.01.01.03',
    'ADR-33',
    '3.2',
    'TBD',
    'null',
    '002-x/',
  ],
  ...[
    ', ',
    ' ',
    '..',
    '..003',
    ' through ',
    '-',
    '.',
    ':',
    '(',
    ')',
    ' | ',
    '\n',
    '\n',
    'word',
    'é',
    '😀',
    '\u00a0',
    '–',
  ],
  ...['Feature: x', 'trace-lint-disable', '-next-line '],
];
const MARKDOWN = [
  '# ',
  '### ',
  '- ',
  '1. ',
  'A. ',
  '> ',
  '**',
  '`',
  '```\n',
  '|',
  '|---|\n',
  '[',
  '](',
  '<!--',
  '-->',
  '---\n',
  '\n\n',
  '  ',
];
const MDX = ['{', '}', '{/*', '*/}', '<A>', '</A>', '<A b={', '/>', '<', "'", '\t', '    ', 'export const a = '];
const CODE = [
  '//',
  '/*',
  '*/',
  '#',
  '--',
  '"',
  "'",
  '`',
  '"""',
  '\\',
  '/',
  '${',
  '{',
  '}',
  '<a>',
  '</a>',
  '<!--',
  '-->',
  ';',
  'r#"',
  '<<E\n',
  'test(',
  '=>',
];
const ANNOTATIONS = ['@A(', '#[a(', '[A(', ']', 'pytestmark = [', 'pytest.mark.a(', 'a = ', '"', "'", '`', '//', '#'];
const TEMPLATES = ['{# ', '#}', '{{!', '{{!--', '--}}', '}}', '<%#', '<% //', '%>', '{{/*', '*/}}', '@*', '*@', '</p>'];
const YAML = [
  'id: ',
  '- ',
  '  ',
  '"',
  "'",
  '|\n',
  '&a ',
  '*a',
  '[',
  ']',
  '{',
  '}',
  '#',
  'traceability:\n',
  'brd: ',
  '---\n',
];
const soup = (...kinds) =>
  fc.array(fc.constantFrom(...kinds.flat()), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));

function expectInside(value, length) {
  if (typeof value !== 'object' || value === null) return;
  if (typeof value.start === 'number' && typeof value.end === 'number') {
    expect(value.start >= 0 && value.start <= value.end && value.end <= length, JSON.stringify(value)).toBe(true);
  }
  for (const inner of Object.values(value)) expectInside(inner, length);
}

test.each([
  ...['docs/REQ/REQ-01_a.md', 'notes.md', '.kiro/specs/x/requirements.md'].map((path) => [path, MARKDOWN]),
  ['docs/REQ/REQ-01_a.mdx', [...MARKDOWN, ...MDX]],
  ['docs/SPEC/SPEC-01_a.yaml', YAML],
  ['docs/BDD/BDD-01_a.feature', ['Scenario: ', '@scenario-id:', '#', '"""']],
  ...'ts test.tsx py java rs rb sh sql css vue go cs'.split(' ').map((ending) => [`a.${ending}`, CODE]),
  ...['a.ts', 'test_a.py', 'ATest.java', 'a.rs', 'A.cs', 'a.php'].map((path) => [path, ANNOTATIONS]),
  ...'js.j2 hbs erb tpl cshtml html yaml hs'.split(' ').map((ending) => [`a.${ending}`, [...CODE, ...TEMPLATES]]),
])(
  'any text in %s is read without a throw, with positions inside the file, into facts that survive JSON',
  (path, syntax) =>
    check(
      fc.property(soup(TAGS, syntax), (text) => {
        const facts = readWith('native', path, text);
        expectInside(facts, text.length);
        expect(JSON.parse(JSON.stringify(facts))).toEqual(facts);
      }),
    ),
  TIME_LIMIT,
);

const digits = fc.integer({ min: 1, max: 999 }).map((value) => String(value).padStart(2, '0'));
const id = fc.oneof(
  fc.tuple(fc.constantFrom('REQ-', 'REQ-F-AUTH-', 'FR-', 'NFR-', 'ADR-'), digits).map((parts) => parts.join('')),
  fc.tuple(fc.constantFrom('REQ', 'BRD'), digits, digits, digits).map((parts) => parts.join('.')),
);
const list = fc.tuple(fc.array(id, { minLength: 1, maxLength: 4 }), fc.constantFrom(', ', ' ', ' (why, and how), '));

test(
  'a list of IDs is read whole in a comment, and never in a string',
  () => {
    const comments = {
      'a.ts': '// %',
      'a.js': '/** % */',
      'a.py': '# %',
      'a.java': '/* % */',
      'a.sql': '-- %',
      'a.go': '// %',
    };
    check(
      fc.property(list, fc.constantFrom(...Object.entries(comments)), ([ids, separator], [path, comment]) => {
        const tag = comment.replace('%', `Implements: ${ids.join(separator)}`);
        expect(tagIds(path, `${tag}\n`)).toEqual(ids);
        expect(tagIds(path, path === 'a.sql' ? `x = '${tag}';\n` : `x = "${tag}";\n`)).toEqual([]);
      }),
    );
  },
  TIME_LIMIT,
);

const MDX_BLOCKS = [
  '',
  '### %: Title é {#a}',
  '      ### %: Title <Badge />',
  '- **%**: text {1 + 1}',
  '\t- BR-001: Rule',
  '> @brd: %',
  '    ```\n    ### %: No\n    ```',
  '<Note title="😀">',
  '</Note>',
  '  <Note>[go](a.md#%)</Note>',
  '{/* @req: % */}',
  '{/*\n### %: No\n*/}',
  '<!-- @req: % -->',
  "\nimport a from '%';\n",
  'a < b {',
  '\n    | ID | Requirement |\n    |--|--|\n    | % | `@adr: %` |\n',
];

const documentOf = (blocks) =>
  fc
    .array(fc.tuple(fc.constantFrom(...blocks), id), { maxLength: 8 })
    .map((parts) => parts.map(([block, each]) => block.replaceAll('%', each)).join('\n'));

test.each([
  [
    'docs/REQ/REQ-01_a.md',
    [
      '',
      '### %: Title é',
      '% 😀\n---',
      '- **%**: text',
      '  - BR-001: Rule',
      '> @brd: %',
      '```\n### %: No\n```',
      '<!-- @req: % -->',
      'A. It SHALL [go](a.md#%).',
      '\n| ID | Requirement |\n|--|--|\n| % | `@adr: %` |\n',
      '    %',
    ],
  ],
  ['docs/REQ/REQ-01_a.mdx', MDX_BLOCKS],
  [
    'a.test.tsx',
    [
      '// Validates: %',
      '/* 😀 Implements: % */',
      "test('%', () => {});",
      "describe.skip('é', () => { it(`%`, f); });",
      'export class A { /** % */ b() {} }',
      'x = <a>// Validates: %</a>;',
      'x = /\\/* %/;',
      'x = `${1 /* Validates: % */}`;',
      'function broken( {',
    ],
  ],
])(
  'both parser sets agree on %s',
  (path, blocks) => check(fc.property(documentOf(blocks), (text) => expectInside(factsOf(path, text), text.length))),
  TIME_LIMIT,
);

test(
  'MDX becomes Markdown with its words at the same offsets',
  () =>
    check(
      fc.property(soup(TAGS, MARKDOWN, MDX), (text) => {
        const { markdown, markup, scripts } = mdxToMarkdown(text);
        const words = (each) => blanked(blanked(each, markup), scripts).replace(/\s/g, ' ');
        expect(words(markdown)).toBe(words(text));
      }),
    ),
  TIME_LIMIT,
);

test(
  'an MDX comment hides whatever it holds',
  () =>
    check(
      fc.property(soup(TAGS, MARKDOWN, MDX), (text) => {
        const facts = factsOf('notes.mdx', `{/* ${text.replaceAll('*/', '')} */}\n\n### FR-1: Heat\n`);
        expect([facts.definitions.map((each) => each.id), facts.tags, facts.hyperlinks]).toEqual([
          ['FR-1'],
          [],
          undefined,
        ]);
      }),
    ),
  TIME_LIMIT,
);

test('an indented block after a block quote is one block', () => {
  expect(factsOf('docs/REQ/REQ-01_a.md', '> a\nb\n---\n    c\n    d').outline.fences).toHaveLength(1);
});
