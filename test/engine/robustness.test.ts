import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { BIN, COVERAGE, project } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ, TEST } from '../helpers/samples.js';

const N = 100_000;
const TAG = '// Implements: REQ-001\n';
const SPEC = 'docs/SPEC/SPEC-01_deep.yaml';
const lines = (length, line) => Array.from({ length }, (_, index) => line(index)).join('');

/** In a process of its own, since a parser that overflows its stack takes the process with it. */
function spawn(p, ...args) {
  const done = spawnSync(process.execPath, [BIN, '--format', 'json', ...args], {
    cwd: p.dir,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  expect(done.stderr).toBe('');
  return JSON.parse(done.stdout).findings;
}

describe.each(['native', 'reference'])('past a limit, with the %s parsers', (parser) => {
  test('each file is unreadable, and the rest is checked', () => {
    const files = {
      'src/brackets.ts': `${TAG}x = ${'['.repeat(N)}${']'.repeat(N)}`,
      'src/elements.tsx': `${TAG}x = ${'<a>'.repeat(N)}${'</a>'.repeat(N)}`,
      'src/unary.ts': `${TAG}x = ${'!'.repeat(N)}1`,
      'src/binary.ts': `${TAG}x = ${'1 + '.repeat(N)}1`,
      'src/arrows.ts': `${TAG}x = ${'a => '.repeat(N)}1`,
      'src/branches.ts': `${TAG}${'if (a) { b; } else '.repeat(N)}{}`,
      'src/generics.ts': `${TAG}type A = ${'B<X, '.repeat(N)}C${'>'.repeat(N)}`,
      'src/templates.ts': `${TAG}x = ${'`${'.repeat(N)}1${'}`'.repeat(N)}`,
      'docs/quotes.md': `${'>'.repeat(N)} REQ-001`,
      'docs/lists.md': `${'- '.repeat(N)}REQ-001`,
      'docs/links.md': `REQ-001 ${'['.repeat(N)}`,
      'docs/large.md': 'a'.repeat(LIMITS.fileBytes + 1),
      [SPEC]: `a: ${'['.repeat(N)}`,
      'docs/SPEC/SPEC-02_aliases.yaml': `a0: &a0 [x]\n${lines(60, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}`,
      'src/range.ts': '// Implements: REQ-001..999999999\n',
    };
    const findings = spawn(keyed().add(files).append(CODE, '// Implements: REQ-404\n'), '--parser', parser);
    const unreadable = findings.filter(({ rule }) => rule === 'unreadable-file').map(({ file }) => file);
    expect(unreadable.sort()).toEqual(Object.keys(files).sort());
  }, 60_000);
});

describe('large input below the limits is read whole', () => {
  const count = (p, rule) => p.of(rule).length;

  test('an embedded image, and one very long line', () => {
    const p = keyed()
      .append(KEYS, `\n![plan](data:image/png;base64,${'QUJD'.repeat(4 * N)})\n\n### REQ-003: Last\n`)
      .append(CODE, `// ${'word '.repeat(10 * N)}\n// Implements: REQ-003, REQ-404\n`);
    expect(p.problems(COVERAGE)).toEqual(['unknown-id kiln.ts:7']);
  });

  test('50,000 tags in a file', () => {
    const p = keyed().write(
      CODE,
      lines(50_000, (n) => `${TAG}export function f${n}() {}\n`),
    );
    expect(p.lint().summary).toMatchObject({ tags: 50_002, errors: 0 });
  });

  test('10,000 unknown IDs, whose output is not cut short', () => {
    const p = keyed()
      .append(
        KEYS,
        lines(10_000, (n) => `\n### REQ-${10_000 + n}: A\n`),
      )
      .write(
        CODE,
        lines(10_000, (n) => `// Implements: REQ-${30_000 + n}\n`),
      );
    expect(spawn(p).filter(({ rule }) => rule === 'unknown-id')).toHaveLength(10_000);
  });

  test('a cycle of 10,000 dependencies', () => {
    const p = project();
    for (let n = 1; n <= 10_000; n++) {
      const [id, next] = [n, (n % 10_000) + 1].map((each) => `REQ-${String(each).padStart(2, '0')}`);
      p.write(`docs/REQ/${id}_link.md`, `# ${id}: Link\n\n@depends-req: ${next}\n`);
    }
    expect(count(p, 'dependency-cycle')).toBe(1);
  }, 60_000);
});

describe('one cause gives one finding', () => {
  test('a tag map that is indented with tabs', () => {
    const p = layered().write(SPEC, 'id: SPEC-01\ntraceability:\n\tbrd: BRD.01.01.01\n\treq: REQ.01.27.01\n');
    expect(p.problems().filter((each) => /^(?!orphan).*SPEC-01/.test(each))).toEqual([
      'unreadable-file SPEC-01_deep.yaml:3',
    ]);
  });

  test('the only test file cannot be read', () => {
    expect(
      keyed()
        .write(TEST, 'a'.repeat(LIMITS.fileBytes + 1))
        .problems(),
    ).toEqual(['unreadable-file kiln.test.ts:1']);
  });
});

describe('text from a word processor', () => {
  test('no-break spaces and blank lines before front matter change nothing', () => {
    const p = layered().edit(REQ, '@brd: ', '@brd:\u00a0').edit(CODE, 'Implements: ', 'Implements:\u00a0');
    p.write(REQ, `\n\n---\ntitle: Firing\n---\n${p.read(REQ)}`);
    expect(p.problems()).toEqual([]);
  });

  test.each(['\u2011', '\u2013'])('the dash %s in an ID is a hyphen', (dash) => {
    expect(keyed().edit(KEYS, 'REQ-001', `REQ${dash}001`).edit(CODE, 'REQ-002', `REQ${dash}002`).problems()).toEqual(
      [],
    );
  });

  test('folders with spaces and accents', () => {
    const p = layered();
    fs.renameSync(p.path('docs'), p.path('spécs et plans'));
    expect(p.lint({ paths: ['spécs et plans', 'src'] })).toMatchObject({ findings: [], summary: { documents: 3 } });
  });
});

describe.skipIf(process.platform === 'win32')('the surroundings', () => {
  test('a closed pipe ends quietly', () => {
    const p = keyed().write(CODE, '// Implements: REQ-404\n'.repeat(20_000));
    const done = spawnSync('sh', ['-c', '"$0" "$1" | head -n 1', process.execPath, BIN], {
      cwd: p.dir,
      encoding: 'utf8',
    });
    expect([done.stdout.split('\n').length, done.stderr]).toEqual([2, '']);
  });

  // Permissions do not bind root.
  test.skipIf(process.getuid?.() === 0)('a read-only folder with an unreadable file', async () => {
    const p = keyed().write('src/secret.ts', TAG);
    fs.chmodSync(p.path('src/secret.ts'), 0);
    fs.chmodSync(p.dir, 0o555);
    const { code, out, err } = await p.run('--cache');
    fs.chmodSync(p.dir, 0o755);
    expect([code, err]).toEqual([1, '']);
    expect(out).toContain('permission denied');
  });
});
