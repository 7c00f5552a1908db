import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import trace from '../../.eslintrc-plugin/index.js';
import { CODE, found, PUMP, pump, srs, SRS, tags, twins } from '../engine/own-scheme.js';

const CONFIG = 'trace-lint.config.json';
const FAULT = tags('Implements', 'PUMP-09');
const MENTION = '// Rests, per PUMP-09.\n';

const eslintIn = (p) => new ESLint({ cwd: p.dir, overrideConfigFile: true, overrideConfig: trace.configs.recommended });
const withoutSeverity = (line) => line.replace(/^\w+ /, '');

const PROJECTS = [
  [
    'a learned family',
    () => pump().append(CODE, FAULT + tags('Implements', 'RFC-7231')),
    [`error unknown-id ${CODE}:6`],
  ],
  [
    'mentions that link',
    () => pump().edit(CODE, 'Implements: PUMP-02', 'Empties (PUMP-02).').append(CODE, MENTION),
    [`warning not-implemented ${SRS}:7`],
  ],
  [
    'mentions that cover',
    () =>
      pump()
        .edit(CODE, 'Implements: PUMP-02', 'Empties (PUMP-02).')
        .append(CODE, MENTION)
        .config({ mentions: 'cover' }),
    [`error unknown-id ${CODE}:6`],
  ],
  [
    'nested projects',
    () =>
      twins()
        .write(`east/${SRS}`, srs('PUMP-01', 'PUMP-02', 'PUMP-09'))
        .append(`east/${CODE}`, FAULT)
        .append(`west/${CODE}`, FAULT),
    [`warning not-validated east/${SRS}:11`, `error unknown-id west/${CODE}:6`],
  ],
  [
    'a stated series',
    () =>
      pump()
        .write('docs/design.md', '## Traceability\n\n- VALVE-01: Opens\n')
        .append(CODE, tags('Implements', 'VALVE-01', 'VALVE-02'))
        .config({ series: [{ family: 'VALVE', in: 'docs/design.md', needs: ['tests'] }] }),
    ['warning not-validated docs/design.md:3', `error unknown-id ${CODE}:7`],
  ],
  [
    'nested configs',
    () =>
      twins(CONFIG)
        .write(`east/${CONFIG}`, '{ "mentions": "cover" }')
        .write(`west/${CONFIG}`, '{ "rules": { "not-implemented": "off" } }')
        .append(`east/${CODE}`, MENTION)
        .write(`west/${CODE}`, MENTION),
    [`error unknown-id east/${CODE}:6`],
  ],
];

describe.each(PROJECTS)('%s', (_, make, expected) => {
  test('ESLint reports what the command line does', async () => {
    const p = make();
    const results = await eslintIn(p).lintFiles(['.']);
    const reported = results.flatMap(({ filePath, messages }) =>
      messages.map(
        ({ ruleId, line }) => `${ruleId.replace('trace-lint/', '')} ${filePath.slice(p.dir.length + 1)}:${line}`,
      ),
    );
    expect(found(p)).toEqual(expected);
    expect(reported.sort()).toEqual(expected.map(withoutSeverity).sort());
  });

  test('--staged reports it from the index alone', () => {
    const p = make().commit();
    const { summary } = p.lint();
    for (const file of Object.keys(p.contents())) p.remove(file);
    const notes = [expect.stringContaining('unstaged edits'), ...summary.notes];
    expect([found(p, { staged: true }), p.lint({ staged: true }).summary]).toEqual([expected, { ...summary, notes }]);
  });
});

describe('a running ESLint', () => {
  const linterFor = (p) => {
    const eslint = eslintIn(p);
    return async (text, filePath) =>
      (await eslint.lintText(text, { filePath }))[0].messages.map(({ ruleId }) => ruleId);
  };

  test('sees a family become real through another file', async () => {
    const p = pump();
    const lintBuffer = linterFor(p);
    const text = PUMP[CODE] + tags('Implements', 'VALVE-09');
    expect(await lintBuffer(text, CODE)).toEqual([]);
    p.write('docs/valves/SRS.md', srs('VALVE-01', 'VALVE-02'));
    expect(await lintBuffer(text, CODE)).toEqual(['trace-lint/unknown-id']);
    p.remove('docs/valves');
    expect(await lintBuffer(text, CODE)).toEqual([]);
  });

  test('sees a nested config come and change', async () => {
    const p = twins();
    const lintBuffer = linterFor(p);
    const inEast = () => lintBuffer(PUMP[CODE] + MENTION, `east/${CODE}`);
    expect(await inEast()).toEqual([]);
    p.write(`east/${CONFIG}`, '{ "mentions": "cover" }');
    expect(await inEast()).toEqual(['trace-lint/unknown-id']);
    p.write(`east/${CONFIG}`, '{ "mentions": "link" }');
    expect(await inEast()).toEqual([]);
  });

  test('resolves an unsaved file in its own project', async () => {
    const lintBuffer = linterFor(twins().write(`east/${SRS}`, srs('PUMP-01', 'PUMP-02', 'PUMP-09')));
    expect(await lintBuffer(FAULT, 'east/src/new.ts')).toEqual([]);
    expect(await lintBuffer(FAULT, 'west/src/new.ts')).toEqual(['trace-lint/unknown-id']);
  });
});

test('--staged learns no family from a document that is not staged', () => {
  const p = pump().append(CODE, tags('Implements', 'VALVE-09')).commit();
  p.write('docs/valves/SRS.md', srs('VALVE-01', 'VALVE-02'));
  expect([p.of('unknown-id').length, found(p, { staged: true })]).toEqual([1, []]);
});

test('commit-msg checks the IDs of a learned family', async () => {
  const p = pump().commit();
  const check = async (id) =>
    (await p.write('.git/MESSAGE', `Prime\n\nImplements: ${id}\n`).run('commit-msg', '.git/MESSAGE')).code;
  expect([await check('PUMP-01'), await check('PUMP-09')]).toEqual([0, 1]);
});

test('ESLint does not fail on what the command line only warns of', async () => {
  const p = pump()
    .write('docs/tasks.md', '- JOB-01: Weld\n- JOB-02: Paint\n')
    .append(CODE, tags('Implements', 'JOB-07', 'JOB-08', 'JOB-09'));
  expect(found(p)).toEqual([6, 7, 8].map((line) => `warning unknown-id ${CODE}:${line}`));
  expect((await eslintIn(p).lintFiles(CODE)).flatMap(({ messages }) => messages)).toEqual([]);
});
