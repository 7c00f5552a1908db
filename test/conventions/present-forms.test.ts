// Forms that the tools' templates and grammars allow.
import { expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { findings, statuses } from './notation.js';

const code = (tag) => ({ 'src/a.ts': `// ${tag}\nexport function a() {}\n` });
const named = (...names) =>
  `## Requirements\n\n${names.map((name) => `### Requirement: ${name}\n\nIt SHALL work.\n\n`).join('')}`;
const story = (count) =>
  `# Story\n\n## Acceptance Criteria\n\n${'1. It works.\n2. It stops.\n'
    .split(/(?<=\n)/)
    .slice(0, count)
    .join('')}`;
const FR = '# Feature\n\n## Requirements\n\n- **FR-001**: It MUST work.\n';
const DOOR = { 'openspec/specs/door/spec.md': named('Door lock', 'Door bell') };
const STORIES = '_bmad-output/implementation-artifacts';

/** The requirements, with a `+` after each that something cites. */
async function cited(files) {
  const p = project(files);
  expect(p.problems(COVERAGE)).toEqual([]);
  return Object.entries(await statuses(p))
    .map(([id, status]) => (status === 'uncovered' ? id : `${id}+`))
    .join(' ');
}

test.each([
  [{ ...DOOR, 'a.test.ts': "describe('door/Door Lock', () => {});\n" }, 'door/door-lock+ door/door-bell'],
  [{ ...DOOR, ...code('Implements: door/Door lock') }, 'door/door-lock+ door/door-bell'],
  [{ ...DOOR, ...code('Implements: "Door lock", "Door bell"') }, 'door/door-lock+ door/door-bell+'],
  [{ ...DOOR, ...code('See openspec/specs/door/spec.md — "Door bell"') }, 'door/door-lock door/door-bell+'],
  [
    { ...DOOR, 'docs/srs.md': FR, ...code('Implements: door/door-lock, FR-001, door/door-bell') },
    'FR-001+ door/door-lock+ door/door-bell+',
  ],
  [
    {
      ...DOOR,
      'openspec/changes/a/specs/door/spec.md': `${named('Door lock').replace('## ', '## MODIFIED ')}#### Scenario: Hot door\n`,
      'a.test.ts': "it('Scenario: Hot door', () => {});\n",
    },
    'door/door-lock+ door/door-bell',
  ],
  [
    {
      ...DOOR,
      'openspec/changes/a/specs/door/spec.md': `${named('Bolt').replace('## ', '## MODIFIED ')}## RENAMED Requirements\n\n- FROM: \`### Requirement: Door lock\`\n- TO: \`### Requirement: Bolt\`\n`,
    },
    'door/door-lock door/door-bell',
  ],
  [
    { 'openspec/specs/templates/spec.md': named('C# client', 'C++ client') },
    'templates/c-sharp-client templates/c-plus-plus-client',
  ],
  [
    {
      'specs/001-a/spec.md': FR,
      'specs/20310320-091500-2fa/spec.md': FR,
      ...code('Spec: 20310320-091500-2fa\n// Implements: FR-001'),
    },
    '001-a/FR-001 20310320-091500-2fa/FR-001+',
  ],
  [
    {
      'specs/001-a/spec.md': FR.replace('001', '002'),
      'specs/002-b/spec.md': `${FR}- **FR-002** (001-a): It already works.\n`,
    },
    '001-a/FR-002 002-b/FR-001',
  ],
  [
    {
      '_bmad-output/planning-artifacts/prd.md':
        '# PRD\n\n- **UJ-1. Ana heats.**\n- **UJ-2. Ana stops.**\n\n#### FR-1: Heat\n',
    },
    'FR-1',
  ],
  [{ 'docs/a.md': '# A\n\n###### B\n\n####### Fan\n\n**UID**: KLN:1\n\nIt shall turn.\n' }, 'KLN:1'],
  [
    {
      '.kiro/specs/a/requirements.md':
        '### Requirement 4: Tidy\n\n#### 4.1 Screens\n\n1. Drop one\n2. Drop two\n\n#### 4.2 Calls\n\n1. Drop it\n',
      ...code('Req: 4.1.2'),
    },
    'a/4.1.1 a/4.1.2+ a/4.2.1',
  ],
  [
    {
      'docs/srs.md': '# SRS\n\n### REQ-4: Menu\n\n| No. | Criterion |\n|---|---|\n| 4.1 | It shall open |\n',
      'docs/menu-spec.md': '# Menu\n\n- **REQ-4.1**: Opening\n',
      ...code('Implements: REQ-4.1'),
    },
    'REQ-4+',
  ],
  [
    {
      'docs/a.md':
        '# A\n\n## B\n\n**Type**: SECTION\n\n[ANCHOR: AN-1]\n\n**Type**: REQUIREMENT \\\n**UID**: KLN-1\n\nIt shall heat.\n\n**Type**: REQUIREMENT \\\n**UID**: KLN-2\n\nIt shall cool, as [LINK: AN-1] says.\n',
    },
    'KLN-1 KLN-2',
  ],
  [
    {
      'a.sdoc': `[REQUIREMENT]\nMID: ${'12ab'.repeat(8)}\nUID: KLN-1\n`,
      ...code(`@relation(${'12ab'.repeat(8)}, scope=file)`),
    },
    'KLN-1+',
  ],
  [
    {
      '.planning/REQUIREMENTS.md':
        '## v1 Requirements\n\n### Traceability\n\n- [ ] **TRACE-01**: Trace a pot\n\n### Backlog\n\n- [ ] **BKLG-01**: List pots\n',
    },
    'TRACE-01 BKLG-01',
  ],
  [{ 'openspec/specs/vendor/spec.md': `${named('SHA-256 sums')}#### Scenario: UTF-8 names\n` }, 'vendor/sha-256-sums'],
  [
    {
      '_bmad-output/planning-artifacts/epics.md':
        '# Epics\n\n### UX Design Requirements\n\nUX-DR1: Build the dial.\nUX-DR2: Build the banner.\n',
    },
    'UX-DR1 UX-DR2',
  ],
])('%# gives its requirements', async (files, expected) => expect(await cited(files)).toBe(expected));

test.each([
  [
    { ...DOOR, 'a.test.ts': "describe('door/Door hinge', () => {});\ndescribe('door/Hinge', () => {});\n" },
    ['warning unknown-id a.test.ts:1'],
  ],
  [
    {
      [`${STORIES}/4-3a-2d-map.md`]: story(1),
      [`${STORIES}/4-3b-3d-map.md`]: story(2),
      ...code('Story 4.3a\n// Implements: AC1, AC2'),
    },
    ['error unknown-id a.ts:2'],
  ],
  [
    { 'a.sdoc': '[DOCUMENT]\nTITLE: A\n\n[TEXT]\nUID: KLN:1\nSTATEMENT: [LINK: KLN:9]\n' },
    ['error unknown-id a.sdoc:6'],
  ],
  [
    { 'a.rst': '.. needimport:: yard.json\n\n.. req:: Drain\n   :id: REQ_A\n   :links: REQ_B\n' },
    ['warning unknown-id a.rst:5'],
  ],
  [{ 'openspec/specs/door/spec.md': `${named('Lock')}###Requirement: Bell\n` }, ['error malformed-item spec.md:7']],
])('%# gives its findings', (files, expected) => {
  expect(findings(project(files)).filter((each) => !each.includes(' not-'))).toEqual(expected);
});

test.each([
  ['### REQ-4: Under \\< 200 ms for user\\_id', 'Under < 200 ms for user_id'],
  ['### REQ-4: R&amp;D costs &lt; 5 &#42;&#42;', 'R&D costs < 5 **'],
  ['### REQ-4: Match `a\\.b &amp;`', 'Match a\\.b &amp;'],
  ['- \\[REQ-4\\] It shall ring.', 'It shall ring.'],
  ['NFR1: It must answer.\nNFR2: It must last.', 'It must answer.'],
  ['- **FR-1**\n  - **intent:** It can cool.', 'It can cool.'],
])('%j has the title %j', async (line, title) => {
  expect((await project({ 'docs/srs.md': `# SRS\n\n${line}\n` }).json('show')).definitions[0].title).toBe(title);
});

test("a criterion goes to the story that is named, also by its place among a spec's bullets, or to none", async () => {
  const p = project({
    [`${STORIES}/1-1-set.md`]: story(2),
    [`${STORIES}/spec-1-2-hold.md`]: '# Hold\n\n**Acceptance Criteria:**\n- Given a, when b, then c\n',
    'a.test.ts': "// Story 1.2\ntest('AC1: holds', () => {});\ntest('AC2: lets go', () => {});\n",
  });
  expect((await p.json('show')).references.map(({ id, target }) => `${target?.scope}/${id}`)).toEqual([
    'story-1.2/AC1',
  ]);
});
