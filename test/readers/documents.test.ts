import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { definedIds, factsOf, tagIds } from '../helpers/facts.js';
import { REPOSITORY } from '../helpers/project.js';

const BRD = 'docs/BRD/BRD-01_a.md';
const REQ = 'docs/REQ/REQ-01_a.md';

test('both parser sets give identical facts on the layered fixtures', () => {
  const files = fs
    .readdirSync(`${REPOSITORY}/fixtures`, { recursive: true })
    .filter((file) => /^(?:faulty|lockers)\b.*\.(?:md|ts|ya?ml|feature)$/.test(file));
  const found = files.map((file) =>
    factsOf(file.replaceAll('\\', '/'), fs.readFileSync(`${REPOSITORY}/fixtures/${file}`, 'utf8')),
  );
  expect(found.filter((facts) => facts.tags.length + facts.definitions.length > 0)).toHaveLength(files.length);
});

describe('an element is defined by', () => {
  test.each([
    '### BRD.01.01.01: Fire pots',
    '### 😀 6.1 Fire pots (BRD.01.01.01)',
    'BRD.01.01.01 - Fire pots\n---',
    '| ID | Need |\n|---|---|\n| **BRD.01.01.01** | Fire pots |',
    '- BRD.01.01.01: Fire pots',
    '> 1. [x] **BRD.01.01.01** Fire pots',
    'Needs:\n**BRD.01.01.01**: Fire pots',
  ])('%j', (text) => {
    expect(factsOf(BRD, text).definitions).toMatchObject([
      { id: 'BRD.01.01.01', title: 'Fire pots', start: text.indexOf('BRD') },
    ]);
  });

  test.each([
    '```\n### BRD.01.01.01: Example\n```',
    '    - BRD.01.01.01: Example',
    '<!--\n\n### BRD.01.01.01: Dropped\n\n-->',
    'BRD.01.01.01 is below.',
    '| Need | ID |\n|---|---|\n| Pots | BRD.01.01.01 |',
    '- BRD.01.01.01, BRD.01.01.02: both',
    '| ID | Need |\n|---|---|\n| BRD.01.01.01-04 | All |',
    '- BRD.02.01.01: in another document',
    '### Format (BRD.01.01.SS)',
  ])('but not by %j', (text) => expect(definedIds(BRD, text)).toEqual([]));

  test('a comment in a shell block of a plan', () => {
    expect(
      definedIds('docs/IPLAN/IPLAN-01_a.md', '```bash\n# IPLAN.01.19.01: Go\n```\n\n```js\n# IPLAN.01.19.02\n```'),
    ).toEqual(['IPLAN.01.19.01']);
  });

  test('a scenario ID, in a file that is not valid Gherkin', () => {
    const text =
      '## Control\n| a | b |\n@brd:BRD-01 @scenario-id:BDD.01.13.01\nScenario: Heat\n  Given it\n# @scenario-id:BDD.01.13.02\n';
    const { definitions, tags } = factsOf('docs/BDD/BDD-01_a.feature', text);
    expect(definitions).toMatchObject([{ id: 'BDD.01.13.01', title: 'Heat' }]);
    expect(tags).toMatchObject([{ id: 'BRD-01', layer: 'BRD' }]);
  });

  test('an id in YAML, even after an error', () => {
    const { definitions, problems } = factsOf(
      'docs/SPEC/SPEC-01_a.yaml',
      'a:\n  - { id: "SPEC.01.01.01", name: Heat }\n  - id: BRD.01.01.01\nb: "x\nc:\n  - id: SPEC.01.01.02\n',
    );
    expect(definitions.map(({ id }) => id)).toEqual(['SPEC.01.01.01', 'SPEC.01.01.02']);
    expect(problems).toMatchObject([{ kind: 'unreadable' }]);
  });
});

describe('a keyed ID is defined by', () => {
  test.each([
    ['### REQ-001 - Heat', 'REQ-001'],
    ['### Requirement: Heat (REQ-F-HEAT-001)', 'REQ-F-HEAT-001'],
    ['- **NFR-002 (Event-Driven):** It SHALL heat', 'NFR-002'],
    ['**REQ-SLOW-START:** It SHALL start slowly', 'REQ-SLOW-START'],
    ['| ID | Description |\n|---|---|\n| FR-1 | Heat |', 'FR-1'],
    ['### REQ-042: Kiln\n\nA. It SHALL heat.\nB. It SHALL vent.', 'REQ-042 REQ-042-A REQ-042-B'],
    ['### REQ-042: Kiln\n\nA. Gas\nB. Electric', 'REQ-042'],
    ['- BR-001: Limit\n\n```yaml\nF-002: Fee\n```', 'BR-001 F-002'],
    ['- REQ-001: Heat\n- **REQ-002** is late\n- **REQ-003, REQ-004**: both', 'REQ-001'],
    ['| ID | Owner |\n|---|---|\n| FR-1 | Team |', ''],
    ['### C-style casts\n\n### REQ-XXX: Blank', ''],
  ])('%j', (text, ids) => expect(definedIds('docs/a.md', text).join(' ')).toBe(ids));
});

describe('layer tags', () => {
  test.each([
    '@brd: BRD.01.01.01,\nBRD.01.01.02',
    '**@brd:** `BRD.01.01.01`, `BRD.01.01.02`',
    '@brd:\n- BRD.01.01.01 (heat)\n- BRD.01.01.02',
    '| @brd | BRD.01.01.01, BRD.01.01.02 |\n|---|---|',
    '@brd: [BRD.01.01.01](a.md), [BRD.01.01.02](a.md)',
    '```\n@brd:BRD.01.01.01 | @brd:BRD.01.01.02\n```',
    '\n\n---\ntraceability:\n  brd: [BRD.01.01.01, "BRD.01.01.02"]\n---',
    '---\ncustom_fields:\n  cumulative_tags:\n    brd: BRD.01.01.01, BRD.01.01.02\n---',
  ])('%j', (text) => expect(tagIds(REQ, text)).toEqual(['BRD.01.01.01', 'BRD.01.01.02']));

  test.each([
    ['@brd: null', 'null'],
    ['@brd: N/A', 'null'],
    ['---\ntraceability:\n  brd:\n---', 'null'],
    ['@brd:\n\nMore.', 'empty'],
    ['@brd: [TBD]', 'placeholder'],
    ['@brd: BRD.NN.EE.SS', 'placeholder'],
    ['@brd: checkout', 'malformed'],
    ['Use `@brd:` tags, or mail a@brd:1.', undefined],
    ['@depends: None', 'null'],
  ])('%j is %s', (text, flaw) => expect(factsOf(REQ, text).tags[0]?.flaw).toBe(flaw));

  test('dependencies take semicolons and remarks', () => {
    expect(tagIds(REQ, '@depends: REQ-02 (auth, sessions); REQ-03\n@related-adr: ADR-1')).toEqual([
      'REQ-02',
      'REQ-03',
      'ADR-1',
    ]);
  });

  test('in a page that is no document, a tag in code may be an example', () => {
    expect(
      tagIds('README.md', 'Write `// Implements: REQ-042` or `@brd: BRD.01.01.01`.\n\n**Implements**: `REQ-001`'),
    ).toEqual(['REQ-001']);
  });
});

test.each([
  ['### REQ-001: Heat [CANCELLED]', true],
  ['### REQ-001: Heat\n\n**Status**: Superseded by REQ-002', true],
  ['- ~~**REQ-001**: Heat~~', true],
  ['| ID | Requirement | Status |\n|---|---|---|\n| REQ-001 | Heat | Deprecated |', true],
  ['### REQ-001: Refund cancelled orders\n\nStatus: active\n\nStatus: cancelled is stored.', undefined],
  ['### REQ-001: Orders\n\n```yaml\nstatus: cancelled\n```', undefined],
])('retired: %j', (text, retired) => expect(factsOf('docs/a.md', text).definitions[0].retired).toBe(retired));

// Validates: REQ.82.27.06
test('front matter is never evaluated, and an error in it is found every time', () => {
  expect(factsOf(BRD, '---js\n{ a: (globalThis.evaluated = true) }\n---\n').problems).toHaveLength(1);
  expect(globalThis.evaluated).toBeUndefined();
  for (let run = 0; run < 2; run++)
    expect(factsOf(BRD, '---\na: [\n---\n').problems).toMatchObject([{ kind: 'front-matter' }]);
  expect(factsOf(BRD, '---\n\nA rule, then prose.\n\n---\n').problems).toBeUndefined();
});
