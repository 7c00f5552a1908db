import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { today } from '../../src/model/words.js';
import { fixture, project, REPOSITORY } from '../helpers/project.js';
import { layered, REQ as PLAIN_REQ } from '../helpers/samples.js';

const BRD = 'docs/01_BRD/BRD-01_parcel_lockers/BRD-01_parcel_lockers.md';
const REQ = 'docs/07_REQ/REQ-01_pickup_codes/REQ-01_pickup_codes.md';
const TASKS = 'docs/11_TASKS/TASKS-01_pickup_codes/TASKS-01_pickup_codes.md';
const PLAN = 'docs/12_IPLAN/IPLAN-01_pickup_codes.md';
const TEMPLATES_DOC = fs.readFileSync(`${REPOSITORY}/docs/templates.md`, 'utf8');

const found = (p) => p.lint().findings.map(({ rule, code }) => `${rule} ${code ?? ''}`.trim());

test("explain knows each of the framework's checks", async () => {
  const series = (prefix, count, width) =>
    Array.from({ length: count }, (_, index) => prefix + String(index + 1).padStart(width, '0'));
  const all = [
    series('REQ-CHECK-', 20, 1),
    series('IPLAN-CHECK-', 12, 1),
    series('REQ-E', 17, 3),
    series('REQ-W', 7, 3),
    series('REQ-I', 3, 3),
  ];
  const p = project();
  for (const code of [...all.flat(), 'REV-L002', 'REV-L010', 'REV-L011', 'REV-L012'])
    expect((await p.run('explain', code)).code, code).toBe(0);
  expect((await p.run('explain', 'req-w006')).out).toContain(
    'No rule checks this. Whether advice is useful takes a reader.',
  );
});

test.each([
  [REQ, 'document_type: req', 'document_type: spec', ['front-matter REQ-E003']],
  [REQ, '[service]', 'service', ['front-matter REQ-E004']],
  [REQ, '[req,', '[req, req-001,', ['front-matter REQ-E005']],
  [REQ, '# REQ-01:', '# REQ-02:', ['single-title REQ-CHECK-12']],
  [REQ, '5. Error Handling', '5. Sad paths', ['required-section REQ-E012', 'readiness-score REQ-CHECK-9']],
  [REQ, '## 8. Testing', '## 9. Testing', ['section-numbering REQ-E008']],
  [REQ, '2026-03-02', '2026-03-02T09:30:00+01:00', []],
  [REQ, '2026-03-02', '2026-02-30', ['document-control REQ-CHECK-6']],
  [REQ, '2026-03-02', 'YYYY-MM-DD', ['approved-placeholder REV-P003']],
  [REQ, 'High (P2)', 'High', ['document-control REQ-CHECK-7']],
  [REQ, 'BRD-01 section 1', 'the brief', ['document-control REQ-CHECK-8']],
  [REQ, '| Functional ', '| ', ['document-control REQ-E009']],
  [
    REQ,
    '| **Author**',
    '| IMPL-Ready Score | 60% |\n| **Author**',
    ['readiness-score REQ-CHECK-9', 'readiness-score REQ-W001'],
  ],
  [
    REQ,
    '| **Author**',
    '| Template Version | 3.0 |\n| **Author**',
    ['required-section REQ-E011', 'readiness-score REQ-CHECK-19', 'readiness-score REQ-CHECK-9'],
  ],
  [REQ, '| REQ.01.06.15 | Blocking one locker leaves the others alone  |\n', '', ['acceptance-criteria REQ-W002']],
  [REQ, '```ts\ninterface PickupCodes {', '```ts\nconst codes = {', ['requirement-content REQ-E015']],
  [
    REQ,
    '```ts\ninterface PickupCodes {',
    '```python\nclass Codes(Protocol):\n  def issue(self, now):',
    ['requirement-content REQ-I003'],
  ],
  [REQ, 'system SHALL block', 'system blocks', ['modal-language']],
  [REQ, '@threshold: BRD.01.code.max_attempts', '3 tries, over TLS 1.3 with AES-256', []],
  [REQ, 'Wrong codes allowed: @threshold: BRD.01.code.max_attempts', 'max_retries: 3', ['magic-number']],
  [REQ, 'code.lifetime', 'code.lifetme', ['unknown-threshold']],
  [REQ, 'perf.unlock.p95', 'perf.unlock (p95)', []],
  [REQ, 'Unit tests', 'Date format: YYYY-MM-DD\n\nWrite `[TBD]` or [Name](#context) in unit tests', []],
  [TASKS, 'now: number): Outcome', 'now: number)', ['incomplete-contract REV-C001']],
  [
    TASKS,
    'interface Keypad',
    'class KeypadError extends Error {}\nenum DoorState { Open }\ninterface Keypad',
    ['incomplete-contract REV-C002', 'incomplete-contract REV-C003'],
  ],
  [
    TASKS,
    '## Contracts',
    '```\nsrc/\n├── a.ts\n└── b/\n    └── c.ts\n```\n\n```\n+---+---+\n| a | b |\n+---+---+\n```\n\n## Contracts',
    [],
  ],
  [TASKS, '## Contracts', '┌──┐\n│ a│\n└──┘\n\n## Contracts', ['text-diagram']],
  [PLAN, '**Rollback**:', '**Afterwards**:', ['plan-safety IPLAN-CHECK-9']],
  [PLAN, 'touch src', "cat > a.ts <<'EOF'\nimport '../b'; if (\nEOF\ntouch src", []],
  [PLAN, 'touch src', 'echo $(if) && touch src', ['shell-syntax']],
  [PLAN, 'touch src', 'cd .. && touch src', ['plan-content IPLAN-CHECK-10']],
  [PLAN, '## 2. Prerequisites', '## 2. Before', ['required-section IPLAN-CHECK-4']],
])('%s: %j as %j', (file, from, to, expected) =>
  expect(found(fixture('lockers').edit(file, from, to))).toEqual(expected),
);

test('a document of the wrong shape gets a few findings, not fifty', () => {
  const p = layered().append(PLAIN_REQ, '\nOwner: [TBD]\n'.repeat(50));
  expect(p.lint({ preset: 'all', paths: [PLAIN_REQ] }).findings.map(({ rule }) => rule)).toEqual([
    'front-matter',
    'required-section',
    ...Array(5).fill('placeholder'),
  ]);
});

test('a document that lists no thresholds is one finding', () => {
  const p = fixture('lockers');
  expect(p.write(BRD, p.read(BRD).replace(/## Thresholds[^]*/, '')).lint().findings).toMatchObject([
    { message: expect.stringContaining('BRD-01 lists no thresholds, and this file cites 3 keys') },
  ]);
});

test("today's date is a guess", async () => {
  const p = fixture('lockers').edit(REQ, '2026-03-02', 'YYYY-MM-DD');
  expect([(await p.run('--fix')).code, (await p.run('--fix', '--unsafe-fixes')).code]).toEqual([1, 0]);
  expect(p.read(REQ)).toContain(today());
});

test("the docs' own template is enforced, and `new` meets it", async () => {
  const p = layered().write('trace-lint.config.json', /```json\n([^]*?)```/.exec(TEMPLATES_DOC)[1]);
  await p.run('new', 'REQ', 'Glaze', '--from', 'BRD.01.01.01');
  const errors = p.lint({ preset: 'all' }).findings.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ file, message }) => `${file === PLAIN_REQ} ${message}`)).toEqual(
    [/^true .*no front matter/, /^true .*"Document Control"/, /^true .*"Statement"/].map((each) =>
      expect.stringMatching(each),
    ),
  );
});

test.each([
  [{ a: {} }, 'VAL-H001', 'no hash'],
  [{ 'BRD-01_parcel_lockers.md': { hash: `sha256:${'0'.repeat(64)}` } }, null, 'has changed'],
  [{ '../gone.md': { hash: `sha256:${'0'.repeat(64)}` } }, null, 'does not exist'],
  [[], null, 'could not be checked'],
])('the drift cache entry %j', (upstream, code, message) => {
  const file = REQ.replace(/[^/]+$/, '.drift_cache.json');
  const p = fixture('lockers').write(file, JSON.stringify({ upstream_documents: upstream }));
  expect(p.lint().findings).toMatchObject([
    { rule: 'drift-cache', code, file, message: expect.stringContaining(message) },
  ]);
});

describe('diagrams', () => {
  const FOLDER = REQ.replace(/[^/]+$/, 'diagrams');

  test('a new one is sound, and never takes the place of another', async () => {
    const p = fixture('lockers');
    const codes = [];
    for (let run = 0; run < 2; run++)
      codes.push((await p.run('new', 'diagram', 'Door states', '--from', 'REQ-01')).code);
    expect([codes, p.has(`${FOLDER}/REQ-01-diag_door_states.md`), found(p)]).toEqual([[0, 2], true, []]);
  });

  test('--extract moves each block out, and links it', async () => {
    const p = fixture('lockers').append(
      REQ,
      '\n```mermaid\n%% doors\ngraph TB\n  A --> B\n```\n\n- Then:\n\n  ```mermaid\n  sequenceDiagram\n    A->>B: open\n  ```\n',
    );
    await p.run('new', 'diagram', 'Flow', '--from', 'REQ-01', '--extract');
    expect(p.read(`${FOLDER}/REQ-01-diag_flow_2.md`)).toContain('\n```mermaid\nsequenceDiagram\n  A->>B: open\n```\n');
    expect(p.read(REQ)).toMatch(
      /\(diagrams\/REQ-01-diag_flow_1.md\)\n\n- Then:\n\n {2}\*\*Diagram\*\*: \[Flow 2\].*\n$/,
    );
    expect(found(p)).toEqual([]);
  });

  test('a stray one has each of its faults named, if its document claims the template', () => {
    const stray = { 'docs/07_REQ/REQ-01-diag_Flow.md': '# Flow\n\n```mermaid\nflowchrt\n```\n' };
    expect(
      fixture('lockers')
        .add(stray)
        .of('diagram-file')
        .map(({ message }) => message.split('. ').at(-1).split(' ')[0]),
    ).toEqual(['Rename', 'Move', 'Add', 'Add', 'Open']);
    expect(layered().add(stray).problems()).toEqual([]);
  });
});

test('a shell block in a list may hold a here-document, and an error stands on its line', () => {
  const p = project({
    'docs/IPLAN/IPLAN-01_a.md': '1. Do:\n\n   ```sh\n   cat <<EOF\n   a\n   EOF\n   echo )\n   ```\n',
  });
  expect(p.of('shell-syntax', { preset: 'all' })).toMatchObject([{ line: 7 }]);
});
