import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test, vi } from 'vitest';
import { DIAGRAM_STARTERS } from '../../src/editing/layered/diagram-starters.js';
import { mermaidFault } from '../../src/formats/mermaid/index.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';

const { window } = new JSDOM('');
vi.stubGlobal('window', window).stubGlobal('document', window.document);
const { default: mermaid } = await import('mermaid');

const isDrawn = async (code) => (await mermaid.parse(code, { suppressErrors: true })) !== false;

test.each([
  ['flowchart TB\n  a[Pay (card)] --> b', 'round brackets'],
  ['flowchart TB\n  a[items[0] first] --> b', 'square brackets'],
  ['flowchart TB\n  a[GET {id} now] --> b', 'braces'],
  ['flowchart TB\n  a -->|get {id}| b', 'braces'],
  ['flowchart TB\n  a[One | two] --> b', 'a bar'],
  ['flowchart TB\n  a[@shop/pay] --> b', 'an @'],
  ['flowchart TB\n  a[/api/pay] --> b', 'a slash'],
  ['flowchart TB\n  a[Pay --> b', 'not closed'],
  ['flowchart TB\n  a --> class', 'a keyword'],
  ['---\ntitle: Pay (card)\n---\n%% A note\ngraph LR\n  a -->|yes| end', 'a keyword'],
  ['sequenceDiagram\n  A=>B: Hello', 'needs an arrow'],
  ['sequenceDiagram\n  A->>B: Hello; goodbye', 'semicolon'],
  ['sequenceDiagram\n  loop Daily\n  A->>B: Hello', 'not closed'],
])('Mermaid refuses %j, and so do we', async (code, words) => {
  expect(await isDrawn(code)).toBe(false);
  expect(mermaidFault(code).message).toContain(words);
});

test.each([
  ...Object.values(DIAGRAM_STARTERS),
  'graph TD; a-->b; b-->c',
  'flowchart TB\n  a -- pay (card) --> b\n  style a fill:#fff\n  click a call pay(1)',
  'flowchart TB\n  a@{ shape: cloud, label: "Pay (card)" } --> b>Flag] --> c{{Six}}',
  'sequenceDiagram\n  A->>B: One#59; two;\n  B->>A: Yes; A->>B: No',
  'flowchart TB\n  a -->|"yes"| b',
  'flowchart TB\n  a[/Input/] --> b((Round)) --> c[(Store)] --> d([Stadium]) --> e[[Call]]',
  'sequenceDiagram\n  A-)B: Hello\n  B--xA: No\n  A<<->>B: Both',
])('Mermaid draws %j, and we pass it', async (code) => {
  expect([await isDrawn(code), mermaidFault(code)]).toEqual([true, undefined]);
});

const pieces = (...lists) => fc.constantFrom(...lists.flat());
const joined = (part, maxLength, gap = '') =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(gap));

const SHAPES = [
  '%',
  '[%]',
  '(%)',
  '{%}',
  '([%])',
  '[[%]]',
  '[(%)]',
  '((%))',
  '(((%)))',
  '{{%}}',
  '>%]',
  '[/%/]',
  '[\\%/]',
];
const ARROWS = [
  '-->',
  '---',
  '-.->',
  '==>',
  '~~~',
  '<-->',
  '--o',
  '-->|%|',
  '-- % -->',
  '-. % .->',
  '== % ==>',
  '&',
  'e@-->',
];
const OTHER_LINES = [
  '%% %',
  'subgraph s [%]\nend',
  'subgraph %\nend',
  'style a fill:#fff',
  'click a "%"',
  'accTitle: %',
];
const words = joined(
  pieces(Array(12).fill('pay'), Array(4).fill(' '), [...'()[]{}|/\\@;#:-<>%\n'], ['<br/>', '#35;']),
  4,
);
const labels = fc.oneof(
  words,
  words.map((text) => `"${text}"`),
  words.map((text) => `"\`${text}\`"`),
);
const filled = (forms) =>
  fc.tuple(pieces(forms), labels).map(([form, text]) => form.replace(/%(?!%)(?<!%%)/, () => text));
const nodes = fc
  .tuple(pieces(Array(9).fill('a'), ['class', 'end', 'ends', 'b-c']), filled(SHAPES))
  .map((parts) => parts.join(''));
const edges = fc
  .tuple(nodes, filled(ARROWS), nodes, pieces([' ', '']))
  .map(([from, arrow, to, gap]) => [from, arrow, to].join(gap));
const flowcharts = joined(fc.oneof(nodes, edges, filled(OTHER_LINES)), 2, '\n').map((body) => `graph TB\n${body}`);

const STATEMENTS = [
  [
    'A->>B: %',
    'A-->>+B: %',
    'A-)B: %',
    'A-xB: %',
    'A-|/B: %',
    'A=>B: %',
    'Note over A: %',
    'participant A as %',
    'title %',
  ],
  [
    'loop %',
    'alt %\nelse %\nend',
    'opt %\nend',
    'end',
    'END',
    '%% %',
    '# %',
    'autonumber',
    'rect rgb(0,0,0)\nend',
    '%',
  ],
].flat();
const sequences = joined(filled(STATEMENTS), 3, '\n').map((body) => `sequenceDiagram\n${body}`);

test.each([
  ['flowchart', flowcharts],
  ['sequence diagram', sequences],
])(
  'a %s in which we find a fault is one that Mermaid refuses',
  (_, diagrams) =>
    check(
      fc.asyncProperty(diagrams, async (code) => {
        if (mermaidFault(code)) expect(await isDrawn(code)).toBe(false);
      }),
    ),
  TIME_LIMIT,
);
