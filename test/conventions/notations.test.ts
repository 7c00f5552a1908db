// What holds across the notations of other tools.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { references } from '../graph/inventory.js';
import { project, REPOSITORY } from '../helpers/project.js';
import { keyed, KEYS } from '../helpers/samples.js';
import { CODE, example, findings, statuses } from './notation.js';

const NAMES = fs.readdirSync(`${REPOSITORY}/fixtures/notations`);
const answers = async (p, ...options) => [await p.json(...options), await p.json('show'), await p.json('coverage')];

describe.each(NAMES)('the %s example', (name) => {
  test('gives the same result from a warm cache', async () => {
    const p = example(name).write(
      'src/stray.ts',
      '// [impl->dsn~a]\n// r[impl a..b]\n// @relation()\n// Implements: FR-404\n',
    );
    const cold = await p.json();
    expect([await p.json('--cache'), await p.json('--cache')]).toEqual([cold, cold]);
  });

  test('gives the same result with the reference parsers', async () => {
    const p = example(name);
    expect(await p.json('show', '--parser', 'reference')).toEqual(await p.json('show'));
  });

  test('gives the same result with a byte-order mark and CRLF', async () => {
    const p = example(name);
    const plain = await answers(p);
    for (const file of Object.keys(p.contents())) p.write(file, `\ufeff${p.read(file).replaceAll('\n', '\r\n')}`);
    expect(await answers(p)).toEqual(plain);
  });
});

test.each([
  ['appears', (p) => p.write('reqs/gas/.doorstop.yml', 'settings:\n  prefix: GAS\n'), 'GAS001'],
  ['is skipped', (p) => p.write('reqs/sys/.doorstop.skip', ''), 'SYS001'],
])('the cache sees that a Doorstop document %s', async (_, change, id) => {
  const p = example('doorstop').write('reqs/gas/GAS001.yml', 'text: Shut\n');
  expect((await p.run('--cache')).out).not.toContain(id);
  const warm = await change(p).run('--cache');
  expect([warm, warm.out]).toEqual([await p.run(), expect.stringContaining(id)]);
});

test('the grammar of a notation binds only a project that uses it', () => {
  const p = keyed()
    .append(CODE, '// [impl->dsn~a]\n// r[impl a..b]\n// @relation()\n')
    .write('docs/notes.md', '`req~a`\n');
  expect(findings(p)).toEqual([]);
});

test('tags with no items of their notation are noted', () => {
  expect(keyed().append(CODE, '// [impl->dsn~vent~1]\n').lint()).toMatchObject({
    findings: [],
    summary: { notes: [expect.stringMatching(/^1 tag went unchecked.*OpenFastTrace/)] },
  });
});

describe.each([
  ['gsd', '.planning/phases/01-heating/01-PLAN.md', 'HEAT-01', 'HEAT-09'],
  ['bmad', '_bmad-output/implementation-artifacts/1-3-door.md', 'FR1', 'FR9'],
  ['openspec', 'openspec/changes/slower-ramp/tasks.md', 'REQ-001', 'REQ-009'],
])('a work note of %s', (name, note, known, unknown) => {
  const withNote = (text) =>
    example(name).write(KEYS, '- **REQ-001**: It MUST fire.\n').write(note, `# Work\n\n${text}\n`);

  test('gives only a warning for an unknown ID', () => {
    expect(findings(withNote(`Implements: ${unknown}`), /^not-/)).toEqual([
      `warning unknown-id ${note.replace(/.*\//, '')}:3`,
    ]);
  });

  test('has its links checked only when it is named', () => {
    const p = withNote(`Implements: ${known}\n\nSee [the sketch](sketch.md).`);
    expect([p.of('broken-link'), p.of('broken-link', { paths: [note] })]).toMatchObject([
      [],
      [{ file: note, line: 5 }],
    ]);
  });
});

test.each([
  ['yaml-list', 'docs/requirements.yaml', 2],
  ['reqstool', 'docs/requirements.yml', 2],
  ['doorstop', 'reqs/sys/SYS001.yml', 8],
])('tab-indented YAML of %s is a warning, and is read', async (name, file, line) => {
  const p = example(name);
  const before = await statuses(p);
  p.write(file, p.read(file).replace(/^ {2}/gm, '\t'));
  expect(p.lint().findings).toMatchObject([
    { rule: 'unreadable-file', severity: 'warning', file, line, message: expect.stringContaining('tabs') },
  ]);
  expect(await statuses(p)).toEqual(before);
});

test.each([
  ['// Shuts the vent - REQ-001', 'implements REQ-001'],
  ['/* Shuts the vent — REQ-001, REQ-002 */', 'implements REQ-001, implements REQ-002'],
  ['// Shuts the vent - REQ-001 says why', 'mention REQ-001'],
  ['// TODO: shut the vent - REQ-001', 'mention REQ-001'],
  ['// Requirement ID: REQ-001', 'implements REQ-001'],
  ['// Shuts the vent. Requirement IDs: REQ-001, REQ-002', 'implements REQ-001, implements REQ-002'],
  ['// Requirement ID: REQ-009', 'implements REQ-009?'],
])('%j is read as %j', async (comment, read) => {
  const p = project({ [KEYS]: keyed().read(KEYS), [CODE]: `${comment}\n` }).config({ mentions: 'link' });
  expect(await references(p)).toBe(read);
});

test('in a document, `Requirement ID:` cites nothing', async () => {
  const { references } = await keyed().append(KEYS, '\nRequirement ID: REQ-002\n').json('show');
  expect(references.filter(({ file }) => file === KEYS)).toEqual([]);
});

describe.each([
  ['door.sdoc', '[REQUIREMENT]\nUID: DOOR-1\n\n[BROKEN\n', 'DOOR-1'],
  ['door.rst', '.. req:: Lock\n   :id: DOOR_1\n   :links: DOOR_9\n', 'DOOR_1'],
  ['door.md', '`req~door~1`\nNeeds: impl\n', 'req~door~1'],
  ['requirements.yml', 'metadata:\n  urn: door\nrequirements:\n  - id: DOOR_1\n', 'DOOR_1'],
])('%s', (name, text, id) => {
  test.each(['tests/parser/case-7', 'src/test/resources'])('is sample data in %s, and a note says so', (folder) => {
    expect(keyed().write(`${folder}/${name}`, text).lint()).toMatchObject({
      findings: [],
      summary: { notes: [expect.stringContaining(`${folder}/${name} were taken for the tests' sample data`)] },
    });
  });

  test.each([
    ['tests', {}],
    ['tests/docs', {}],
    ['docs/tests/unit', {}],
    ['tests/parser/case-7', { requirements: [KEYS, 'tests/parser/**'] }],
  ])('is real in %s with the config %j', async (folder, config) => {
    expect((await statuses(keyed().write(`${folder}/${name}`, text).config(config)))[id]).toBe('uncovered');
  });
});

describe('broken YAML', () => {
  test.each([
    ['reqstool', 'docs/requirements.yml', '  urn:', '\turn:'],
    ['reqstool', 'docs/software_verification_cases.yml', '  - id:', '\t- id:'],
    ['yaml-list', 'docs/requirements.yaml', 'id: ', 'id:\u00a0'],
  ])('of %s in %s is the only error, as what cites its items may be right', (name, file, from, to) => {
    const errors = findings(example(name).edit(file, from, to)).filter((each) => each.startsWith('error'));
    expect(errors).toEqual([`error unreadable-file ${file.replace('docs/', '')}:2`]);
  });

  test('is named when it is the only document', async () => {
    const { out, err } = await example('yaml-list').edit('docs/requirements.yaml', '  - id:', '\t- id:').run();
    expect(out + err).toContain('docs/requirements.yaml');
  });
});
