import fc from 'fast-check';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { depthProblem } from '../../src/formats/code/script-depth.js';
import { parseScript } from '../../src/formats/code/script-parse.js';
import { sketchOf } from '../../src/formats/code/script-sketch.js';
import { readWith } from '../helpers/facts.js';
import { check, TIME_LIMIT } from '../helpers/properties.js';

const STATEMENTS = [
  '// a',
  '/* b */',
  'x = \'//\' + "/*";',
  'x = `a ${b /* c */ + `${d}//`} /*`;',
  'x = a / b / c; // d',
  'x = f(a) / 2; // b /',
  'x = /[/*]\\/\\//.test(a);',
  'if (a) /\\/*/.test(b);',
  'x = a++ / 2; /* b */',
  "x = <a b='//' /* c */ {...d}>it's // {e /* f */}<g /></a>;",
  'x = a < b && c << 2;',
  'function f() { return /* a */ /b/; }',
  'if (a) b; else c;',
  'export const g = <T,>(a: T) => a;',
];
const scripts = fc.array(fc.constantFrom(...STATEMENTS), { maxLength: 6 }).map((lines) => lines.join('\n'));

test(
  'a sketch has the comments of the reference parser',
  () =>
    check(
      fc.property(scripts, (text) => {
        const sketch = sketchOf(text, true);
        const { parsed } = parseScript({ path: 'a.tsx', text, parser: 'reference' });
        fc.pre(sketch !== undefined);
        expect(sketch.comments).toEqual(parsed.comments);
      }),
    ),
  TIME_LIMIT,
);

const isValid = (path, text) => parseScript({ path, text, parser: 'native' }).parsed !== undefined;

test.each(['if (a)', 'a:', 'export', 'export default', 'x =', 'x = a.', '@a', '({ a = 1 })', 'let a = ;\nb();'])(
  'a script that ends in `%s` has a syntax error',
  (text) => expect([isValid('a.ts', text), isValid('a.js', text)]).toEqual([false, false]),
);

test(
  'a script that is cut anywhere is valid just when a whole parse says so',
  () =>
    check(
      fc.property(scripts, fc.nat(), (whole, cut) => {
        const text = whole.slice(0, cut % (whole.length + 1));
        const parses = (sourceType) => parseSync('a.tsx', text, { sourceType }).errors.length === 0;
        expect(isValid('a.tsx', text)).toBe(parses('module') || parses('commonjs'));
      }),
    ),
  TIME_LIMIT,
);

test.each([
  ['brackets', `x = ${'('.repeat(500)}${')'.repeat(500)}`],
  ['brackets behind closers in strings', `x = ${'f(")",'.repeat(500)}${')'.repeat(500)}`],
  ['arrows', `x = ${'a => '.repeat(500)}1`],
  ['type arguments', `let x: ${'A<b, '.repeat(500)}c${'>'.repeat(500)}`],
  ['elements', `x = ${'<a>'.repeat(500)}${'</a>'.repeat(500)}`],
  ['templates', `x = ${'`${'.repeat(500)}1${'}`'.repeat(500)}`],
  ['operators', `x = ${'1+'.repeat(3000)}1`],
  ['branches', 'if (a) b; else '.repeat(2000)],
  ['branches with blocks', 'if (a) {}\n// const b\n/* c */ else '.repeat(2000)],
])('a script that is past a limit by its %s has no sketch', (_, text) => {
  expect(depthProblem(text, true)).toBeDefined();
  expect(sketchOf(text, true)).toBeUndefined();
});

test('a long list of functions has a sketch, though no semicolon parts them', () => {
  const text = '/** Heats. */\nexport function heat() {}\n\n'.repeat(2000);
  expect(depthProblem(text, false)).toBeUndefined();
  expect(sketchOf(text, false).comments).toHaveLength(2000);
});

const BODIES = [
  'expect(1).toBe(1);',
  'ctx.skip();',
  'return; ctx.skip();',
  '// Validates: REQ-004\nconst f = () => {};',
  "covers('REQ-005');",
  "await ctx.test('REQ-006 warms', () => {});",
  "await ctx.test('warms', { skip: true }, () => {});",
  "// Validates: REQ-004\nawait ctx.test('warms', () => {});",
  "// Validates: REQ-004\nexpect(list.skipped).toBe('a');",
  '// Validates: REQ-004\nfunction helper() {}',
  "ctx\n  .skip('later');",
  "ctx['skip']();",
  'ctx.skip?.();',
];
const TESTS = [
  "it('heats', async (ctx) => {\n%\n});",
  "// Validates: REQ-001\ntest('cools', async function (ctx) {\n%\n});",
  "// Feature: kiln\ndescribe('REQ-002', () => { it('a', async (ctx) => {\n%\n}); it.skip('b', () => {}); });",
  "describe.skip('door', () => { it('REQ-003', async (ctx) => {\n%\n}); });",
  "describe('lid', () => { beforeEach(async (ctx) => {\n%\n});\n// Validates: REQ-003\nit('shuts', () => {}); });",
];

/** A check lists only the symbols that it has a use for, so a tag's symbol is compared, and not its index. */
function whatACheckSees(parser, text) {
  const { symbols, tags, ...facts } = readWith(parser, 'kiln.test.ts', text, 'needed');
  return { ...facts, tags: tags.map((tag) => ({ ...tag, symbol: symbols?.[tag.symbol]?.name })) };
}

test(
  'a check that leaves out the bodies of tests sees what the reference parser does',
  () => {
    const tests = fc.array(fc.tuple(fc.constantFrom(...TESTS), fc.constantFrom(...BODIES)), { maxLength: 4 });
    check(
      fc.property(tests, (parts) => {
        const text = parts.map(([each, body]) => each.replace('%', body)).join('\n');
        expect(whatACheckSees('native', text)).toEqual(whatACheckSees('reference', text));
      }),
    );
  },
  TIME_LIMIT,
);

test.each([
  "it['skip']('a', () => {});",
  "it[`skip`]('a', () => {});",
  "it?.skip('a', () => {});",
  "it\n  .skip('a', () => {});",
  "it./* for now */skip('a', () => {});",
  "it.skip.each([1])('a', () => {});",
  "it.skipIf(true)('a', () => {});",
  "it.failing('a', () => {});",
  "it('a', { 'skip': true }, () => {});",
  "it('a', { ['skip']: true }, () => {});",
  "it('a', { timeout: 1, todo : 'later' }, () => {});",
  "it('a', ({ expect, skip, task }) => { skip(); });",
  "it('a', ({ skip }) => { skip?.(); });",
  "it ( 'a' );",
  "it.only('a');",
  "adminTest('a');",
  "it('can skip a step', () => {});",
])('a check that searches for signs of a skip agrees with the reference parser on %j', (call) => {
  const text = `// Validates: REQ-001\n${call}\n`;
  const stateBy = (parser, symbols) => readWith(parser, 'kiln.test.ts', text, symbols).tags[0].inactive;
  expect(stateBy('native', 'needed')).toBe(stateBy('reference', 'all'));
});

test('a sketch finds the bodies of tests and hooks, and of nothing else', () => {
  const text =
    "describe('a', () => { it('b', { c: 1 }, () => {d}); /e/.test(() => {f}); test('g', function () {h}); afterAll(() => {i}); });";
  expect(sketchOf(text, false).testBodies.map(({ start, end }) => text.slice(start, end))).toEqual(['d', 'h', 'i']);
});
