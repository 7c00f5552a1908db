import { expect, test } from 'vitest';
import { defined } from '../graph/inventory.js';
import { project } from '../helpers/project.js';
import {
  above,
  CODE,
  example,
  expectMalformed,
  expectRefusal,
  expectRename,
  expectTags,
  findings,
  statuses,
  TEST,
  testExample,
} from './notation.js';

const [REQS, DESIGN] = ['docs/requirements.md', 'docs/design.md'];
const [TOP, HEAT, COOL] = ['req~safe-firing~1', 'dsn~heat-ramp~1', 'dsn~cool-down~2'];
const kiln = () => example('openfasttrace');

testExample('openfasttrace', {
  definitions: [`${TOP}! requirements.md:5`, `${HEAT}! design.md:5`, `${COOL}! design.md:17`],
  heat: HEAT,
  cool: COOL,
  top: TOP,
  title: 'Heat ramp',
});

test('graph joins the documents', async () => {
  expect((await kiln().json('graph')).edges.map(({ from, to }) => `${from} > ${to}`).sort()).toEqual([
    `${DESIGN} > ${TEST}`,
    `${DESIGN} > ${CODE}`,
    `${REQS} > ${DESIGN}`,
  ]);
});

test.each([
  ['docs/door.md', '`req~door~1`\n\nNeeds: impl\n', 'req~door~1!'],
  ['docs/door.md', 'req~door.lock~10\nNeeds:\n- impl\n- utest\n', 'req~door.lock~10!'],
  ['docs/door.md', '`req~tür~1`\n\nIt needs nothing.\n', 'req~tür~1'],
  ['docs/door.md', '`req~door~1`\nStatus: rejected\nNeeds: impl\n', 'req~door~1'],
  ['docs/door.rst', 'Door\n====\n\n`req~door~1`\n\nNeeds: impl\n', 'req~door~1!'],
  ['docs/door.md', 'Write `req~door~1` on a line.\n', ''],
  ['docs/door.md', '```\n`req~door~1`\nNeeds: impl\n```\n', ''],
  ['docs/door.md', '<!-- oft:off -->\n`req~door~1`\n<!-- oft:on -->\n\n`req~lid~1`\n', 'req~lid~1'],
])('%s with %j defines %j', async (file, text, ids) => {
  expect(
    (await defined(kiln().write(file, text)))
      .split(' ')
      .filter((id) => ![TOP, HEAT, COOL].includes(id.replace('!', '')))
      .join(' '),
  ).toBe(ids);
});

test.each([
  ['[impl->dsn~cool-down~1]', ['error outdated-tag kiln.ts:4']],
  ['[impl->dsn~cool-down~3]', ['error outdated-tag kiln.ts:4']],
  ['[impl->dsn~cool-dawn~2]', ['error unknown-id kiln.ts:4']],
  ['[impl->req~cool-down~2]', ['error unknown-id kiln.ts:4']],
  ['[doc->dsn~cool-down~2]', ['warning unwanted-coverage kiln.ts:4']],
  ['[impl->dsn~cool-down]', ['error malformed-item kiln.ts:4']],
  ['Write `[impl->dsn~sample~1]` here.', []],
])('%s covers nothing', (tag, faults) => {
  expect(findings(kiln().edit(CODE, `[impl->${COOL}]`, tag))).toEqual([
    'warning not-implemented design.md:17',
    ...faults,
  ]);
});

test.each([`[ impl -> ${COOL} ]`, `[impl~vent~1->${COOL}]`, `[impl~~1->${COOL}]`])('%s covers', async (tag) => {
  const p = kiln().edit(CODE, `[impl->${COOL}]`, tag);
  expect([findings(p), (await statuses(p))[COOL]]).toEqual([[], 'covered']);
});

test('a new revision outdates every tag, and only an unsafe fix updates them', async () => {
  const p = kiln().edit(DESIGN, HEAT, 'dsn~heat-ramp~2');
  expect(p.of('outdated-tag').map(({ file, message }) => [file, message])).toEqual(
    [TEST, CODE].map((file) => [file, expect.stringContaining(`${HEAT} is older than dsn~heat-ramp~2 (${DESIGN}:5)`)]),
  );
  await p.run('--fix');
  expect(p.of('outdated-tag')).toHaveLength(2);
  await p.run('--fix', '--unsafe-fixes');
  expect([findings(p), p.read(CODE).split('\n')[0]]).toEqual([[], '// [impl->dsn~heat-ramp~2]']);
});

test.each([
  [`- \`${TOP}\``, '- `req~safe-fire~1`', ['error unknown-id design.md:11']],
  [`- \`${TOP}\``, '- `req~safe-firing~0`', ['error outdated-tag design.md:11']],
  [`- \`${TOP}\``, `* [${TOP}](requirements.md#safe-firing)`, []],
  [`- \`${TOP}\``, `- \`${TOP}\`\n\nDepends:\n\n- \`dsn~fan~1\``, ['error unknown-id design.md:15']],
  ['## Cool down', `\`${HEAT}\`\n\n## Cool down`, ['error duplicate-id design.md:15']],
])('with %j written as %j, the findings are %j', (from, to, faults) => {
  expect(findings(kiln().edit(DESIGN, from, to))).toEqual(faults);
});

test('each type that an item needs must cover it', async () => {
  const p = kiln().edit(DESIGN, 'impl, utest', 'impl, utest, itest');
  expect(p.lint().findings).toMatchObject([
    { rule: 'not-validated', id: HEAT, message: expect.stringContaining('needs itest') },
  ]);
  expect(await statuses(p)).toEqual({ [TOP]: 'untested', [HEAT]: 'untested', [COOL]: 'covered' });
});

test('an item of a type that is not needed covers nothing', async () => {
  const p = kiln().edit(REQS, 'Needs: dsn', 'Needs: arch');
  expect(findings(p)).toEqual([
    'warning unwanted-coverage design.md:11',
    'warning unwanted-coverage design.md:23',
    'warning not-implemented requirements.md:5',
  ]);
  expect((await statuses(p))[TOP]).toBe('uncovered');
});

test('a need can be handed on to another type', async () => {
  const p = kiln()
    .edit(REQS, 'Needs: dsn', 'Needs: arch')
    .write('docs/architecture.md', `- \`arch --> dsn : ${TOP}\`\n`);
  p.write(DESIGN, p.read(DESIGN).replaceAll(TOP, 'arch~safe-firing~1'));
  expect([findings(p), await above(p, 'arch~safe-firing~1'), (await statuses(p))[TOP]]).toEqual([[], [TOP], 'covered']);
});

test('items that cover one another are a cycle', () => {
  const p = kiln().append(REQS, `\nCovers:\n\n- \`${HEAT}\`\n`).edit(DESIGN, 'impl, utest', 'impl, utest, req');
  expect(findings(p, /^not-/)).toEqual([expect.stringContaining('error dependency-cycle')]);
});

test.each([
  ['`req~door`\n\nNeeds: impl', 1, 'type~name~revision'],
  ['`req~door~1`\nNeeds: impl and utest', 2, 'Needs'],
  [`\`req~door~1\`\nCovers: \`${TOP}\``, 2, 'bullet'],
  ['`req~door~1`\nCovers:\n- `req~safe-firing`', 3, 'no valid ID'],
])('%j is malformed, and the rest is read', async (text, line, cause) => {
  const p = kiln().write('docs/door.md', `${text}\n\n\`req~lid~1\`\n\nNeeds: impl\n`);
  expectMalformed(p, `door.md:${line}`, cause);
  expect(await statuses(p)).toMatchObject({ 'req~lid~1': 'uncovered', [TOP]: 'covered' });
});

test.each([
  [TOP, 'req~gentle-firing~1'],
  [COOL, 'dsn~slow-cooling~2'],
])('%s is renamed to %s', (from, to) => expectRename(kiln(), from, to));

test('rename refuses what is no OpenFastTrace ID', () =>
  expectRefusal(kiln(), ['rename', HEAT, 'HEAT-1'], 'cannot carry that ID'));

test('tag writes the types that the item needs', () => expectTags(kiln(), COOL, `[impl->${COOL}]`, `[utest->${COOL}]`));

test('the code blocks of a guide are examples', () => {
  expect(findings(kiln().write('docs/user_guide.md', '# Guide\n\n    arch --> dsn : req~made-up~1\n'))).toEqual([]);
});

test.each([
  ['// [utest->req~pump~1]', []],
  ['// Validates: REQ-PUMP-001', []],
  ['// No tag', ['not-validated requirements.md:3']],
])('an ID in the heading above an item adds no needs, and "%s" gives %j', (comment, problems) => {
  const p = project({
    [REQS]: '### REQ-PUMP-001 Start\n\n`req~pump~1`\n\nIt shall start.\n\nNeeds: utest\n',
    'src/pump.c': 'void start() {}\n',
    'tests/pump.c': `${comment}\n`,
  });
  expect(p.problems()).toEqual(problems);
});
