import { JSDOM } from 'jsdom';
import { describe, expect, test, vi } from 'vitest';
import { fixture } from '../helpers/project.js';
import { CODE, keyed, KEYS, layered, REQ, TASKS, TEST } from '../helpers/samples.js';

describe('impact', () => {
  test("follows an element's own tags, not its neighbours'", async () => {
    const { out } = await fixture('lockers').run('impact', 'BRD.01.01.02');
    expect(out.replace(/ {2}(?:docs|src)\/.*/g, '')).toContain(`  Below:
  ├─ REQ.01.27.03  Block after wrong codes
  │  ├─ TASKS.01.18.02  Write the keypad check
  │  │  └─ IPLAN-01  Pickup codes
  │  ├─ TASKS-01  Pickup codes
  │  ├─ test  blocks after three wrong codes
  │  └─ code  tryCode
  └─ REQ-01  Pickup codes
`);
  });

  test('--since names the innermost changed, added and removed IDs', async () => {
    const p = keyed().append(KEYS, '\nA. It SHALL open.\nB. It SHALL close.\n').commit();
    expect(await p.json('impact', '--since', 'HEAD')).toEqual({
      version: 1,
      change: expect.objectContaining({ added: [], removed: [], reworded: [] }),
      changed: [],
      affected: [],
      touched: [],
      untraced: [],
      tests: [],
    });
    p.edit(KEYS, 'close', 'shut').edit(KEYS, 'REQ-001', 'REQ-003');
    const { changed, affected } = await p.json('impact', '--since', 'HEAD');
    expect([changed, affected.map(({ id, file }) => `${id} ${file}`)]).toEqual([
      ['REQ-003', 'REQ-002-B', 'REQ-001'],
      [`REQ-002 ${TEST}`, `REQ-002 ${CODE}`, `REQ-001 ${TEST}`, `REQ-001 ${CODE}`],
    ]);
    expect((await p.run('impact', '--since', 'HEAD', '--format', 'tests')).out).toBe(`${TEST}\n`);
  });

  test.each([[[]], [['REQ-009']], [['--since', 'nowhere']], [['--since=--output=x']]])('%j exits 2', async (args) => {
    expect(
      (
        await keyed()
          .commit()
          .run('impact', ...args)
      ).code,
    ).toBe(2);
  });
});

describe('graph', () => {
  const awkward = () =>
    layered().edit(REQ, 'Firing', 'a"]; `click` \\<b> #1; %%{init}%% end\\').edit(REQ, ': Heat', ': --> "x" & (y)');

  test("Mermaid's own parser accepts it, whatever the titles", async () => {
    const { window } = new JSDOM('');
    vi.stubGlobal('window', window).stubGlobal('document', window.document);
    const { default: mermaid } = await import('mermaid');
    for (const args of [[], ['--focus', 'REQ.01.27.01']]) {
      expect(await mermaid.parse((await awkward().run('graph', ...args)).out)).toMatchObject({
        diagramType: 'flowchart-v2',
        config: {},
      });
    }
    await expect(mermaid.parse('flowchart LR\n  n0["a"]"]')).rejects.toThrow();
    vi.unstubAllGlobals();
  });

  test('DOT quotes the titles', async () => {
    expect((await awkward().run('graph', '--format', 'dot')).out).toContain(
      'n1 [label="REQ-01: a\\"]; click <b> #1; %%{init}%% end\\\\"];',
    );
  });

  test('leaves out an edge that the chain already makes', async () => {
    expect((await layered().json('graph')).edges).toEqual([
      { from: 'BRD-01', to: 'REQ-01' },
      { from: 'REQ-01', to: 'TASKS-01' },
    ]);
    expect((await keyed().json('graph')).edges).toEqual([
      { from: KEYS, to: TEST },
      { from: KEYS, to: CODE },
    ]);
  });
});

describe('audit', () => {
  const PLAN = `# Plan

## Heating (REQ-001)

### Wiring

Wire it. We assume 230 volts. Is a fuse needed?

## Extras

### Bluetooth

For REQ-009. <!-- REQ-002 -->

## Open questions

- The colour
`;

  test('counts and lists what is missing on each side', async () => {
    const p = keyed().write('plan.md', PLAN);
    expect(await p.run('audit', 'plan.md', '--against', KEYS)).toMatchObject({
      code: 1,
      out: expect.stringContaining('1 critical, 2 warnings and 3 for information'),
    });
    expect(p.read('plan.audit.md')).toMatch(
      /\| REQ-002 \| Vent [^]*\| 11 \| Bluetooth \|[^]*REQ-009[^]*\| We assume 230 volts. \|[^]*Is a fuse needed\?[^]*The colour/,
    );
    expect([p.read('plan.md'), p.problems()]).toEqual([PLAN, []]);
    expect(
      (await p.append('plan.md', '\n## All\n\nREQ-001..002\n').run('audit', 'plan.md', '--against', 'docs')).code,
    ).toBe(0);
  });

  test('takes layered documents, and overwrites no file of a person', async () => {
    const p = layered();
    expect((await p.run('audit', TASKS, '--against', REQ)).code).toBe(0);
    expect(
      (await p.add({ 'plan.md': PLAN, 'plan.audit.md': 'mine' }).run('audit', 'plan.md', '--against', REQ)).code,
    ).toBe(2);
    expect(p.read('plan.audit.md')).toBe('mine');
  });
});
