// What the config's `series` states is final.
import { describe, expect, test } from 'vitest';
import { CODE, found, PUMP, pump, srs, SRS, tags, twins, under } from '../engine/own-scheme.js';
import { bullets, defined, homes, references } from '../graph/inventory.js';
import { COVERAGE, project } from '../helpers/project.js';

const stating = (files, ...series) => project(files).config({ series });

// Validates: REQ.81.27.08
describe('in', () => {
  test.each(['docs/guides/how-to.md', 'CHANGELOG.md', 'docs/test-report.md'])('overrules the name %s', async (file) => {
    const p = stating({ [file]: bullets('UN-7') }, { family: 'UN', in: [file] });
    expect(await defined(p)).toBe('UN-7!');
  });

  test.each(['Traceability', 'Out of scope', 'Risks'])('overrules the heading %s', async (heading) => {
    const p = stating({ [SRS]: `# Pump\n\n## ${heading}\n\n${bullets('UN-1')}` }, { family: 'UN', in: SRS });
    expect(await defined(p)).toBe('UN-1!');
  });

  test('leaves an item that is marked as deferred or struck out exempt', async () => {
    const text = '- UN-1: Prime\n- UN-2: Sing [Deferred]\n- ~~UN-3~~: Dance\n';
    expect(await defined(stating({ [SRS]: text }, { family: 'UN', in: SRS }))).toBe('UN-1! UN-2 UN-3');
  });

  test('makes every other place a reference, and notes one that looks like requirements', async () => {
    const files = { ...PUMP, 'docs/new/SRS.md': srs('PUMP-01', 'PUMP-03') };
    const p = stating(files, { family: 'PUMP', in: SRS });
    expect(await homes(p)).toEqual([`PUMP-01 ${SRS}:3`, `PUMP-02 ${SRS}:7`]);
    expect(p.lint().summary.notes).toEqual([expect.stringMatching(/PUMP IDs in docs\/new\/SRS.md went unchecked/)]);
  });

  // Validates: REQ.81.27.03
  test('makes two definitions of equal form a duplicate, however alike', () => {
    const p = stating({ 'a/v1.md': bullets('UN-1'), 'a/v2.md': bullets('UN-1') }, { family: 'UN', in: 'a/*.md' });
    expect(p.problems(COVERAGE)).toEqual(['duplicate-id v2.md:1']);
  });

  test('that matches no file stops the run', async () => {
    const { code, err } = await stating(PUMP, { family: 'PUMP', in: 'docs/gone.md' }).run();
    expect([code, err]).toEqual([2, expect.stringMatching(/PUMP.*docs\/gone.md/)]);
  });
});

const SECTIONS = { [SRS]: `# Pump\n\n## 1. Now\n\n${bullets('UN-1')}\n## 2. Later\n\n${bullets('UN-2')}` };
const TWICE = { 'a/x.md': bullets('UN-1'), 'a/y.md': bullets('UN-2'), 'b/x.md': bullets('UN-1') };

test.each([
  ['under', SECTIONS, [{ in: SRS, under: 'Now' }], 'UN-1!'],
  ['notUnder', SECTIONS, [{ in: SRS, notUnder: ['2. Later'] }], 'UN-1!'],
  ['notUnder, on the guessed files', SECTIONS, [{ notUnder: 'Later' }], 'UN-1!'],
  ['a later entry', SECTIONS, [{ in: SRS }, { under: 'Later', needs: [] }], 'UN-1! UN-2'],
  ['numbering by folder', TWICE, [{ in: '*/*.md', numbering: 'folder' }], 'a/UN-1! UN-2! b/UN-1!'],
  ['secondary', TWICE, [{ in: 'b/*.md' }, { in: 'a/*.md', secondary: true }], 'UN-2! UN-1!'],
  ['repeats', { [SRS]: bullets('UN-1', 'UN-1') }, [{ in: SRS, repeats: true }], 'UN-1!'],
])('%s', async (_, files, entries, ids) => {
  const p = stating(files, ...entries.map((entry) => ({ family: 'UN', ...entry })));
  expect([await defined(p), p.problems(COVERAGE)]).toEqual([ids, []]);
});

test.each([
  ['always', 'implements UN-1, implements UN-9?'],
  ['defined', 'implements UN-1'],
  ['named', ''],
])('with match %s, bare labels give %j', async (match, cited) => {
  const files = { [SRS]: bullets('UN-1'), [CODE]: 'f();\n// UN-1: prime\nf();\n// UN-9: drain\n' };
  expect(await references(stating(files, { family: 'UN', in: SRS, match }))).toBe(cited);
});

test('a misspelt heading of requirements stops the run', async () => {
  const { code, err } = await stating({ ...PUMP, 'a.md': SECTIONS[SRS] }, { family: 'UN', under: 'Nov' }).run();
  expect([code, err]).toEqual([2, expect.stringMatching(/entry 1 \(UN\).*heading "Nov"/)]);
});

test.each([
  [{ series: [{ family: 'PUMP', in: SRS, notUnder: 'Idaes' }] }, 'heading "Idaes"'],
  [{ series: [{ family: 'PMUP', needs: ['tests'] }] }, 'no PMUP ID is defined'],
  [{ series: [{ notation: 'kiro', needs: [] }] }, 'no kiro ID is defined'],
  [{ projects: ['apps/*'] }, '"apps/*"'],
])('%j fits nothing, and a note says so', (config, words) => {
  expect(
    pump()
      .config(config)
      .lint()
      .summary.notes.map((note) => note.toLowerCase()),
  ).toEqual([expect.stringContaining(words.toLowerCase())]);
});

test('IDs that a stated heading leaves out get no note', () => {
  const p = stating({ ...SECTIONS, 'a.ts': '', 'a.test.ts': '' }, { family: 'UN', under: 'Now' });
  expect(p.lint().summary.notes).toEqual([]);
});

test('the links of a document are checked though its series needs nothing', () => {
  const files = { ...PUMP, 'docs/needs.md': `${bullets('UN-1')}\nSee [this](gone.md).\n` };
  expect(stating(files, { family: 'UN', in: 'docs/needs.md', needs: [] }).problems()).toEqual([
    'broken-link needs.md:3',
  ]);
});

test('an ignored family is no ID, though it is built in', async () => {
  const files = { ...PUMP, 'docs/a/SRS.md': srs('FR-1'), 'src/a.ts': tags('Implements', 'FR-9') };
  const p = stating(files, { family: 'FR', ignore: true });
  expect([await defined(p), p.lint()]).toMatchObject(['PUMP-01! PUMP-02!', { findings: [], summary: { notes: [] } }]);
});

test('a notation can be given its needs', () => {
  const spec = '### Requirement 1\n\n1. WHEN hot THEN it SHALL vent.\n';
  const files = { '.kiro/specs/fan/requirements.md': spec, 'a.ts': '', 'a.test.ts': '' };
  expect(stating(files, { notation: 'kiro', needs: ['tests'] }).problems()).toEqual([
    'not-validated requirements.md:3',
  ]);
});

test('an ignored keyword opens no tag', () => {
  const p = pump().append(CODE, '// @ticket PUMP-09\n');
  expect(found(p)).toEqual([`error unknown-id ${CODE}:6`]);
  expect(found(p.config({ keywords: { ignore: ['@ticket'] } }))).toEqual([]);
});

test('projects overrules the manifests', () => {
  expect(
    twins()
      .config({ projects: [], series: [{ family: 'PUMP', in: '*/docs/SRS.md' }] })
      .of('duplicate-id'),
  ).toHaveLength(2);
});

describe.each([
  ['outside the project', '../shared/SRS.md', 'shared/SRS.md'],
  ['in a package', 'node_modules/specs/SRS.md', 'app/node_modules/specs/SRS.md'],
])('a file %s', (_, glob, file) => {
  const { [SRS]: text, ...code } = PUMP;
  function app() {
    const config = JSON.stringify({ series: [{ family: 'PUMP', in: glob }] });
    const p = project({
      [file]: `${text}\nSee [the rest](gone.md).\n`,
      ...under('app', { ...code, 'trace-lint.config.json': config, '.gitignore': 'node_modules\n' }),
    });
    const whole = p.dir;
    p.dir = p.path('app');
    return { p, definitions: () => Object.assign(project(), { dir: whole }).read(file) };
  }

  test('is read, and not reported on', () => {
    const { p } = app();
    p.append(CODE, tags('Implements', 'PUMP-09')).commit();
    expect([found(p), found(p, { staged: true })]).toEqual(Array(2).fill([`error unknown-id ${CODE}:6`]));
  });

  test('is never edited', async () => {
    const { p, definitions } = app();
    const before = [definitions(), p.read(CODE)];
    expect((await p.run('rename', 'PUMP-01', 'PUMP-07')).code).toBe(2);
    expect([definitions(), p.read(CODE)]).toEqual(before);
  });
});

test('a change of series is seen through the cache', async () => {
  const p = pump().write(CODE, '');
  expect((await p.json('--cache')).summary.warnings).toBe(2);
  p.config({ series: [{ family: 'PUMP', needs: ['tests'] }] });
  expect((await p.json('--cache')).summary.warnings).toBe(0);
});

test('show gives each series with its source and reason', async () => {
  const p = stating({ ...PUMP, 'docs/needs.md': bullets('UN-1') }, { family: 'UN', in: 'docs/needs.md', needs: [] });
  expect((await p.json('show')).series).toMatchObject([
    { family: 'PUMP', in: [SRS], needs: ['code', 'tests'], source: 'guess', reason: expect.stringContaining('shall') },
    { family: 'UN', in: ['docs/needs.md'], needs: [], source: 'config' },
  ]);
});

test.each([
  [{ in: SRS }, 'needs a "family" or a "notation"'],
  [{ family: 'PUMP', notation: 'kiro' }, 'both'],
  [{ notation: 'kyro' }, 'Did you mean "kiro"'],
  [{ family: 'PUMP-01' }, 'is no family'],
  [{ family: 'PUMP', numbering: 'page' }, 'numbering'],
  [{ family: 'PUMP', needs: ['docs'] }, 'needs'],
  [{ family: 'PUMP', inn: SRS }, 'inn'],
  [{ family: 'PUMP', ignore: true, needs: [] }, 'what is ignored'],
])('the entry %j exits 2, and says: %s', async (entry, cause) => {
  const { code, err } = await stating(PUMP, { family: 'UN', ignore: true }, entry).run();
  expect(code).toBe(2);
  expect(err).toMatch(/trace-lint\.config\.json.*entry 2/);
  expect(err).toContain(cause);
});
