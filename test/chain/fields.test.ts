import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { CODE, found, HAZARDS, NEEDS, rows, SRS, stated, TEST, withThird } from './sample.js';

test.each([
  ['docs/requirements.md', '## FR-1: Lid\n\n**Release:** 1.10 · **Safety class:** `B`\n'],
  ['docs/requirements.md', '- FR-1: The lid shall lock\n  - Release: 1.10\n  - Safety class: B\n'],
  [
    'docs/requirements.md',
    '| ID | Requirement | Release | Safety class |\n|-|-|-|-|\n| FR-1 | Lock | 1.10 | **B** |\n',
  ],
  ['docs/requirements.md', '## FR-1: Lid\n\n| | |\n|-|-|\n| **Release** | 1.10 |\n| Safety class | B |\n'],
  ['docs/requirements.md', '---\nRelease: 1.10\nSafety class: "A"\n---\n\n## FR-1: Lid\n\nSafety class: B\n'],
  ['docs/requirements.csv', 'ID,Text,Release,Safety class\nFR-1,The lid shall lock,1.10,B\n'],
  ['docs/requirements.yaml', '- id: FR-1\n  text: The lid shall lock\n  Release: 1.10\n  Safety class: B\n'],
  ['docs/requirements.rst', 'FR-1: Lid\n=========\n\n:Release: 1.10\n:Safety class: B\n'],
  ['docs/requirements.adoc', '== FR-1: Lid\n\nRelease:: 1.10\nSafety class:: B\n'],
  [
    'docs/lid.sdoc',
    '[DOCUMENT]\nTITLE: Lid\n\n[REQUIREMENT]\nUID: FR-1\nRELEASE: 1.10\nSAFETY_CLASS: B\nSTATEMENT: Lock.\n',
  ],
])('fields are read from %s (%#)', async (file, text) => {
  const { out } = await project({ [file]: text }).run(
    'coverage',
    '--format',
    'csv',
    '--fields',
    'release,Safety class',
  );
  expect(out).toMatch(/^FR-1,.*,1\.10,B\r$/m);
});

describe('--where', () => {
  const p = () => withThird(stated(), '**Release:** 1.1, 2.0');
  const ids = async (...conditions) =>
    Object.keys(await rows(p(), ...conditions.flatMap((each) => ['--where', each]))).filter((id) =>
      id.startsWith('SWR'),
    );

  test.each([
    [['Release=1.0'], ['SWR-01', 'SWR-02']],
    [['release = 2.0'], ['SWR-03']],
    [['Release=1.0,1.1'], ['SWR-01', 'SWR-02', 'SWR-03']],
    [['Release!=1.0'], ['SWR-03']],
    [['Release=1.0', 'Mitigates=HAZ-01'], ['SWR-02']],
  ])('%j gives %j', async (conditions, expected) => expect(await ids(...conditions)).toEqual(expected));

  test("keeps the next release's work out of every level", async () => {
    const { chains, below, summary } = await p().json('coverage', '--where', 'Release=1.0');
    expect([
      chains.map(({ id, status }) => `${id} ${status}`).sort(),
      below.map(({ id }) => id),
      summary.percent,
    ]).toEqual([['HAZ-01 covered', 'UN-01 covered'], ['TC-01'], 100]);
  });

  test('hides no hazard that nothing controls, and counts what lacks the field', async () => {
    const gaps = withThird(stated(), '').append(HAZARDS, '| HAZ-02 | The car falls down |\n');
    const { out } = await gaps.run('coverage', '--where', 'Release=1.0');
    expect(out).toMatch(/HAZ-02 +nothing traces to it[^]*1 requirement with no Release left out \(SWR-03\)/);
  });

  test.each([
    [['--where', 'Relaese=1.0'], '--where: no item has a field "Relaese". Did you mean "Release"?'],
    [['--where', 'Release'], '--where takes FIELD=VALUE'],
    [['--fields', 'Colour'], '--fields: no item has a field "Colour". There are: '],
  ])('refuses %j', async (flags, cause) => {
    expect(await p().run('coverage', ...flags)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
  });

  test('says which values there are, where one fits nothing', async () => {
    expect((await p().run('coverage', '--where', 'Release=3')).out).toContain(
      "no item's Release is 3, but 1.0 or 1.1, 2.0",
    );
  });
});

describe('a series', () => {
  const due = { SWR: { where: { Release: ['1.0'] } } };
  const both = ['warning not-implemented SWR-03', 'warning not-validated SWR-03'];

  test('asks nothing of what is not due, but exempts nothing that lacks the field', () => {
    expect(found(withThird(stated(due), '**Release:** 1.1'))).toEqual([]);
    expect(found(withThird(stated(due), '**Relaese:** 1.1'))).toEqual(both);
  });

  test.each([
    ['**Release:** 1.1', ['1.0'], 'SWR-03 has "1.1" as its Release. Write 1.0.'],
    ['', ['1.0'], 'SWR-03 has no Release. Write 1.0.'],
    ['', ['1.0', ''], undefined],
    ['**Release:** 1.0 (planned), Next', ['1.0', 'next'], undefined],
  ])('holds %j to %j', (field, Release, message) => {
    expect(withThird(stated({ SWR: { fields: { Release } } }), field).of('invalid-field')[0]?.message).toBe(message);
  });
});

describe('verification by a person', () => {
  const third = (fields) => withThird(stated(), fields).write('docs/records/plate.md', 'Seen.\n');

  test.each(['Inspection', 'Design review', 'Analysis (thermal)', 'manual test', 'I, A'])(
    '%j needs only evidence',
    async (method) => {
      expect(found(third(`**Verification:** ${method}`))).toEqual(['warning not-validated SWR-03']);
      const p = third(`**Verification:** ${method}\n**Evidence:** [seen](records/plate.md)`);
      expect([found(p), (await rows(p))['UN-01'].status]).toEqual([[], 'covered']);
    },
  );

  test.each([
    ['docs/records/plate.md', 'covered'],
    ['https://example.com/plate.pdf', 'covered'],
    ['Binder 7, rev.2', 'covered'],
    ['records/plaet.md', 'uncovered'],
    ['[seen](records/plate.md), [signed](records/signed.pdf)', 'uncovered'],
    ['TBD', 'uncovered'],
  ])('with %j as evidence is %s', async (evidence, status) => {
    expect((await rows(third(`**Verification:** Review\n**Evidence:** ${evidence}`)))['SWR-03'].status).toBe(status);
  });

  test('does not stand in for a test that is also named', () => {
    expect(found(third('**Verification:** Test and inspection\n**Evidence:** records/plate.md'))).toHaveLength(2);
  });

  test('may be done by tags after all', async () => {
    const p = third('**Verification:** Inspection')
      .edit(CODE, 'SWR-02', 'SWR-02, SWR-03')
      .edit(TEST, 'SWR-01', 'SWR-01, SWR-03');
    expect([found(p), (await rows(p))['SWR-03'].status]).toEqual([[], 'covered']);
  });
});

test('two releases are compared at every level, with the words, whatever the working tree holds', async () => {
  const p = stated().append(HAZARDS, '| HAZ-02 | The car falls down |\n').commit();
  p.git('tag', 'v1');
  p.edit(HAZARDS, '| HAZ-02 | The car falls down |\n', '')
    .edit('docs/cases.md', 'Block', 'Kick')
    .edit(SRS, 'come', 'hurry')
    .commit();
  p.git('tag', 'v2');
  p.edit(NEEDS, 'a floor', 'the roof');
  const { change } = await p.json('impact', '--since', 'v1..v2');
  expect([change.removed.map(({ id }) => id), change.reworded.map(({ id }) => id)]).toEqual([
    ['HAZ-02'],
    ['TC-01', 'SWR-01'],
  ]);
  expect((await p.run('impact', '--since', 'v1..v2')).out).toMatch(
    /Removed +HAZ-02 +The car falls down[^]*\[-come-\]\{\+hurry\+\}/,
  );
  expect(await p.run('impact', '--since', 'v1..v3')).toMatchObject({
    code: 2,
    err: expect.stringContaining('no commit "v3"'),
  });
});
