import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';

const KEYS = 'docs/requirements.md';
const PAGE = `# Requirements

### REQ-001: Hire

A rider SHALL unlock a bike with a card.

### REQ-002: Fare

The app SHALL price a ride by the minute.

### REQ-003: Repair

A mechanic SHALL take a broken one out of service.
`;
const untagged = (more = {}) =>
  project({
    [KEYS]: PAGE,
    'src/dock.ts': 'export function unlockBike(card) {}\n\nexport class Meter {\n  priceOfRide(minutes) {}\n}\n',
    'src/flags.ts': 'export function setFlag(id) {}\n',
    'src/dock.test.ts':
      "describe('dock', () => {\n  test('unlocks a bike', () => {});\n  test('prices each minute', () => {});\n});\n",
    ...more,
  });
const best = async (p, ...ids) =>
  (await p.json('tag', '--propose', ...ids)).proposals.map(
    ({ id, kind, candidates: [first] }) => `${id} ${kind} ${first?.place}`,
  );

describe('--propose', () => {
  // Validates: REQ.84.27.04
  test('ranks symbols and tests, writes nothing, and covers nothing', async () => {
    const p = untagged();
    const before = p.contents();
    expect(await best(p)).toEqual([
      'REQ-001 implements src/dock.ts#unlockBike',
      'REQ-001 validates src/dock.test.ts#unlocks a bike',
      'REQ-002 implements src/dock.ts#Meter.priceOfRide',
      'REQ-002 validates src/dock.test.ts#prices each minute',
      'REQ-003 implements undefined',
      'REQ-003 validates undefined',
    ]);
    expect([p.contents(), (await p.json('coverage')).summary.covered]).toEqual([before, 0]);
  });

  test.each([
    [
      { 'docs/design.md': '| Requirement | File |\n|---|---|\n| REQ-003 | `src/flags.ts` |\n' },
      'docs/design.md:3 names it',
    ],
    [
      { 'src/x.test.ts': "import { setFlag } from './flags';\n// Validates: REQ-003\ntest('x', () => {});\n" },
      'its tagged test src/x.test.ts imports or names it',
    ],
    [{ 'src/flags.ts': '// Implements: REQ-002\nexport function setFlag(id) {}\n' }, 'the tag of REQ-002'],
  ])('follows a sign where no word fits (%#)', async (files, why) => {
    const [{ candidates }] = (await untagged(files).json('tag', '--propose', 'REQ-003')).proposals;
    expect(candidates[0]).toEqual({
      place: 'src/flags.ts#setFlag',
      file: 'src/flags.ts',
      line: expect.any(Number),
      why: expect.stringContaining(why),
    });
  });

  test('names a test by its line where its title is not unique', async () => {
    const p = untagged({
      'src/dock.test.ts': "test('unlocks a bike', () => {});\ntest('unlocks a bike', () => {});\n",
    });
    expect(await best(p, 'REQ-001')).toContain('REQ-001 validates src/dock.test.ts:1');
  });

  test('--interactive shows the requirement, asks again after a slip, and writes only what is chosen', async () => {
    const p = untagged();
    p.answers = ['9', '1', '', 'src/flags.ts#setFlags', 'src/flags.ts#setFlag', 'q'];
    const { out } = await p.run('tag', '--interactive');
    expect(out).toMatch(
      /unlock a bike with a card[^]*│ export function unlockBike[^]*There is no 9[^]*Did you mean "setFlag"[^]*Added 2 tags in 2 files/,
    );
    expect([p.read('src/flags.ts'), p.read('src/dock.test.ts').includes('REQ')]).toEqual([
      '// Implements: REQ-002\nexport function setFlag(id) {}\n',
      false,
    ]);
  });
});

describe('--from', () => {
  test('finds every place before it writes, and joins the IDs of one', async () => {
    const list =
      '\ufeff# mine\r\nREQ-001 src/dock.ts:1\r\nREQ-002\tsrc/dock.ts:4\r\n\r\nREQ-003  "src/dock.ts#unlockBike"\r\nREQ-001 src/dock.ts#unlockBike\r\n';
    const p = untagged({ 'links.txt': list });
    expect((await p.run('tag', '--from', 'links.txt')).out).toBe('Added 3 tags in 1 file; 1 was there already.\n');
    expect(p.read('src/dock.ts')).toBe(
      '// Implements: REQ-001, REQ-003\nexport function unlockBike(card) {}\n\nexport class Meter {\n  // Implements: REQ-002\n  priceOfRide(minutes) {}\n}\n',
    );
  });

  test('writes none if one is faulty, and names each', async () => {
    const p = untagged({
      'links.txt': 'REQ-001 src/flags.ts\nREQ-009 src/flags.ts\nREQ-002 src/dock.ts#priceOfRid\nREQ-002 src/dokc.ts\n',
    });
    const before = p.contents();
    const { code, err } = await p.run('tag', '--from', 'links.txt');
    expect([code, p.contents()]).toEqual([2, before]);
    expect(err).toMatch(
      /links.txt:2: REQ-009 is not defined.*\nlinks.txt:3: .*Did you mean "priceOfRide".*\nlinks.txt:4: .*"src\/dock.ts"/,
    );
  });
});

describe('--remove', () => {
  const removed = async (file, text, ...places) => {
    const p = project({ [KEYS]: PAGE, [file]: text });
    const { code, out, err } = await p.run('tag', '--remove', 'REQ-002', ...places);
    expect(code, err).toBe(0);
    return { text: p.read(file), out };
  };

  test.each([
    ['// Implements: REQ-002\nf();\n', 'f();\n'],
    ['// Implements: REQ-002, REQ-003\n', '// Implements: REQ-003\n'],
    ['// Implements: REQ-001, REQ-002 (by the minute)\n', '// Implements: REQ-001\n'],
    ['// Implements: REQ-001..003\n', '// Implements: REQ-001, REQ-003\n'],
    ['// Implements: REQ-001 to REQ-003\n', '// Implements: REQ-001, REQ-003\n'],
    ['// Implements: REQ-001/002\n', '// Implements: REQ-001\n'],
    ['// Implements:\n// - REQ-001\n// - REQ-002: fare\nf();\n', '// Implements:\n// - REQ-001\nf();\n'],
    ['// Prices a ride.\n// Implements: REQ-002\nf();\n', '// Prices a ride.\nf();\n'],
    ['/**\n * Prices a ride.\n * @implements REQ-002\n */\nf();\n', '/**\n * Prices a ride.\n */\nf();\n'],
    ['/**\n * Prices a ride.\n *\n * @implements REQ-002\n */\nf();\n', '/**\n * Prices a ride.\n */\nf();\n'],
    [
      '/**\n * Prices.\n *\n * @implements REQ-002\n * @public\n */\nf();\n',
      '/**\n * Prices.\n *\n * @public\n */\nf();\n',
    ],
    [
      '/**\n * Prices.\n *\n * @implements REQ-002\n *\n * @public\n */\nf();\n',
      '/**\n * Prices.\n *\n * @public\n */\nf();\n',
    ],
    ['// Prices a ride.\n//\n// Implements: REQ-002\nf();\n', '// Prices a ride.\nf();\n'],
    ['// Prices a ride.\r\n//\r\n// Implements: REQ-002\r\nf();\r\n', '// Prices a ride.\r\nf();\r\n'],
    ['f();\n\n// Implements: REQ-002\ng();\n', 'f();\n\ng();\n'],
    ['const a = 2\n  *\n  // Implements: REQ-002\n  3;\n', 'const a = 2\n  *\n  3;\n'],
    ['/**\n * Implements: REQ-002\n */\nf();\n', 'f();\n'],
    ['/** Implements: REQ-002 */\nf();\n', 'f();\n'],
    ['f(); // Implements: REQ-002\n', 'f();\n'],
    ['f(/* Implements: REQ-002 */ () => 1);\n', 'f(() => 1);\n'],
    ['// REQ-002: price the ride\nf();\n', '// price the ride\nf();\n'],
    ['// Implements: REQ-002 - by the minute\nf();\n', '// by the minute\nf();\n'],
    ['// Implements: REQ-002\r\nf();\r\n', 'f();\r\n'],
  ])('makes %j into %j', async (text, expected) => expect((await removed('src/a.ts', text)).text).toBe(expected));

  test.each([
    ["test('REQ-002 prices', () => {});\n", "test('prices', () => {});\n"],
    ["test('[REQ-002] prices', () => {});\n", "test('prices', () => {});\n"],
    ["test('prices (REQ-002)', () => {});\n", "test('prices', () => {});\n"],
  ])('makes the title in %j into %j', async (text, expected) =>
    expect((await removed('src/a.test.ts', text)).text).toBe(expected),
  );

  test('keeps a docstring that is all the body of its function', async () => {
    expect((await removed('src/a.py', 'def f():\n    """Implements: REQ-002"""\n')).text).toBe(
      'def f():\n    """"""\n',
    );
  });

  test.each([
    ['src/a.test.ts', "test('REQ-002', () => {});\n"],
    ['tests/test_a.py', 'def test_req_002_prices(): pass\n'],
    ['docs/plan.md', 'Implements: REQ-002\n'],
  ])('lists what it leaves in %s', async (file, text) => {
    expect(await removed(file, text)).toEqual({ text, out: expect.stringContaining(`to edit by hand:\n  ${file}:1`) });
  });

  test.each(['src/a.ts#b', 'src/a.ts:3', 'src/a.ts:4'])('keeps to %s', async (place) => {
    const text = '// Implements: REQ-002\nfunction a() {}\n// Implements: REQ-002\nfunction b() {}\n';
    expect((await removed('src/a.ts', text, place)).text).toBe(
      '// Implements: REQ-002\nfunction a() {}\nfunction b() {}\n',
    );
  });

  test('takes out an ID that is gone, and refuses a place without the tag', async () => {
    const p = untagged({ 'src/flags.ts': '// Implements: REQ-001, REQ-009\n' });
    await p.run('tag', '--remove', 'REQ-009');
    expect(p.read('src/flags.ts')).toBe('// Implements: REQ-001\n');
    expect(await p.run('tag', '--remove', 'REQ-001', 'src/dock.ts')).toMatchObject({
      code: 2,
      err: expect.stringContaining('has no tag'),
    });
  });
});

describe('--qualify', () => {
  const SPEC =
    '### Requirement 1: Door\n\n1. WHEN shut THEN it SHALL lock\n2. WHEN hot THEN it SHALL stay\n3. WHEN cold THEN it SHALL open\n';
  const specs = () =>
    project({ '.kiro/specs/oven/requirements.md': SPEC, '.kiro/specs/kiln/requirements.md': SPEC }).commit();
  const committed = (p, message) => {
    p.git('add', '-A');
    p.git('commit', '-qm', message);
    return p;
  };

  test("goes by the commit's files or its message, and lists the rest", async () => {
    const p = committed(
      specs().add({ '.kiro/specs/oven/tasks.md': '- [x] 1. Door\n', 'src/a.ts': '// Requirements: 1.1, 1.2\n' }),
      'work',
    );
    committed(p.write('src/b.ts', '// Requirements: 1.1-1.3\n'), 'feat(kiln): door');
    committed(p.write('src/c.ts', '// Requirements: 1.1\n'), 'tidy');
    const { out } = await p
      .write('src/d.ts', '// Requirements: 1.1\n')
      .write('src/a.ts', '\n// Requirements: 1.1, 1.2\n')
      .run('tag', '--qualify');
    expect([p.read('src/a.ts'), p.read('src/b.ts')]).toEqual([
      '\n// Requirements: oven/1.1, oven/1.2\n',
      '// Requirements: kiln/1.1-1.3\n',
    ]);
    expect(out).toMatch(/Qualified 5 tags[^]*c.ts:1 .*none of its specs\n.*d.ts:1 .*does not know which commit/);
  });

  test('says what a shallow clone, or no git, cannot tell', async () => {
    const p = committed(
      specs().add({ '.kiro/specs/oven/tasks.md': '- [x] 1. Door\n', 'src/a.ts': '// Requirements: 1.1\n' }),
      'oven',
    );
    const shallow = project();
    shallow.git('clone', '-q', '--depth=1', `file://${p.dir}`, '.');
    expect(await shallow.run('tag', '--qualify')).toMatchObject({
      out: expect.stringContaining('Qualified 0'),
      err: expect.stringContaining('is shallow'),
    });
    expect((await p.remove('.git').run('tag', '--qualify')).err).toContain('no git history');
  });
});

test('search ranks by words, and needs not all of them', async () => {
  const ids = async (words) => (await untagged().json('show', '--search', words)).results.map(({ id }) => id);
  expect([await ids('pricing the rides of a tourist'), await ids('req-3'), await ids('the weather')]).toEqual([
    ['REQ-002'],
    ['REQ-003'],
    [],
  ]);
});
