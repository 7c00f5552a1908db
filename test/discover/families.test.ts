import { describe, expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { bullets, defined, definedIn, references } from '../graph/inventory.js';

const SRS = 'docs/requirements.md';
const CODE = 'src/oven.ts';
const numbered = (prefix, from, to) => Array.from({ length: to - from + 1 }, (_, index) => prefix + (from + index));
const oven = (code, files = {}) =>
  project({ [SRS]: bullets('OVEN-01', 'OVEN-02', 'OVEN-03'), [CODE]: `${code}\n`, ...files });
const unknown = (p) => p.of('unknown-id').map(({ id, severity }) => `${severity} ${id}`);

describe('finding a family', () => {
  test.each([
    'OVEN-01 OVEN-07',
    'OVEN-1 OVEN-9',
    'OVEN-41 OVEN-42',
    'OVEN-100 OVEN-200',
    'OVEN-4001 OVEN-4002 OVEN-4003',
    'BK-OVN-007 BK-MIX-002',
    'SDD007 SDD008',
    'ФТ-01 ФТ-02',
    'OVEN-001',
    'FR-42',
  ])('%s is a family', async (ids) => {
    expect(await defined(project({ [SRS]: bullets(...ids.split(' ')) }))).toBe(ids.replace(/\S+/g, '$&!'));
  });

  test.each(['UTF-8', 'UTF-8 UTF-16', 'SHA-256 SHA-512', 'RFC-7515 RFC-7516', 'OVEN-07'])('%s is none', async (ids) => {
    expect(await defined(project({ [SRS]: bullets('FR-1', ...ids.split(' ')) }))).toBe('FR-1!');
  });

  test('a family is real however many of its citations dangle, and the summary names it', () => {
    const p = oven(`// Implements: ${numbered('OVEN-', 11, 18).join(', ')}`);
    expect([p.lint().summary.learned.families, unknown(p)]).toEqual([['OVEN'], numbered('error OVEN-', 11, 18)]);
  });

  test.each([
    [{}, 'FR-1! OVEN-01! OVEN-02! MIX-01! MIX-02!'],
    [{ learn: false }, 'FR-1!'],
    [{ learn: false, ids: { mixer: '^MIX-\\d+$' } }, 'FR-1! MIX-01! MIX-02!'],
  ])('with the config %j there are %s', async (config, ids) => {
    const p = project({ [SRS]: bullets('FR-1', 'OVEN-01', 'OVEN-02', 'MIX-01', 'MIX-02') });
    expect(await defined(p.config(config))).toBe(ids);
  });

  test.each([
    ['docs/SRS.md', 'Warm', 'OVEN-01! OVEN-02!'],
    ['docs/oven.md', 'It SHALL warm', 'OVEN-01! OVEN-02!'],
    ['docs/oven.md', 'As a baker I want heat', 'OVEN-01! OVEN-02!'],
    ['docs/oven.md', 'Warm', 'OVEN-01 OVEN-02'],
    ['docs/design.md', 'It SHALL warm', 'OVEN-01 OVEN-02'],
    ['docs/review.md', 'It MUST warm', 'OVEN-01 OVEN-02'],
    ['docs/style-guide.md', 'It SHALL warm', ''],
    ['docs/spec-template.md', 'It SHALL warm', ''],
  ])('%s, worded %j, defines %j', async (path, text, ids) => {
    expect(await definedIn({ [path]: `- OVEN-01: ${text} now\n- OVEN-02: ${text} later\n` })).toBe(ids);
  });

  test('the config says which documents hold requirements', async () => {
    const p = oven('', { 'docs/plan.md': bullets('MIX-01', 'MIX-02') }).config({ requirements: ['docs/plan.md'] });
    expect(await defined(p)).toBe('MIX-01! MIX-02! OVEN-01 OVEN-02 OVEN-03');
  });
});

describe('an ID that is not defined', () => {
  test.each([
    ['// OVEN-09: warm', ['error OVEN-09']],
    ['// OVEN-20310: a ticket', []],
    ['// OVEN-X-9: a model', []],
    ['// Implements: OVEN-20310', ['error OVEN-20310']],
    ['// Implements: OVEN-01-UI', ['error OVEN-01-UI']],
    ['// Implements: OVEN-01 AC2', []],
  ])('in %j is %j', (code, found) => expect(unknown(oven(code))).toEqual(found));

  test.each([
    ['FR-3', []],
    ['FR-4', ['error FR-4']],
    ['FR-3.3', ['error FR-3.3']],
  ])('beside FR-3.1 and FR-3.2, %s is %j', (id, found) => {
    expect(unknown(oven(`// Implements: ${id}`, { [SRS]: bullets('FR-3.1', 'FR-3.2') }))).toEqual(found);
  });

  test.each([
    ['OVEN-02..06', ['error OVEN-06']],
    ['OVEN-01..03', []],
  ])('at the end of the range %s is %j, and stands for the members before it', (range, found) => {
    expect(unknown(oven(`// Implements: ${range}`))).toEqual(found);
  });

  test('a keyword tag of no family is a note, or exit 2 where nothing else is found', async () => {
    const p = oven('// Implements: OVEN-01, RFC-7231', { 'src/oven.test.ts': '' });
    expect([unknown(p), p.lint().summary.notes]).toEqual([[], [expect.stringContaining('RFC')]]);
    expect((await p.write(SRS, '# Oven\n').run()).code).toBe(2);
  });

  test.each([
    ['specs/oven.md', '// Implements: OVEN-09', 'error'],
    ['specs/oven-requirements.md', '// OVEN-09: warm', 'error'],
  ])('with its family in %s, %j is of the level %s', (path, code, level) => {
    const p = project({ [path]: bullets('OVEN-01', 'OVEN-02'), [CODE]: code });
    expect(unknown(p)).toEqual([`${level} OVEN-09`]);
  });

  test.each([
    ['// Implements: OVEN-01, TC-09', ['warning TC-09']],
    ['// Implements: TC-09', ['warning TC-09']],
    ['// TC-09: warm', []],
  ])('of a family of test cases, in %j is %j', (code, found) => {
    expect(unknown(oven(code, { 'docs/test-plan.md': bullets('TC-01', 'TC-02') }))).toEqual(found);
  });

  test.each([
    ['OVEN-121', 'OVEN-112'],
    ['OVEN-172', 'OVEN-112'],
    ['OVEN-0112', 'OVEN-112'],
    ['OVEN-987', undefined],
    ['OVEN-112B', undefined],
    ['OVEN-112, OVEN-172', undefined],
    ['OVEN-113, OVEN-114', undefined],
  ])('in the list %s is a slip for %s', (list, meant) => {
    const [{ message }] = oven(`// Implements: ${list}`, { [SRS]: bullets('OVEN-001', 'OVEN-112') }).of('unknown-id');
    expect(/Did you mean (.*)\?/.exec(message)?.[1]).toBe(meant);
  });
});

test.each([
  [['FR-001', 'FR-002', 'FR-003'], 'implements FR-001, implements FR-002, implements FR-003'],
  [['FR-001', 'FR-002', 'FR-001-003'], 'implements FR-001-003'],
])('among %j, FR-001-003 is %s', async (ids, found) => {
  const p = oven('// Implements: FR-001-003', { [SRS]: bullets(...ids) });
  expect([await references(p), p.problems(COVERAGE)]).toEqual([found, []]);
});

describe('IDs that look alike or run together', () => {
  test('the version in a file name is no ID', async () => {
    expect(await definedIn({ 'docs/SRS_v1.md': bullets('FR-1'), 'docs/SRS_v2.md': bullets('FR-1') })).toBe('FR-1!');
  });

  test('a run of numbers leaves no note about unchecked tags', () => {
    const { notes } = oven('// Implements: OVEN-01-03').lint().summary;
    expect(notes.filter((note) => note.includes('unchecked'))).toEqual([]);
  });

  test('a wildcard that ends a line is no ID', () => {
    expect(unknown(oven('// Implements: OVEN-09.*\n// Implements: OVEN-08'))).toEqual(['error OVEN-08']);
  });

  test('an ID may be words with a dot between them', async () => {
    const p = project({
      [SRS]: bullets('FR-DOOR.LOCK', 'FR-DOOR.SEAL'),
      [CODE]: '// Implements: FR-DOOR.SEAL. Then more.\n',
    });
    expect(await references(p)).toBe('implements FR-DOOR.SEAL');
  });

  test("the config's requirements leave no doubt about a label", () => {
    const p = project({ 'docs/design.md': bullets('OVEN-01', 'OVEN-02'), [CODE]: '// OVEN-09: heats\n' });
    expect(unknown(p.config({ requirements: 'docs/design.md' }))).toEqual(['error OVEN-09']);
  });

  test.each([
    ['tests/test_oven.py', 'def test_warms_fr7():\n    pass\n'],
    ['src/oven.test.ts', "it.covers('FR7')('warms', () => {});\n"],
  ])('%s names its ID once', async (file, text) => {
    expect(await references(project({ [SRS]: bullets('FR7', 'FR8'), [file]: text }))).toBe('validates FR7');
  });
});

test.each([
  ['Traceability reports', []],
  ['Traceability matrix', ['error OVEN-04']],
  ['Traceability to goals', ['error OVEN-04']],
])('a requirement below the heading "%s"', (heading, expected) => {
  const p = oven('// Implements: OVEN-04').append(SRS, `\n## ${heading}\n\n${bullets('OVEN-04')}`);
  expect(unknown(p)).toEqual(expected);
});

test('a tag that a comment shows after a file name is an example', () => {
  expect(unknown(oven('// as in heat.py # Implements: OVEN-09'))).toEqual([]);
});

test('where documents number anew, a bare label that is not defined is a fault once the series is stated', () => {
  const many = Array.from({ length: 70 }, (_, index) => `LIFT-${index + 1}`);
  const p = project({
    'cabin/requirements.md': bullets(...many),
    'shaft/requirements.md': '- **LIFT-1**: Grease rails\n- **LIFT-2**: Tension cables\n- **LIFT-3**: Drain pits\n',
    'a.test.ts': "test('LIFT-99: falls', () => {});\n",
  });
  expect(unknown(p)).toEqual([]);
  p.config({ series: [{ family: 'LIFT', in: '*/requirements.md', numbering: 'file' }] });
  expect(unknown(p)).toEqual(['error LIFT-99']);
});
