import { expect, test } from 'vitest';
import { defined } from '../graph/inventory.js';
import {
  CODE,
  example,
  expectMalformed,
  expectRename,
  expectTags,
  findings,
  statuses,
  TEST,
  testExample,
} from './notation.js';

const SPEC = 'docs/spec.md';
const [HEAT, COOL] = ['kiln.heat.ramp', 'kiln.cool.rate+2'];
const kiln = () => example('tracey');

testExample('tracey', {
  definitions: [`${HEAT}! spec.md:3`, `${COOL}! spec.md:6`],
  heat: HEAT,
  cool: COOL,
  title: 'The controller MUST heat by 150 degrees an hour.',
});

test.each([
  ['r[kiln.door]\n\nIt MUST lock.', ' kiln.door!'],
  ['r[kiln.door] It MUST lock.', ' kiln.door!'],
  ['r[kiln.door status=draft level=must]\nIt MUST lock.', ' kiln.door!'],
  ['r[kiln.door status=deprecated]\nIt MUST lock.', ' kiln.door'],
  ['## Door\nr[kiln.door]\nIt MUST lock.', ' kiln.door!'],
  ['Write r[kiln.door] above it.', ''],
  ['`r[kiln.door]`', ''],
  ['```\nr[kiln.door]\n```', ''],
  ['    r[kiln.door]', ''],
  ['a[i] is the next reading.', ''],
])('%j defines %j', async (text, ids) => {
  expect(await defined(kiln().append(SPEC, `\n${text}\n`))).toBe(`${HEAT}! ${COOL}!${ids}`);
});

test('a marker that stands alone takes the paragraph below, and no more', async () => {
  const p = kiln().append(SPEC, '\nr[kiln.door]\n\nIt MUST lock.\n\nThe end.\n');
  expect((await p.json('show', 'kiln.door')).text).toBe('r[kiln.door]\n\nIt MUST lock.');
});

test.each([`r[${HEAT}]`, `r[impl ${HEAT}+1]`, `Steps up slowly, as r[impl ${HEAT}] asks.`])('%s covers', (tag) => {
  expect(findings(kiln().edit(CODE, `r[impl ${HEAT}]`, tag))).toEqual([]);
});

test.each([
  ['r[impl kiln.cool.rate]', ['error outdated-tag kiln.ts:4']],
  ['r[impl kiln.cool.rate+3]', ['error outdated-tag kiln.ts:4']],
  ['r[depends kiln.cool.rate]', ['warning outdated-tag kiln.ts:4']],
  ['r[impl kiln.cool.late+2]', ['error unknown-id kiln.ts:4']],
  ['r[kiln.cool.late]', ['error unknown-id kiln.ts:4']],
  ['r[impl kiln..rate]', ['error malformed-item kiln.ts:4']],
  [`r[related ${COOL}]`, []],
  [`r[depends ${COOL}]`, []],
  ['Reads r[i] and row[pot.index].', []],
  ['@tracey:ignore-next-line\n// r[impl kiln.sample]', []],
  [`@tracey:ignore-start\n// r[impl ${COOL}]\n// @tracey:ignore-end`, []],
])('%j covers nothing', (tag, faults) => {
  expect(findings(kiln().edit(CODE, `r[impl ${COOL}]`, tag))).toEqual(['warning not-implemented spec.md:6', ...faults]);
});

test('`verify` is a test wherever it stands', async () => {
  const p = kiln().remove(TEST).write('src/kiln.rs', `// r[verify ${HEAT}]\n#[test]\nfn heats() {}\n`);
  expect(await statuses(p)).toEqual({ [HEAT]: 'covered', [COOL]: 'untested' });
});

test('each prefix is a spec of its own', async () => {
  const p = kiln()
    .write('docs/gas.md', `gas[${HEAT}]\nThe burner MUST open slowly.\n`)
    .append(CODE, `// gas[impl ${HEAT}]\n`);
  expect(await statuses(p)).toEqual({ [HEAT]: 'covered', [COOL]: 'covered', [`gas/${HEAT}`]: 'untested' });
});

test('a name is defined once, whatever its version', () => {
  expect(findings(kiln().append(SPEC, `\nr[${HEAT}+2]\nIt MUST be slow.\n`))).toEqual(['error duplicate-id spec.md:9']);
});

test.each(['kiln..door', 'kiln.door+0', 'kiln.door.'])('r[%s] is malformed, and the rest is read', async (id) => {
  const p = kiln().edit(SPEC, '# Kiln\n', `# Kiln\n\nr[${id}]\nIt MUST lock.\n`);
  expectMalformed(p, 'spec.md:3', 'ID is not valid');
  expect(await statuses(p)).toEqual({ [HEAT]: 'covered', [COOL]: 'covered' });
});

test.each([
  ['is never closed', 'r[kiln.door\nIt MUST lock.'],
  ['has no blank line above it', 'It is hot.\nr[kiln.door]\nIt MUST lock.'],
])('a marker that %s is not passed over in silence', (_, text) => {
  expect(JSON.stringify(kiln().write('docs/door.md', `${text}\n`).lint())).toContain('docs/door.md');
});

test.each([
  [HEAT, 'kiln.heat.slope'],
  [COOL, 'kiln.vent+2'],
])('%s is renamed to %s', (from, to) => expectRename(kiln(), from, to));

test('a rename follows a tag that spells out version 1', () =>
  expectRename(kiln().edit(CODE, HEAT, `${HEAT}+1`), HEAT, 'kiln.heat.slope'));

test('tag writes the verb and the version', () =>
  expectTags(kiln(), 'kiln.cool.rate', `r[impl ${COOL}]`, `r[verify ${COOL}]`));

test('a spec that a package ships again is no duplicate, and the config can leave it out', async () => {
  const spec = ['a', 'b', 'c', 'd', 'e'].map((name) => `r[door.${name}]\nIt MUST do ${name}.\n`).join('\n');
  const p = kiln().write('docs/door.md', spec);
  const alone = await defined(p);
  p.write('crates/cli/Cargo.toml', '').write('crates/cli/skill/spec.md', spec);
  expect(findings(p, /^not-/)).toEqual([]);
  p.config({ series: [{ notation: 'tracey', in: 'crates/**', ignore: true }] });
  expect(await defined(p)).toBe(alone);
});

test('talk about the syntax, and the sample code of a test, are no findings', () => {
  const p = kiln()
    .write('src/lexer.rs', '// Reads r[verb rule.id] or r[rule.id]\n')
    .write('tests/fixtures-errors/src/lib.rs', '// r[impl error.two]\n// r[impl a..b]\n');
  expect(findings(p)).toEqual([]);
});
