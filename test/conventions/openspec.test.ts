import { expect, test } from 'vitest';
import { defined, homes } from '../graph/inventory.js';
import { project } from '../helpers/project.js';
import {
  CODE,
  example,
  expectMalformed,
  expectRefusal,
  expectRename,
  expectTags,
  findings,
  statuses,
  TEST,
  testExample,
} from './notation.js';

const SPEC = 'openspec/specs/firing/spec.md';
const CHANGE = 'openspec/changes/add-lock/specs/firing/spec.md';
const [HEAT, COOL] = ['firing/heat-ramp', 'firing/cool-down'];
const COVERED = { [HEAT]: 'covered', [COOL]: 'covered' };
const LOCK = '### Requirement: Door lock\n\nThe door SHALL lock.\n';
const kiln = () => example('openspec');

testExample('openspec', {
  definitions: ['firing spec.md:1', `${HEAT}! spec.md:5`, `${COOL}! spec.md:14`],
  heat: HEAT,
  cool: COOL,
  title: 'Heat ramp',
});

test.each([
  ["Potter's PIN (4 digits)", 'potters-pin-4-digits'],
  ['The `vent` is **shut**', 'the-vent-is-shut'],
  ['Tür schließt', 'tür-schließt'],
])('%j goes by %s', async (name, slug) => {
  const p = kiln().append(SPEC, `\n### Requirement: ${name}\n`).append(CODE, `// Implements: firing/${slug}\n`);
  expect(await statuses(p)).toEqual({ ...COVERED, [`firing/${slug}`]: 'untested' });
});

test.each([
  [CHANGE, `## ADDED Requirements\n\n${LOCK}`, { 'firing/door-lock': 'uncovered' }],
  [CHANGE, '## MODIFIED Requirements\n\n### Requirement: Heat ramp\n\nIt SHALL be slow.\n', {}],
  [CHANGE, '## REMOVED Requirements\n\n### Requirement: Cool down\n', {}],
  ['openspec/changes/archive/2025-01-05-add-lock/specs/firing/spec.md', `## ADDED Requirements\n\n${LOCK}`, {}],
  ['openspec/specs/gas/spec.md', '### Requirement: Heat ramp\n', { 'gas/heat-ramp': 'uncovered' }],
  ['openspec/specs/backup/spec.md', LOCK, { 'backup/door-lock': 'uncovered' }],
  ['openspec/AGENTS.md', LOCK, {}],
  ['docs/notes.md', LOCK, {}],
])('%s with %j adds the requirements %j', async (file, text, added) => {
  const p = kiln().write(file, text);
  expect([await statuses(p), findings(p, /^not-/)]).toEqual([{ ...COVERED, ...added }, []]);
});

test('the spec is the home, though a change restates it', async () => {
  expect(await homes(kiln())).toEqual([`firing ${SPEC}:1`, `${HEAT} ${SPEC}:5`, `${COOL} ${SPEC}:14`]);
});

test('a name is a duplicate only inside one spec', () => {
  expect(findings(kiln().append(SPEC, '\n### Requirement: Heat ramp\n'))).toEqual(['error duplicate-id spec.md:23']);
});

test('the new name in a change can be cited', () => {
  const p = kiln().write(
    CHANGE,
    '## RENAMED Requirements\n\n- FROM: `### Requirement: Cool down`\n- TO: `### Requirement: Slow cooling`\n',
  );
  expect(findings(p.append(CODE, '// Implements: firing/slow-cooling\n'))).toEqual([]);
});

test.each([
  `@spec ${COOL}`,
  `Implements: ${HEAT}, ${COOL}`,
  `${SPEC}#requirement-cool-down`,
  'Requirement: Cool down',
  'Scenario: "Still hot"',
])('%j covers', (tag) => {
  expect(findings(kiln().edit(CODE, `Implements: ${COOL}`, tag))).toEqual([]);
});

test.each([
  ['Implements: firing/cool-dawn', ['error unknown-id kiln.ts:4']],
  ['Implements: fring/cool-down', ['error unknown-id kiln.ts:4']],
  [`${SPEC}#requirement-cool-dawn`, ['error unknown-id kiln.ts:4']],
  ['Implements: read/write', []],
  ['Implements: firing/cool-down.ts', []],
  ['Requirement: be quick', []],
])('%j covers nothing', (tag, faults) => {
  expect(findings(kiln().edit(CODE, `Implements: ${COOL}`, tag))).toEqual([
    'warning not-implemented spec.md:14',
    ...faults,
  ]);
});

const withIds = () =>
  kiln()
    .write(
      'openspec/specs/door/spec.md',
      '### Requirement: FR-DOOR-01 Lock\n\nIt SHALL lock.\n\n### Requirement: Alarm\n\n#### Scenario: [PX-KLN-007] Opened hot\n\n#### Scenario: [PX-KLN-008] Opened cold\n',
    )
    .append(CODE, '// @trace FR-DOOR-01\n// Implements: door/alarm\n')
    .append(TEST, "// @trace FR-DOOR-01\nit.openspec('PX-KLN-007')('rings', () => {});\n");

test('an ID takes the place of a name, and scenarios with IDs are covered one by one', async () => {
  expect(await statuses(withIds())).toEqual({
    ...COVERED,
    'FR-DOOR-01': 'covered',
    'PX-KLN-007': 'covered',
    'PX-KLN-008': 'untested',
  });
});

test('a requirement with no name is malformed, and the rest is read', async () => {
  const p = kiln().edit(SPEC, '## Requirements\n', '## Requirements\n\n### Requirement:\n');
  expectMalformed(p, 'spec.md:5', 'no name');
  expect(await statuses(p)).toEqual(COVERED);
});

test('rename refuses a name', () => expectRefusal(kiln(), ['rename', HEAT, 'heat-slope'], 'OpenSpec'));

test('rename changes an ID', () =>
  expectRename(withIds().append(TEST, '// Validates: PX-KLN-008\n'), 'FR-DOOR-01', 'FR-DOOR-02'));

test('tag writes the capability and the slug', () =>
  expectTags(kiln(), 'cool-down', `Implements: ${COOL}`, `Validates: ${COOL}`));

const DOOR = 'openspec/specs/door/spec.md';
const withDoor = (text) => kiln().write(DOOR, `# Door\n\n## Requirements\n\n${text}`);

test.each(['@trace spec:door', '@spec door', 'Spec: door-safety\n// openspec:door'])(
  '%j covers the whole capability',
  async (tag) => {
    const p = withDoor(`${LOCK}\n### Requirement: Alarm\n`).write('src/door.ts', `// ${tag}\n`);
    expect(await statuses(p)).toEqual({ ...COVERED, 'door/door-lock': 'untested', 'door/alarm': 'untested' });
  },
);

test('an unknown capability is a warning, and a word after "Spec:" is prose', () => {
  const p = kiln().write('src/door.ts', '// @trace spec:door\n// Spec: well-known\n');
  expect(findings(p)).toEqual(['warning unknown-id door.ts:1']);
});

test.each(['### Requirement 1: Door lock\n', '### Door lock\n\n#### Scenario: Hot\n'])(
  '%j is a requirement too',
  async (text) => expect(await statuses(withDoor(text))).toEqual({ ...COVERED, 'door/door-lock': 'uncovered' }),
);

test('a spec with no requirement is named in a note', () => {
  expect(withDoor('The door locks.\n').lint().summary.notes).toEqual([expect.stringContaining(DOOR)]);
});

test('IDs with no number are cited, and a slip in one is a warning', async () => {
  const p = withDoor('### Requirement: Lock [DOOR-LOCK]\n\n#### Scenario: Hot [DOOR-LOCK-HOT]\n')
    .write('src/door.ts', '// Implements: DOOR-LOCK\n// Implements: DOOR-LOKC\n// Uses AES-GCM\n')
    .write('src/door.test.ts', "test('locks', () => {\n  traceSpec('DOOR-LOCK-HOT');\n});\n");
  expect([await statuses(p), findings(p)]).toEqual([
    { ...COVERED, 'DOOR-LOCK-HOT': 'covered' },
    ['warning unknown-id door.ts:2'],
  ]);
});

test.each(['it', 'itOnLinux'])('%s.openspec names a scenario', async (runner) => {
  const p = withDoor(`${LOCK}\n#### Scenario: Opened hot\n`);
  p.write('src/door.test.ts', `${runner}.openspec('Opened hot')('locks', () => {});\n`);
  expect((await statuses(p))['door/door-lock']).toBe('unimplemented');
});

test('what only a proposed removal holds is retired', () => {
  const p = withIds()
    .write(CHANGE, '## REMOVED Requirements\n\n### Requirement: Fan\n\n#### Scenario: [PX-KLN-009] Runs\n')
    .write('src/fan.ts', '// Implements: PX-KLN-009\n');
  expect(findings(p, /^not-/)).toEqual(['warning deprecated-reference fan.ts:1']);
});

test('the IDs of an archived change only warn, while any other that is unknown fails', () => {
  const p = withIds()
    .write('openspec/changes/archive/add-fan/specs/spec.md', '### FR-FAN-01: Runs\n')
    .write('src/fan.ts', '// Implements: FR-FAN-01\n// Implements: FR-DOOR-09\n');
  expect(findings(p, /^not-/)).toEqual(['warning unknown-id fan.ts:1', 'error unknown-id fan.ts:2']);
});

test.each(['(AES-GCM)', '[AES-GCM]', '[UTF-8]'])('%s after two names is a term, and no ID', async (term) => {
  const p = withDoor(`### Requirement: Lock ${term}\n\n### Requirement: Log ${term}\n`);
  const slug = term.slice(1, -1).toLowerCase();
  expect(Object.keys(await statuses(p))).toEqual([`door/lock-${slug}`, `door/log-${slug}`, HEAT, COOL]);
});

test('a comment that names a scenario with no letters leaves the other tags as they are', async () => {
  const p = kiln().append(CODE, '// Scenario: ???\nexport const spare = 1;\n');
  expect(await statuses(p)).toEqual(COVERED);
});

test('capabilities that share a prefix each keep their requirements', async () => {
  const spec = (...names) =>
    `## Requirements\n\n${names.map((name, index) => `### Requirement: LOC-00${index + 1} - ${name}\n\nIt SHALL.\n\n`).join('')}`;
  const p = project({
    'openspec/specs/language/spec.md': spec('Translate labels', 'Format dates'),
    'openspec/specs/location/spec.md': spec('Hide position', 'Fake latitude'),
  });
  expect((await defined(p)).split(' ').filter((id) => id.includes('LOC'))).toEqual([
    'language/LOC-001!',
    'language/LOC-002!',
    'location/LOC-001!',
    'location/LOC-002!',
  ]);
});

test.each([
  ['ADDED', 'Chime when ajar', 1],
  ['ADDED', 'Lock while hot', 0],
  ['MODIFIED', 'Chime when ajar', 0],
])('a requirement that is %s under a live ID, as "%s", gives %i duplicates', (section, name, duplicates) => {
  const requirement = (title) => `### Requirement: DOOR-001 - ${title}\n\nIt SHALL.\n`;
  const p = project({
    [SPEC]: `## Requirements\n\n${requirement('Lock when hot')}`,
    [CHANGE]: `## ${section} Requirements\n\n${requirement(name)}`,
  });
  expect(p.of('duplicate-id').map(({ file }) => file)).toEqual(Array(duplicates).fill(CHANGE));
});
