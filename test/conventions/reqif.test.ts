import { expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { reqif, zip } from '../helpers/records.js';
import { above, findings, statuses } from './notation.js';

const object = (id, text = 'The lid shall work') => ({ 'ReqIF.ForeignID': id, 'ReqIF.Text': text });
const OBJECTS = {
  a: object('SYS-1'),
  b: object(
    'SW-1',
    '<xhtml:div><xhtml:p>It shall <xhtml:b>lo</xhtml:b>ck</xhtml:p><xhtml:p>at once</xhtml:p></xhtml:div>',
  ),
};
const lid = (content, tag = 'SW-1', name = 'lid.reqif') =>
  project({ [`docs/${name}`]: content, 'src/lid.ts': `// Implements: ${tag}\nexport function lid() {}\n` }).config({
    needs: ['code'],
  });

test('an object is an item, with the words of its XHTML', async () => {
  const { definitions } = await lid(reqif(OBJECTS)).json('show');
  expect(definitions.map(({ id, title }) => [id, title])).toEqual([
    ['SYS-1', 'The lid shall work'],
    ['SW-1', 'It shall lock at once'],
  ]);
});

test.each([
  [['b', 'satisfies', 'a'], ['SYS-1']],
  [['a', 'is satisfied by', 'b'], ['SYS-1']],
  [['b', 'relates to', 'a'], []],
])('the relation %j gives the parents %j', async (link, parents) => {
  expect(await above(lid(reqif(OBJECTS, [link])), 'SW-1')).toEqual(parents);
});

test('a relation crosses the files of an archive, and covers what it refines', async () => {
  const files = {
    'sys.reqif': reqif({ a: OBJECTS.a }),
    'sw.reqif': reqif({ b: OBJECTS.b }, [['b', 'satisfies', 'a']]),
    'a.png': 'x',
  };
  expect(await statuses(lid(zip(files), 'SW-1', 'lid.reqifz'))).toEqual({ 'SYS-1': 'covered', 'SW-1': 'covered' });
});

test('a relation that leaves the export is a warning, and a tag for no object an error', () => {
  const p = lid(reqif({ b: OBJECTS.b }, [['b', 'satisfies', 'gone']]), 'SW-1, SW-9');
  expect(findings(p).map((each) => each.replace(/:\d+$/, ''))).toEqual([
    'warning unknown-id lid.reqif',
    'error unknown-id lid.ts',
  ]);
});

test.each([
  ["the module's prefix", { 'ReqIF.Prefix': 'LID-' }, 'LID-7'],
  ["the file's name", {}, 'lid/7'],
])('a number goes by %s', async (_, ofModule, id) => {
  expect(await statuses(lid(reqif({ a: object('7') }, [], ofModule), id))).toEqual({ [id]: 'covered' });
});

test('a heading needs nothing, and an object with no ID of its own goes by its identifier', async () => {
  const p = lid(
    reqif({ h: { 'ReqIF.ForeignID': 'SW-2', 'ReqIF.ChapterName': 'Lid' }, b: OBJECTS.b, x_1: object('none') }),
  );
  expect(await statuses(p)).toEqual({ 'SW-1': 'covered', x_1: 'uncovered' });
});

test('a new text is a rewording, and a new export of the old one is none', async () => {
  const exported = (text, editor) => reqif({ b: { ...object('SW-1', text), 'ReqIF.ForeignModifiedBy': editor } });
  const p = lid(exported('It shall lock', 'one'));
  await p.run('drift', '--accept');
  expect(p.write('docs/lid.reqif', exported('It shall lock', 'two')).problems(COVERAGE)).toEqual([]);
  expect(p.write('docs/lid.reqif', exported('It shall shut', 'two')).problems(COVERAGE)).toEqual([
    'suspect-link lid.ts:1',
  ]);
});

test('rename is refused by name', async () => {
  expect((await lid(reqif(OBJECTS)).run('rename', 'SW-1', 'SW-2')).err).toMatch(/lid\.reqif.*ReqIF export/);
});
