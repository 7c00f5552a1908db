// The example projects in fixtures/notations, and what all of them must do. Each has a `heat` and a `cool` function,
// with a test for each.
import path from 'node:path';
import { expect, test } from 'vitest';
import { fixture } from '../helpers/project.js';

export const CODE = 'src/kiln.ts';
export const TEST = 'src/kiln.test.ts';

export const example = (name) => fixture(`notations/${name}`);

const nameOf = ({ scope, id }) => (scope ? `${scope}/${id}` : id);
const placeOf = ({ file, line }) => `${path.basename(file)}:${line}`;

/** Each finding as `severity rule file-name:line`, leaving out the rules that a pattern matches. */
export const findings = (p, except = /^$/) =>
  p
    .lint()
    .findings.filter(({ rule }) => !except.test(rule))
    .map((each) => `${each.severity} ${each.rule} ${placeOf(each)}`);

/** The status of each requirement. */
export async function statuses(p) {
  return Object.fromEntries((await p.json('coverage')).requirements.map((each) => [nameOf(each), each.status]));
}

/** The IDs just above an item. */
export const above = async (p, id) => (await p.json('show', id)).above.map((each) => each.id);

/** The only finding, coverage aside, is a malformed item at a place, and its message gives the cause. */
export function expectMalformed(p, place, cause) {
  expect(findings(p, /^not-/)).toEqual([`error malformed-item ${place}`]);
  expect(p.of('malformed-item')[0].message).toContain(cause);
}

export async function expectRefusal(p, args, cause) {
  const before = p.contents();
  expect(await p.run(...args)).toMatchObject({ code: 2, err: expect.stringContaining(cause) });
  expect(p.contents()).toEqual(before);
}

/** A rename replaces one text by another in every file, and leaves the project clean. */
export async function expectRename(p, oldId, newId, from = oldId) {
  const expected = Object.entries(p.contents()).map(([file, text]) => [file, text.replaceAll(from, newId)]);
  expect(await p.run('rename', oldId, newId)).toMatchObject({ code: 0, err: '' });
  expect([p.contents(), findings(p)]).toEqual([Object.fromEntries(expected), []]);
}

/** `tag` writes these on a new function and a new test, which then cover the item. */
export async function expectTags(p, id, inCode, inTest) {
  // In a project this small, one keyword tag would stop the mentions from covering.
  p.config({ mentions: 'cover' });
  p.append(CODE, '\nexport function fire() {}\n').append(TEST, "\ntest('fires', () => {});\n");
  for (const target of [`${CODE}#fire`, `${TEST}#fires`])
    expect(await p.run('tag', id, target)).toMatchObject({ code: 0, err: '' });
  expect([CODE, TEST].map((file) => p.read(file).split('\n').at(-3))).toEqual([`// ${inCode}`, `// ${inTest}`]);
  const { implementedBy, validatedBy } = await p.json('show', id);
  expect([implementedBy.at(-1).symbol, validatedBy.at(-1).symbol, findings(p)]).toEqual(['fire', 'fires', []]);
}

/**
 * `definitions` are `scope/ID file-name:line`, with `!` after an ID that needs coverage. `heat` and `cool` are the
 * items that the code cites, `title` is that of `heat`, and `top` is what both refine.
 */
export function testExample(name, { definitions, heat, cool, title, top = undefined }) {
  const requirements = definitions.filter((each) => each.includes('! ')).map((each) => each.split('! ')[0]);
  const allCovered = Object.fromEntries(requirements.map((id) => [id, 'covered']));

  test('the example is clean and covered', async () => {
    const p = example(name);
    expect(p.lint()).toMatchObject({ findings: [], summary: { notes: [] } });
    expect(await statuses(p)).toEqual(allCovered);
  });

  test('show lists its definitions', async () => {
    const shown = (await example(name).json('show')).definitions;
    const listed = shown.map((each) => `${nameOf(each)}${each.isRequirement ? '!' : ''} ${placeOf(each)}`);
    expect(listed.sort()).toEqual(definitions.toSorted());
  });

  test(`show gives ${heat} whole`, async () => {
    expect(await example(name).json('show', heat)).toMatchObject({
      title,
      text: expect.stringMatching(/\S/),
      status: 'covered',
      implementedBy: [{ file: CODE, symbol: 'heat' }],
      validatedBy: [{ file: TEST, symbol: 'heats' }],
      ...(top && { above: [{ id: top }] }),
    });
  });

  test(`impact and graph lead from ${top ?? heat} to the code and tests`, async () => {
    const p = example(name);
    const { affected, tests } = await p.json('impact', top ?? heat);
    const inSource = affected.map(({ file }) => file).filter((file) => file.startsWith('src/'));
    expect([inSource.sort(), tests]).toEqual([top ? [TEST, TEST, CODE, CODE] : [TEST, CODE], [TEST]]);

    const { edges } = await p.json('graph', '--focus', top ?? heat);
    const drawn = edges.filter(({ to }) => top || to.startsWith('src/')).map(({ from, to }) => `${from} > ${to}`);
    const own = (id, symbol) => [`${id} > ${CODE}#${symbol}`, `${id} > ${TEST}#${symbol}s`];
    const chain = top ? [`${top} > ${heat}`, `${top} > ${cool}`, ...own(cool, 'cool')] : [];
    expect(drawn.sort()).toEqual([...own(heat, 'heat'), ...chain].sort());
  });

  test.each([
    [CODE, 'not-implemented', 'unimplemented'],
    [TEST, 'not-validated', 'untested'],
  ])(`with no tag on ${heat} in %s, the one finding is %s`, async (file, rule, status) => {
    const p = example(name);
    p.write(file, p.read(file).replace(/^\/\/.*\n(?=.*heat)/m, ''));
    const home = definitions.find((each) => each.startsWith(`${heat}! `)).split('! ')[1];
    expect(findings(p)).toEqual([`warning ${rule} ${home}`]);
    expect(await statuses(p)).toEqual({ ...allCovered, [heat]: status, ...(top && { [top]: status }) });
  });

  test('a failed test fails all above it', async () => {
    const cases = `<testcase name="heats" file="${TEST}"><failure/></testcase><testcase name="cools" file="${TEST}"/>`;
    const p = example(name).write('junit.xml', `<testsuite>${cases}</testsuite>`);
    const rows = (await p.json('coverage', '--junit', 'junit.xml')).requirements;
    const failing = rows.filter(({ status }) => status === 'failing').map(nameOf);
    expect(failing.sort()).toEqual((top ? [heat, top] : [heat]).sort());
  });
}
