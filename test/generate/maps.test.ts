import fs from 'node:fs';
import { expect, test } from 'vitest';
import { fixture, REPOSITORY } from '../helpers/project.js';

const MAP = 'maps/booking.map.yaml';
const OUTPUT = 'src/gen/booking.ts';
const OUT = ['--out', 'src/gen'];

/** Without the handlers, whose framework is not installed here. */
function ferry() {
  const p = fixture('ferry').write('package.json', '{ "type": "module" }');
  p.remove('maps/handlers.map.yaml');
  return p.edit('tsconfig.json', '["node"]', '[], "lib": ["es2022"]');
}

const withSteps = (steps, params = '{ name: outcome, type: Outcome }') =>
  ferry().write(
    MAP,
    `module: booking
imports: [{ from: ../seats.js, names: [type Outcome] }]
functions:
  - name: label
    signature: { params: [${params}], returns: string }
    body:
${steps.map((step) => `      - ${step}\n`).join('')}`,
  );
const matching = (on, ...patterns) =>
  `{ action: match, on: ${on}, cases: [${patterns.map((each) => `{ pattern: "${each}", body: { action: return, value: "''" } }`).join(', ')}] }`;

test('a folder of maps gives tagged code that awaits only promises, and a second run changes nothing', async () => {
  const p = ferry();
  expect(await p.run('generate', 'maps', ...OUT)).toMatchObject({ code: 0, err: '' });
  expect(p.read(OUTPUT).replace(/\(v2.*\)/, '')).toMatchInlineSnapshot(`
    "// Written by \`trace-lint generate\` . Change the map, then run it again.

    // Map: ../../maps/booking.map.yaml

    import { type Outcome, type Seat, type Seats } from '../seats.js';

    // Implements: REQ-001
    export async function book(seats: Seats, row: number, name: string): Promise<Outcome> {
      const taken = await seats.find(row);
      if (taken !== undefined) {
        return { kind: 'taken' };
      }
      const seat: Seat = {
        row,
        name,
      };
      await seats.save(seat);
      return { kind: 'booked', seat };
    }
    "
  `);
  expect(p.read('src/gen/repository.ts')).toContain('    this.rows.set(seat.row, seat);');
  expect((await p.run('generate', 'maps', ...OUT)).out).toMatch(/^Unchanged: .*\nUnchanged: .*\n$/);
});

test('the code goes stale when its map changes or goes, but not for other line ends', async () => {
  const p = ferry();
  await p.run('generate', MAP, ...OUT);
  const stale = () => p.of('stale-generated').map(({ message }) => message);
  p.write(MAP, `\uFEFF${p.read(MAP).replaceAll('\n', ' \r\n')}`);
  expect(stale()).toEqual([]);
  p.edit(MAP, 'name: name }', 'name: name.trim() }');
  expect(stale()).toEqual([expect.stringContaining(`generate ${MAP} --out src/gen`)]);
  expect([(await p.run('generate', MAP, ...OUT)).code, stale()]).toEqual([0, []]);
  p.remove(MAP);
  expect(stale()).toEqual([expect.stringContaining('is gone')]);
});

test.each([
  ['args: [row]', 'args: [name]', 13, "'string' is not assignable"],
  ['name: name }, bind', 'name: name, deck: 1 }, bind', 15, "'deck' does not exist"],
  ['type Seat, ', '', 15, "Cannot find name 'Seat'"],
  ['imports:\n', 'imports:\n  - { from: ../seats.js, namespace: all }\n', 4, "'all' is declared but"],
  ['../seats.js', '../gone.js', 4, 'Cannot find module'],
  ['Promise<Outcome>', 'Outcome', 13, 'gives a promise'],
  ['REQ-001', 'REQ-009', 7, 'REQ-009 is not defined'],
  ['action: construct', 'action: constuct', 15, 'Did you mean'],
  ['bind: seat', 'bnid: seat', 15, '"bnid" is no key'],
  ['module: booking', 'module: ../booking', 2, 'the name of the file'],
  ['module: booking', 'module: a\nmodule: b', 3, 'stands twice'],
  ["'1.0'", "'2.0'", 1, 'version 1'],
  ['functions:', 'functions: [', 6, 'not valid YAML'],
  ['taken !== undefined', '!taken && seats', 14, 'Put it in quotes'],
  ['args: [row]', 'args: ["row); run("]', 13, 'is no TypeScript expression'],
  ['args: [row]', 'args: ["// @ts-ignore\\nname"]', 13, "'string' is not assignable"],
])('with %j as %j, line %i is refused and nothing is written', async (from, to, line, cause) => {
  const p = ferry().edit(MAP, from, to);
  const { code, err } = await p.run('generate', 'maps', ...OUT);
  expect([code, p.has('src/gen')]).toEqual([1, false]);
  expect(err.split('\n').filter((each) => each.startsWith(`${MAP}:${line}: `))).toContainEqual(
    expect.stringContaining(cause),
  );
});

test.each([
  [[matching('outcome.kind', "'booked'", "'taken'")], ''],
  [[matching('outcome.kind', "'booked'", '_')], ''],
  [[matching('outcome.kind', "'booked'")], ':7: This match leaves out "taken"'],
  [[matching('String(outcome)', "'a'")], ':7: This match leaves out string'],
  [[matching('outcome.kind.length', '5 | 6', '_')], 'is no single value'],
  [
    [
      `{ action: match, on: outcome.kind, cases: { pattern: ["'booked'", "'taken'"], body: { action: return, value: outcome.kind } } }`,
    ],
    '',
  ],
  [[matching('outcome.kind', '_', "'taken'")], 'An earlier case'],
  [['{ action: return, value: outcome.kind }', '{ action: return }'], ':8: This step is never reached'],
])('the steps %j give %j', async (steps, fault) => {
  const { code, err } = await withSteps(steps).run('generate', MAP, ...OUT);
  expect([code, err]).toEqual([fault ? 1 : 0, expect.stringContaining(fault)]);
});

test("a file that was edited, or is another map's, is replaced only with --force", async () => {
  const p = ferry();
  await p.run('generate', MAP, ...OUT);
  p.write('maps/twin.map.yaml', p.read(MAP));
  expect((await p.run('generate', 'maps/twin.map.yaml', ...OUT)).err).toContain('from another source');
  expect((await p.run('generate', 'maps', ...OUT)).err).toContain('has the same "module"');
  p.append(OUTPUT, '// Mine.\n');
  expect([(await p.run('generate', MAP, ...OUT)).code, (await p.run('generate', MAP, ...OUT, '--force')).code]).toEqual(
    [2, 0],
  );
});

test("a requirement's index leaves out the maps' files beside it", async () => {
  const p = ferry().append('docs/requirements.md', '\n- BR-001: Row\n  - Minimum: 1\n');
  await p.run('generate', MAP, ...OUT);
  await p.run('generate', 'REQ-002', ...OUT);
  expect(p.read('src/gen/index.ts').match(/from .*/g)).toEqual(["from './req-002.js';"]);
});

test("the manual's map is generated", async () => {
  const [, map] = /```yaml\n([^]*?)```/.exec(fs.readFileSync(`${REPOSITORY}/docs/generate.md`, 'utf8'));
  expect(
    await ferry()
      .write(MAP, map)
      .run('generate', MAP, ...OUT),
  ).toMatchObject({ code: 0, err: '' });
});
