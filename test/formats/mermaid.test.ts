import { JSDOM } from 'jsdom';
import { expect, test, vi } from 'vitest';
import { DIAGRAM_STARTERS } from '../../src/editing/layered/diagram-starters.js';
import { mermaidFault } from '../../src/formats/mermaid.js';

const { window } = new JSDOM('');
vi.stubGlobal('window', window).stubGlobal('document', window.document);
const { default: mermaid } = await import('mermaid');

const isDrawn = async (code) => (await mermaid.parse(code, { suppressErrors: true })) !== false;

test.each([
  'flowchart TB\n  a[Pay (card)] --> b',
  'flowchart TB\n  a[items[0] first] --> b',
  'flowchart TB\n  a[GET {id} now] --> b',
  'flowchart TB\n  a -->|get {id}| b',
  'flowchart TB\n  a[/api/pay] --> b',
  'flowchart TB\n  a[Pay --> b',
  'sequenceDiagram\n  A=>B: Hello',
  'sequenceDiagram\n  loop Daily\n  A->>B: Hello',
])('Mermaid refuses %j, and so do we', async (code) => {
  expect([await isDrawn(code), mermaidFault(code) !== undefined]).toEqual([false, true]);
});

test.each([
  ...Object.values(DIAGRAM_STARTERS),
  'graph TD; a-->b; b-->c',
  'flowchart TB\n  a -->|"yes"| b',
  'flowchart TB\n  a[/Input/] --> b((Round)) --> c[(Store)] --> d([Stadium]) --> e[[Call]]',
  'sequenceDiagram\n  A-)B: Hello\n  B--xA: No\n  A<<->>B: Both',
])('Mermaid draws %j, and we pass it', async (code) => {
  expect([await isDrawn(code), mermaidFault(code)]).toEqual([true, undefined]);
});
