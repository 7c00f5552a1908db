import { describe, expect, test } from 'vitest';
import { layered, TASKS } from '../helpers/samples.js';
import { found, guessed, HAZARDS, NEEDS, rows, SRS, stated, TEST, withThird } from './sample.js';

const SECOND_NEED = '\n## UN-02: Talk\n\nA rider must reach help.\n';

describe('stated levels', () => {
  test('give a need the status of what is below it', async () => {
    expect((await rows(stated()))['UN-01'].status).toBe('covered');
    expect((await rows(stated().edit(TEST, 'SWR-01', 'SWR-02')))['UN-01'].status).toBe('untested');
    expect((await rows(withThird(stated(), '')))['UN-01'].status).toBe('uncovered');
  });

  test('are warnings, and keep the gate shut', async () => {
    const p = stated().append(NEEDS, SECOND_NEED);
    expect(found(p)).toEqual(['warning not-refined UN-02']);
    expect(found(p, { rules: { 'not-refined': 'error' } })).toEqual(['error not-refined UN-02']);
    expect((await p.run('coverage', '--min', '100')).code).toBe(1);
  });

  test('need each series, and either of two with a bar', async () => {
    const both = stated({ SWR: { needs: ['code', 'tests', 'TC'] } });
    expect([found(both), (await rows(both))['SWR-01'].status]).toEqual([['warning not-refined SWR-01'], 'unrefined']);
    expect(found(stated({ UN: { needs: ['TC|SWR'] } }))).toEqual([]);
  });

  test('take no retired item for a link, and ask nothing of a deferred one', () => {
    expect(found(stated().edit(SRS, 'Call', 'Call [Deprecated]'))).toContain('warning not-refined UN-01');
    expect(found(stated().append(NEEDS, SECOND_NEED.replace('Talk', 'Talk [Deferred]')))).toEqual([]);
  });

  test('are not judged while a file that may hold the link is broken', () => {
    const p = stated().edit(SRS, '## SWR-02', '```\n## SWR-02');
    expect(p.problems().filter((each) => /refined|parent/.test(each))).toEqual([]);
  });

  test.each([
    [{ UN: { needs: ['SRW'] } }, '"needs" names "SRW", and there is no such series.'],
    [{ UN: { needs: ['test'] } }, 'Did you mean "tests"?'],
    [{ SWR: { parents: ['RISK'] } }, 'entry 3 (SWR) of "series": "parents" names "RISK"'],
    [{ UN: { parents: ['SWR'] } }, 'form a cycle: '],
    [{ SWR: { parents: ['SWR'] } }, 'form a cycle: SWR → SWR'],
    [{ SWR: { where: { Relaese: ['1.0'] } } }, 'no item has a field "Relaese". Did you mean "Release"?'],
    [{ SWR: { fields: { Safety: ['A'] } } }, 'no item has a field "Safety"'],
  ])('refuse %j', async (changes, cause) => {
    expect(await stated(changes).run()).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
  });

  test("two requirements that are each other's parent are a cycle", () => {
    const p = stated().edit(SRS, 'UN-01', 'UN-01\n**Parent:** SWR-02').append(SRS, '**Derived from:** SWR-01\n');
    expect(found(p)).toEqual(['error dependency-cycle SWR-02']);
  });
});

describe('guessed levels', () => {
  const withGaps = () =>
    guessed()
      .append(NEEDS, SECOND_NEED)
      .append(HAZARDS, '| HAZ-02 | The car falls down |\n')
      .config({ needs: ['code', 'tests'] });
  const chainFindings = (p, options) => found(p, options).filter((each) => /refined|parent/.test(each));

  test('have a row each, top first, and fail no job', async () => {
    const p = withGaps();
    expect(chainFindings(p, { maxWarnings: 0 })).toEqual(['info not-refined HAZ-02', 'info not-refined UN-02']);
    expect((await p.run()).out).toMatch(
      /^UN .*no SWR: UN-02.*\nHAZ .*no SWR: HAZ-02\nSWR .*\nTC .*test cases of SWR$/m,
    );
  });

  test('are written down by init, and are then warnings', async () => {
    const p = withGaps().remove('trace-lint.config.json');
    await p.run('init');
    expect(p.read('trace-lint.config.json')).toMatch(/"family": "SWR".*"parents": \["UN", "HAZ"\]/);
    expect(found(p)).toEqual(['warning not-refined HAZ-02', 'warning not-refined UN-02']);
  });

  test.each([
    ['Source', 'covered'],
    ['Related', 'uncovered'],
  ])('under %j, a series that code cites is below one that it does not: %s', async (label, status) => {
    const p = guessed().append(NEEDS, SECOND_NEED).edit(SRS, 'Traces to', label);
    expect((await rows(p))['UN-01'].status).toBe(status);
  });

  test('give way to "parents": []', async () => {
    const p = guessed()
      .append(NEEDS, SECOND_NEED)
      .config({ series: [{ family: 'SWR', parents: [] }] });
    expect((await rows(p))['UN-01'].status).toBe('uncovered');
  });
});

describe('layers', () => {
  // Validates: REQ.81.27.06
  test('a requirement needs a task, and a task a plan', async () => {
    const plan =
      '# IPLAN-01: Fire\n\n## Traceability\n\n@brd: BRD.01.01.01\n@req: REQ.01.27.01\n@tasks: TASKS.01.18.01\n';
    const p = layered()
      .write('docs/12_IPLAN/IPLAN-01_fire.md', plan)
      .edit(TASKS, 'REQ.01.27.01, REQ.01.27.02', 'REQ.01.27.01')
      .edit(TASKS, '## Traceability', '### TASKS.01.18.09: Paint\n\n## Traceability');
    expect(found(p)).toEqual(['info not-refined REQ.01.27.02', 'info not-refined TASKS.01.18.09']);
    expect((await p.run()).out).toMatch(/no TASKS: REQ.01.27.02\n.*no IPLAN: TASKS.01.18.09\nIPLAN/);
    await p.run('init');
    expect(found(p)).toEqual(['warning not-refined REQ.01.27.02', 'warning not-refined TASKS.01.18.09']);
    expect((await rows(p))['REQ.01.27.02'].status).toBe('unrefined');
  });

  test('what rests on a tag for a whole document is shown as such', async () => {
    const p = layered().write('src/all.ts', '// Implements: REQ-01\n').remove('src/kiln.ts');
    expect((await rows(p))['REQ.01.27.01']).toMatchObject({ status: 'covered', byWholeDocument: true });
    expect((await p.run('coverage')).out).toContain('2 of them only by a tag for a whole document');
  });
});
