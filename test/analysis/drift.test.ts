import { describe, expect, test } from 'vitest';
import { project } from '../helpers/project.js';
import { BRD, CODE, keyed, KEYS, layered, LAYERED, REQ, TASKS } from '../helpers/samples.js';

const LOCK = 'trace-lint.lock';
const accepted = async (p) => (await p.run('drift', '--accept'), p);

describe('the lock', () => {
  test('is not troubled by rewrapping, line ends, a moved file or a padded table', async () => {
    const p = await accepted(
      keyed().append(KEYS, '\n> See [it](a.md), hot\n\n| a | b |\n|---|---|\n\n窯は冷える\n').write('docs/a.md', ''),
    );
    const text = p
      .read(KEYS)
      .replace('SHALL vent', 'SHALL\nvent')
      .replace(', hot', ',\n> hot')
      .replace('| a | b |\n|---|', '| a   | b |\n| --- |')
      .replace('窯は', '窯は\n')
      .replace('(a.md)', '(../a.md)');
    expect(p.remove(KEYS).write('docs/new/moved.md', text.replaceAll('\n', '\r\n')).problems()).toEqual([]);
  });

  // Validates: REQ.84.27.03
  test('reports a change that a baseline cannot hide, until that ID is accepted', async () => {
    const p = (await accepted(keyed())).edit(KEYS, 'SHALL heat', 'SHALL glow').edit(KEYS, 'SHALL vent', 'MAY vent');
    await p.run('--update-baseline');
    await p.run('drift', '--accept', 'REQ-001');
    expect(p.problems()).toEqual(['suspect-link kiln.test.ts:4', 'suspect-link kiln.ts:4']);
  });

  test('warns of a tag whose target it does not hold, and a baseline cannot hide that', async () => {
    const p = (await accepted(keyed())).append(KEYS, '\n### REQ-003: Cool\n').append(CODE, '// Implements: REQ-003\n');
    await p.run('--update-baseline');
    expect([p.problems(), p.lint().summary.notes]).toEqual([['unaccepted-link kiln.ts:6'], []]);
    expect(p.config({ rules: { 'unaccepted-link': 'off' } }).lint().summary.notes).toEqual([
      'suspect-link did not check 1 ID that the lock does not hold yet',
    ]);
    await p.config({}).run('drift', '--accept', 'REQ-003');
    expect(p.problems()).toEqual([]);
  });

  test('merges in git when two branches accept neighbouring IDs', async () => {
    const p = (await accepted(keyed())).commit();
    p.git('checkout', '-qb', 'other');
    (await accepted(p.edit(KEYS, 'SHALL heat', 'SHALL glow'))).commit().git('checkout', '-q', '-');
    (await accepted(p.edit(KEYS, 'SHALL vent', 'MAY vent'))).commit().git('merge', 'other');
    expect(p.problems()).toEqual([]);
  });

  test.each(['{"version":1,"accepted":{"REQ-001":1}}', '{"version":1,', '{"version":9}'])(
    '%s exits 2 and is left as it is',
    async (text) => {
      const p = keyed().write(LOCK, text);
      for (const args of [[], ['drift'], ['drift', '--accept']])
        expect(await p.run(...args)).toMatchObject({ code: 2, err: expect.stringContaining(LOCK) });
      expect(p.read(LOCK)).toBe(text);
    },
  );
});

test('drift shows the share, the tier and the changed words', async () => {
  const p = (await accepted(layered())).commit().edit(REQ, '900', '950').commit();
  expect((await p.run('drift')).out).toMatch(
    /TASKS-01 {2}33.3% of 3 upstream references, tier 2[^]*3 suspect links[^]*above \[-900-\]\{\+950\+\} degrees/,
  );
});

describe('drift --merge', () => {
  const requirement = (n) => `### REQ.01.27.${n}: Step ${n}\n\nIt SHALL do ${n}.\n\n`;

  /** A task for each of `size` requirements. */
  function plan(size) {
    const numbers = Array.from({ length: size }, (_, index) => index + 10);
    const tasks = numbers
      .map((n) => `### TASKS.01.18.${n}: Do ${n}\n\nStatus: done\n\n@req: REQ.01.27.${n}\n\n`)
      .join('');
    const tail = '## Traceability\n\n@brd: BRD.01.01.01\n';
    return accepted(
      project({
        [BRD]: LAYERED[BRD],
        [REQ]: numbers.map(requirement).join('') + tail,
        [TASKS]: `# TASKS-01: Firing\n\n| Version | 1.2.3 |\n|---|---|\n\n${tasks}${tail}`,
      }),
    );
  }

  test('tier 1 adds a task and bumps the patch, once', async () => {
    const p = (await plan(30)).edit(REQ, '## Traceability', `${requirement(90)}## Traceability`);
    const before = p.read(TASKS);
    for (let run = 0; run < 2; run++) await p.run('drift', '--merge');
    const task = '### TASKS.01.18.40: Implement Step 90\n\n@req: REQ.01.27.90\n\nStatus: pending\n\n';
    expect([p.read(TASKS), p.problems()]).toEqual([
      before.replace('1.2.3', '1.2.4').replace('## Traceability', `${task}## Traceability`),
      ['unaccepted-link TASKS-01_firing.md:188'],
    ]);
  });

  test('tier 2 cancels with a reason, keeps links to the task, and logs', async () => {
    const p = (await plan(10))
      .edit(REQ, requirement(11), '')
      .write('docs/notes.md', `[a](../${TASKS}#tasks011811-do-11)`);
    await p.run('drift', '--merge');
    expect(p.read(TASKS)).toMatch(
      /1\.3\.0[^]*Do 11 \[CANCELLED\]\n\n- Cancelled: .*\n- Cancel-Reason: REQ.01.27.11 no longer.*\n\nStatus: cancelled; was done\n\n@req: REQ.01.27.11[^]*## Changelog\n\n### v1.3.0[^]*Tier 2: 9%/,
    );
    expect(p.problems()).toEqual([]);
  });

  test('in a small document, a rewrite takes three changes or a removal', async () => {
    const tierAfter = async (edit) => (await edit(await plan(3)).json('drift')).documents[0].tier;
    expect(await tierAfter((p) => p.edit(REQ, 'do 10', 'undo 10').edit(REQ, 'do 11', 'undo 11'))).toBe(2);
    expect(await tierAfter((p) => p.edit(REQ, requirement(11), ''))).toBe(3);
  });

  test('tier 3 archives the document as it was, and leaves the link suspect', async () => {
    const p = await plan(3);
    for (const n of [10, 11, 12]) p.edit(REQ, `do ${n}`, `undo ${n}`);
    const before = p.read(TASKS);
    for (let run = 0; run < 2; run++) await p.run('drift', '--merge');
    const archive = TASKS.replace(/[^/]+$/, 'archive');
    expect(p.read(`${archive}/TASKS-01_v1.2.3/TASKS-01_firing.md`)).toBe(before);
    expect(p.read(`${archive}/TASKS-01_archive_manifest_v001.yaml`)).toMatch(
      /total_change_percentage: 75[^]*new_version: 2.0.0/,
    );
    expect([p.read(TASKS).includes('| 2.0.0 |'), p.problems()]).toEqual([
      true,
      [10, 16, 22].map((line) => `suspect-link TASKS-01_firing.md:${line}`),
    ]);
  });
});
