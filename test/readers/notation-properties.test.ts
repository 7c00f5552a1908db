import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { surveyDocuments } from '../../src/conventions/doorstop/survey.js';
import { roleOf } from '../../src/conventions/roles.js';
import { buildScheme } from '../../src/conventions/scheme.js';
import { decode } from '../../src/files/encoding.js';
import { LIMITS } from '../../src/model/limits.js';
import { readFile } from '../../src/readers/read-file.js';
import { example, findings, statuses } from '../conventions/notation.js';
import { REPOSITORY } from '../helpers/project.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';

const scheme = buildScheme();
const exampleText = (name, path) => fs.readFileSync(`${REPOSITORY}/fixtures/notations/${name}/${path}`, 'utf8');

/** A Doorstop item is one only by the settings beside it. */
function roleAt(path) {
  const settings = path.replace(/[^/]*$/, '.doorstop.yml');
  if (!path.startsWith('reqs/')) return roleOf(path, scheme);
  return surveyDocuments([settings, path], () => exampleText('doorstop', settings)).get(path);
}

const read = (path, text, parser = 'native') =>
  readFile({ scheme, parser, allOutlines: true, symbols: 'all', path, text, isTest: false }, roleAt(path));

const JUNK = [
  '\n',
  '\n',
  '\n\n',
  '\r\n',
  ' ',
  '   ',
  '\t',
  'word',
  'é',
  // The parsers disagree on whether emphasis can close just before an emoji.
  ' 😀 ',
  '\u00a0',
  ':',
  '.',
  ',',
  '-',
  '1',
  '[',
  ']',
  '(',
  ')',
];
const MARKDOWN = [
  '# ',
  '\n## ',
  '\n- ',
  '\n1. ',
  '\n> ',
  '**',
  '`',
  '\n```\n',
  '|',
  '\n|---|\n',
  '<!--',
  '-->',
  '\n---\n',
];
const YAML = ['\n- ', '\n  - ', '\n    ', '"', "'", '|\n', '&a ', '*a', '{', '}', '#', '\n---\n', 'null', '? ', ': '];
const COMMENTS = ['\n// ', '/* ', ' */', '`', '"'];
const OFT = [
  '\n`req~a~1`\n',
  'dsn~b',
  '~',
  '~2',
  '\nNeeds: ',
  'impl',
  '\nCovers:\n',
  '\n- req~a~1',
  'arch --> dsn : req~a~1',
  '\nStatus: rejected',
];
const NEEDS = ['\n:id: ', '\n   :id: ', 'REQ_A_1', '\n   :links: ', ':need:`', ':np:`(a)', '`', '[[', ']]', '"', '{{'];
const DOORSTOP = ['\nlinks:', '\nref: ', '\nreferences:', 'path: ', '\ntext: ', '\nactive: false', 'SYS001', ...YAML];
const ENTRIES = [
  '\nrequirements:',
  '\ncases:',
  'id: ',
  'KLN_0001',
  'kiln:',
  'title: ',
  'parent: ',
  'requirement_ids: ',
  '\n  urn: a',
  ...YAML,
];

/** The example to mutate, pieces of the syntax, and a sound item with its ID where one may follow any text. */
const READERS = [
  ['openfasttrace', 'docs/design.md', [...OFT, ...MARKDOWN], '`req~last~1`', 'req~last~1'],
  ['openfasttrace', 'docs/design.rst', [...OFT, '\n====\n'], '`req~last~1`', 'req~last~1', 'docs/design.md'],
  [
    'openfasttrace',
    'src/kiln.ts',
    ['[impl->', '[dsn~a~1->', '[dsn~~1->', 'req~a~1', '~', '>>impl', ...COMMENTS],
    '// [impl->req~last~1]',
    'req~last~1',
  ],
  [
    'tracey',
    'docs/spec.md',
    ['\nr[', '\n\nr[a.b]', '\n> r[', 'a.b', '+2', ' status=draft', ...MARKDOWN],
    'r[kiln.last]\nLast.',
    'kiln.last',
  ],
  [
    'tracey',
    'src/kiln.ts',
    ['r[', ' r[impl ', 'verify ', 'a.b', '+2', '@tracey:ignore-next-line', ...COMMENTS],
    '// r[impl kiln.last]',
    'kiln.last',
  ],
  [
    'strictdoc',
    'docs/software.sdoc',
    [
      '\n[REQUIREMENT]\n',
      '\n[[SECTION]]\n',
      '\n[/SECTION]\n',
      '\n[GRAMMAR]\n',
      '\nUID: ',
      'A-1',
      '\nSTATEMENT: >>>\n',
      '\n<<<\n',
      '\n- TYPE: Parent',
      '\n- TYPE: File',
      '\n  VALUE: ',
      '[LINK: ',
      '\n[ANCHOR: a]\n',
    ],
    '[REQUIREMENT]\nUID: LAST-1',
    'LAST-1',
  ],
  [
    'strictdoc',
    'docs/software.md',
    ['\n**UID**: ', 'A-1', '\n**Relations**: ', '\n**Statement**: ', ' \\', ...MARKDOWN],
    '## Last\n\n**UID**: LAST-1',
    'LAST-1',
    'docs/software.sdoc',
  ],
  [
    'strictdoc',
    'src/kiln.ts',
    ['@relation(', '@relation{', 'A-1', 'scope=file', 'scope=range_end', '}', ...COMMENTS],
    '// @relation(LAST-1, scope=file)',
    'LAST-1',
  ],
  [
    'sphinx-needs',
    'docs/requirements.rst',
    ['\n.. req:: ', '\n   .. spec:: ', '\n.. code:: ', '\n..', '::\n', ...NEEDS],
    '.. req:: Last\n   :id: LAST_1',
    'LAST_1',
  ],
  [
    'sphinx-needs',
    'docs/cooling.md',
    ['\n```{req} ', '\n:::{spec} ', '\n:::\n', '\n```{eval-rst}\n', '\n.. req:: ', ...NEEDS, ...MARKDOWN],
    '```{req} Last\n:id: LAST_1\n```',
    'LAST_1',
  ],
  ['doorstop', 'reqs/sys/SYS001.yml', DOORSTOP, '', 'SYS001'],
  ['doorstop', 'reqs/sdd/SDD001.md', [...DOORSTOP, ...MARKDOWN], '', 'SDD001'],
  ['reqstool', 'docs/requirements.yml', ENTRIES],
  ['reqstool', 'docs/software_verification_cases.yml', ENTRIES],
  ['reqstool', 'src/main/java/Kiln.java', ['@Requirements(', '@SVCs(', '{', '}', '"KLN_0001"', '"kiln:', ...COMMENTS]],
  ['yaml-list', 'docs/requirements.yaml', ['\nKLN_0002: ', ...ENTRIES]],
  ...['openspec/specs/firing/spec.md', 'openspec/changes/slower-ramp/specs/firing/spec.md'].map((path) => [
    'openspec',
    path,
    [
      '\n### Requirement: ',
      '\n#### Scenario: ',
      'FR-A-01',
      '[PX-A-001]',
      '\n## REMOVED Requirements\n',
      '\n- TO: `### Requirement: ',
      ...MARKDOWN,
    ],
    '### Requirement: Last',
    'last',
  ]),
  [
    'openspec',
    'src/kiln.ts',
    ['Implements: ', '@spec ', 'a/', 'b-c', 'Requirement: ', 'openspec/specs/a/spec.md#requirement-', ...COMMENTS],
    '// Implements: firing/last',
    'last',
  ],
  [
    'gsd',
    '.planning/REQUIREMENTS.md',
    ['\n## v1', '\n## v2', '\n## Traceability', '\n- [ ] **', 'HEAT-01', ...MARKDOWN],
    '## More\n\n- [ ] **LAST-01**: Last',
    'LAST-01',
  ],
  [
    'bmad',
    '_bmad-output/implementation-artifacts/1-1-heat-ramp.md',
    ['\n## Acceptance Criteria\n', '\n**AC1', 'AC #2', 'AC-03', ...MARKDOWN],
  ],
  ['bmad', 'src/kiln.ts', ['Story 1.2', 'AC #2', 'AC1', '[P1-AC4-002]', "test('", "', f);", ...COMMENTS]],
  ['file-each', 'docs/requirements/REQ-KILN-001.md', ['FR-01', 'REQ-KILN-001', ...MARKDOWN], '## FR-09: Last', 'FR-09'],
  [
    'spec-checklist',
    'docs/specs/kiln-specs.md',
    ['\n- [D] ', '\n  - [x] ', 'KILN-A-001', ...MARKDOWN],
    '# More\n\n- [D] **KILN-LAST-001**: Last',
    'KILN-LAST-001',
  ],
  [
    'kiro',
    '.kiro/specs/firing/requirements.md',
    ['\n### 2.1 ', '\n#### 2.1.1 ', '\n## 3. ', 'Acceptance Criteria', ...MARKDOWN],
  ],
  [
    'spec-kit',
    'specs/001-firing/spec.md',
    ['\n### User Story 1', 'User Story ', 'FR-001', ...MARKDOWN],
    '### User Story 9 - Last',
    'US9',
  ],
];

const soup = (pieces) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...pieces), weight: 12 },
        { arbitrary: fc.constantFrom(...JUNK), weight: 7 },
        fc.string({ unit: 'grapheme', maxLength: 3 }),
      ),
      { maxLength: 30, size: 'max' },
    )
    .map((parts) => parts.join(''));

/** The example with a stretch replaced, and perhaps cut short. */
function mutated(text, pieces) {
  const offset = fc.nat(text.length);
  return fc
    .tuple(offset, fc.nat(20), soup(pieces), fc.option(offset, { freq: 2, nil: undefined }))
    .map(([at, dropped, added, end]) => (text.slice(0, at) + added + text.slice(at + dropped)).slice(0, end));
}

const asRead = (text) => decode(Buffer.from(text));

function spansIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const own = [
    [value.start, value.end],
    [value.from, value.to],
  ].filter(([start]) => typeof start === 'number');
  return [...own, ...Object.values(value).flatMap(spansIn)];
}

/** What may take in all that follows it: a fence, a comment, raw HTML or a string. */
const OPENS_BLOCK = { md: /```|~~~|:::|</, ts: /\/\*|[`"']/ };

describe.each(READERS)('%s in %s', (name, path, pieces, sound, id, source = path) => {
  const original = exampleText(name, source);
  const texts = fc.oneof(soup(pieces), mutated(original, pieces)).map(asRead);
  const holds = (title, ...property) => test(title, () => check(fc.property(...property), 5_000), TIME_LIMIT);

  holds('any text is read, into facts that lie inside it and survive JSON', texts, (text) => {
    const facts = read(path, text);
    expect(JSON.stringify(facts.problems ?? [])).not.toContain('could not be read');
    expect(spansIn(facts).filter(([start, end]) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
    expect(facts.definitions.filter(({ from, start, end, to }) => start < from || end > to)).toEqual([]);
    expect(JSON.parse(JSON.stringify(facts))).toEqual(facts);
  });

  if (/\.(?:md|ts)$/.test(path))
    holds('both parser sets find the same items, tags and flaws', texts, (text) => {
      const [native, reference] = ['native', 'reference'].map((parser) => {
        const { definitions, tags, flaws } = read(path, text, parser);
        // Each parser recovers from broken code in its own way, so a tag's symbol may differ.
        return { definitions, tags: tags.map(({ symbol, ...tag }) => tag), flaws };
      });
      expect(native).toEqual(reference);
    });

  if (sound === undefined) return;
  const opensBlock = OPENS_BLOCK[path.replace(/.*\./, '')] ?? /(?!)/;
  const junk = soup(pieces.filter((piece) => !opensBlock.test(piece))).filter((text) => !opensBlock.test(text));
  holds('a sound item after junk is read', junk, (text) => {
    const { definitions, tags } = read(path, asRead(`${text}\n\n${sound}\n`));
    expect((path.endsWith('.ts') ? tags : definitions).map((each) => each.id)).toContain(id);
  });
});

test.each([
  ['docs/door.rst', '.. req:: Lock\n:id: REQ_DOOR_1\n'],
  ['docs/requirements/REQ-KILN-001.md', '**FR-01\n# '],
])('in %s, the extents of %j hold their IDs', (path, text) => {
  expect(read(path, text).definitions.filter(({ end, to }) => end > to)).toEqual([]);
});

const lines = (length, line) => Array.from({ length }, (_, index) => line(index)).join('');
const N = 100_000;
const OVERSIZED = 'a'.repeat(LIMITS.fileBytes);
const OVERSIZED_YAML = `# ${'a'.repeat(LIMITS.yamlBytes)}\n`;
const DEEP_YAML = `a: ${'['.repeat(N)}`;
const ALIASES = `a0: &a0 [x]\n${lines(60, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}`;
const URN = 'metadata:\n  urn: door\n';
const ENTRY = 'requirements:\n  - id: KLN_0009\n    title: Lock\n';

describe('past a limit, a file is unreadable and the rest is checked', () => {
  test.each([
    ['strictdoc', 'its size', 'docs/door.sdoc', `[TEXT]\nTITLE: ${OVERSIZED}`],
    ['sphinx-needs', 'its size', 'docs/door.rst', `.. req:: ${OVERSIZED}`],
    ['openfasttrace', 'its size', 'docs/door.md', `\`req~door~1\`\n${OVERSIZED}`],
    ['tracey', 'deep quotes', 'docs/door.md', `r[kiln.door status=deprecated]\nLock.\n\n${'>'.repeat(N)} a`],
    ['openspec', 'deep lists', 'openspec/specs/door/spec.md', `${'- '.repeat(N)}a`],
    ['gsd', 'deep lists', '.planning/v2-REQUIREMENTS.md', `${'- '.repeat(N)}DOOR-01`],
    ['bmad', 'deep lists', '_bmad-output/planning-artifacts/prd/door.md', `${'- '.repeat(N)}FR3`],
    ...Object.entries({ 'its size': OVERSIZED_YAML, 'deep lists': DEEP_YAML, aliases: ALIASES }).flatMap(
      ([cause, text]) => [
        ['doorstop', cause, 'reqs/sys/SYS002.yml', text],
        ['reqstool', cause, 'door/requirements.yml', URN + text],
        ['yaml-list', cause, 'reqs/door.yml', ENTRY + text],
      ],
    ),
  ])('%s, by %s', async (name, _, file, text) => {
    const p = example(name);
    const before = await statuses(p);
    expect(findings(p.write(file, text), /^not-/)).toEqual([
      expect.stringContaining(`error unreadable-file ${file.replace(/.*\//, '')}`),
    ]);
    expect(await statuses(p)).toMatchObject(before);
  });
});

/** For each notation: a file, a sound item that needs coverage, and its ID. */
const LAST = {
  openfasttrace: ['docs/door.md', '`req~last~1`\nNeeds: impl\n', 'req~last~1'],
  tracey: ['docs/door.md', 'r[kiln.last]\nLast.\n', 'kiln.last'],
  strictdoc: ['docs/door.sdoc', '[REQUIREMENT]\nUID: LAST-1\n', 'LAST-1'],
  'sphinx-needs': ['docs/door.rst', '.. req:: Last\n   :id: LAST_1\n', 'LAST_1'],
  doorstop: ['reqs/sys/SYS002.yml', 'text: Last\n', 'SYS002'],
  reqstool: ['door/requirements.yml', `  - id: KLN_0009\n${URN}`, 'KLN_0009'],
  'yaml-list': ['reqs/door.yml', ENTRY, 'KLN_0009'],
  openspec: ['openspec/specs/door/spec.md', '### Requirement: Last\n', 'door/last'],
};

async function expectReadAfter(name, text, malformed) {
  const [file, sound, id] = LAST[name];
  const p = example(name).write(file, `${text}\n\n${sound}`);
  expect(findings(p, /^not-/).map((each) => each.split(' ')[1])).toEqual(Array(malformed).fill('malformed-item'));
  expect((await statuses(p))[id]).toBe('uncovered');
}

describe('below the limits, the last item is read', () => {
  const LONG = 'word '.repeat(2 * N);

  test.each([
    ['openfasttrace', `\`req~long~1\`\n${LONG}`],
    ['tracey', `r[kiln.long] ${LONG}`],
    ['strictdoc', `[REQUIREMENT]\nUID: LONG-1\nTITLE: ${LONG}`],
    ['sphinx-needs', `.. req:: ${LONG}\n   :id: LONG_1\n   :author: ${LONG}`],
    ['doorstop', `header: ${LONG}`],
    ['reqstool', `requirements:\n  - id: KLN_0008\n    title: ${LONG}`],
    ['yaml-list', `title: ${LONG}`],
    ['openspec', `### Requirement: Long\n\n${LONG}`],
  ])('%s, after a line of a megabyte', (name, text) => expectReadAfter(name, text, 0));

  test.each([
    ['strictdoc', '[[SECTION]]\nTITLE: Deeper\n\n'.repeat(10_000)],
    ['sphinx-needs', lines(1_000, (n) => `${' '.repeat(n)}.. only:: html\n\n`)],
  ])('%s, after deep nesting', (name, text) => expectReadAfter(name, text, 0));

  test.each([
    ['openfasttrace', '', '`req~door`\n\n'],
    ['tracey', '', 'r[kiln..door]\n\n'],
    ['strictdoc', '', '[TEXT]\nSTATEMENT: >>>\n\n'],
    ['sphinx-needs', '', '.. req:: Lock\n   :id: A B\n\n'],
    ['doorstop', 'links:\n', '- no uid\n'],
    ['reqstool', 'requirements:\n', '  - title: Lock\n'],
    ['openspec', '', '### Requirement:\n\n'],
  ])('%s, after 5,000 malformed items, of which the first are reported', (name, opening, item) =>
    expectReadAfter(name, opening + item.repeat(5_000), LIMITS.flawsPerFile),
  );

  test('a chain of 10,000 items is covered from its end', async () => {
    const parentOf = (n) => (n === 0 ? 'KLN-1' : `STEP-${n - 1}`);
    const chain = lines(
      10_000,
      (n) => `[REQUIREMENT]\nUID: STEP-${n}\nRELATIONS:\n- TYPE: Child\n  VALUE: ${parentOf(n)}\n\n`,
    );
    const p = example('strictdoc').write('docs/steps.sdoc', chain);
    expect([findings(p), (await p.json('show', 'STEP-9999')).status]).toEqual([[], 'covered']);
  });
});
