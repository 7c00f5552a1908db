import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.js';
import { withProgress } from '../../src/cli/progress.js';
import { TraceLintError } from '../../src/index.js';
import { BIN, project } from '../helpers/project.js';
import { CODE, keyed, KEYS, TEST } from '../helpers/samples.js';

const faulty = () => keyed().append(CODE, '// Implements: REQ-009\n').edit(TEST, '// Validates: REQ-002\n', '');

describe('the check', () => {
  test('prints errors, then warnings, then the series and a summary', async () => {
    expect(await faulty().run('docs', 'src')).toEqual({
      code: 1,
      err: '',
      out: `src/kiln.ts
  6:16  error    REQ-009 is not defined. Did you mean REQ-002?  unknown-id

docs/requirements.md
  7:5  warning  No running test is tagged with REQ-002. Tag one with "Validates: REQ-002".  not-validated

Series  Defined in            IDs  In code  In tests
REQ     docs/requirements.md    2        2         1  no test: REQ-002
Guessed. "trace-lint init" writes this down for you to correct.

1 error, 1 warning in 1 document and 2 source files (2 definitions, 4 tags).
`,
    });
  });

  test('prints JSON, and --quiet keeps only the errors', async () => {
    const { version, findings, summary } = await faulty().json('--quiet');
    expect([version, summary.warnings]).toEqual([1, 1]);
    const place = { file: CODE, line: 6, column: 16, endLine: 6, endColumn: 23 };
    expect(findings).toEqual([
      {
        rule: 'unknown-id',
        code: 'XDOC-001',
        severity: 'error',
        message: expect.any(String),
        id: 'REQ-009',
        fixable: false,
        ...place,
      },
    ]);
  });

  // Validates: REQ.83.27.01
  test.each([
    [['--rule', 'unknown-id=off'], 0],
    [['--rule', 'unknown-id=warn', '--max-warnings', '2'], 0],
    [['--rule', 'unknown-id=warn', '--max-warnings', '1'], 1],
  ])('%j exits %i', async (args, code) => expect((await faulty().run(...args)).code).toBe(code));

  test.each([
    [['--fromat'], "unknown option '--fromat'"],
    [['--max-warnings', 'few'], 'must be a number'],
    [['--rule', 'unknown-id'], 'NAME=off'],
    [['dcos'], 'dcos: no such file or folder'],
    [['src'], 'Nothing to check'],
    [['src/*.py'], 'matches no file'],
  ])('%j cannot run', async (args, message) => {
    expect(await keyed().run(...args)).toMatchObject({ code: 2, out: '', err: expect.stringContaining(message) });
  });

  test("a terminal obeys nothing in users' text", async () => {
    const { out } = await keyed().append(KEYS, '\n[a](%1B[2Jgone%0A.md)\n').run();
    expect(out).toContain('\\u001b[2Jgone\\u000a.md');
  });

  test('the built command colours only where asked', () => {
    const output = (env) => spawnSync(process.execPath, [BIN], { cwd: faulty().dir, env, encoding: 'utf8' }).stdout;
    expect(
      [{}, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map((env) => output(env).includes('\u001b[')),
    ).toEqual([false, true, false]);
  });

  test('a long run shows progress on a terminal, and clears it', () => {
    let [clock, shown] = [0, ''];
    const io = { interactive: true, err: (text) => (shown += text) };
    withProgress(
      io,
      (onProgress) => [0, 1].forEach((done) => ((clock += 500), onProgress(done, 2))),
      () => clock,
    );
    expect(shown).toBe('\r\u001b[2KReading file 2 of 2\r\u001b[2K');
  });
});

test.each(['', ...COMMANDS.keys()])('trace-lint %s --help gives an example', async (name) => {
  const { code, out } = await project().run(...[name, '--help'].filter(Boolean));
  expect([code, out]).toEqual([0, expect.stringMatching(new RegExp(`Examples?:\\n  trace-lint ${name}`))]);
});

test('explain prints a doc by name or code', async () => {
  expect((await project().run('explain', 'xdoc-002')).out).toMatch(/^# missing-cumulative-tag\n/);
  expect(await project().run('explain', 'brokenlink')).toMatchObject({
    code: 2,
    err: expect.stringContaining('"broken-link"'),
  });
});

test('init writes a config that changes no finding, and never overwrites one', async () => {
  const p = faulty().write('README.md', '# Kiln\n');
  const before = p.lint();
  expect((await p.run('init')).code).toBe(0);
  expect(p.lint().findings).toEqual(before.findings);
  expect((await p.config({}).run('init')).code).toBe(2);
  expect(p.read('trace-lint.config.json')).toBe('{}');
});

describe('rules of your own', () => {
  const twoTests = {
    name: 'two-tests',
    check({ definitions, tagsTo, report }) {
      for (const definition of definitions) {
        const tests = tagsTo(definition).filter((tag) => tag.from === 'test');
        if (tests.length < 2) report({ at: definition, id: definition.id, message: `only ${tests[0].symbol}` });
      }
    },
  };

  test('are configured and suppressed like the others', () => {
    const p = keyed()
      .edit(KEYS, '### REQ-002', '<!-- trace-lint-disable-next-line two-tests -->\n### REQ-002')
      .config({ rules: { 'two-tests': 'warn' } });
    expect(p.lint({ customRules: [twoTests] }).findings).toMatchObject([
      { rule: 'two-tests', severity: 'warning', message: 'only heats', line: 3, column: 5 },
    ]);
  });

  test('cannot take a name, or fail in silence', () => {
    expect(() => keyed().lint({ customRules: [{ ...twoTests, name: 'unknown-id' }] })).toThrow(TraceLintError);
    expect(() =>
      keyed()
        .remove(TEST)
        .lint({ customRules: [twoTests] }),
    ).toThrow(/"two-tests" failed on docs\/requirements.md/);
  });
});
