// Requirements in reStructuredText and AsciiDoc.
import { expect, test } from 'vitest';
import { above, statuses } from '../conventions/notation.js';
import { COVERAGE, project } from '../helpers/project.js';

const lid = (extension, text) =>
  project({
    [`docs/requirements.${extension}`]: text,
    'src/lid.ts': '// Implements: SR-1, SR-2\nexport function lid() {}\n',
  });

const RST = {
  headings:
    '===\nLid\n===\n\nSR-1: It shall lock\n-------------------\n\nAlways.\n\nSR-2: It shall beep\n~~~~~~~~~~~~~~~~~~~\n',
  bullets: '* **SR-1**: It shall\n  lock\n\n* ``SR-2``: It shall beep\n',
  'numbered items': '#. SR-1: It shall lock\n#. SR-2: It shall beep\n',
  terms: 'SR-1\n   It shall\n   lock\n\nSR-2\n   It shall beep\n',
  fields: ':SR-1: It shall lock\n:SR-2: It shall beep\n',
  labels: '.. _SR-1:\n\nIt shall lock\n\n.. _SR-2:\n\nIt shall beep\n',
  notes: '.. note:: SR-1: It shall lock\n\n.. admonition:: Sound\n\n   SR-2: It shall beep\n',
  'a grid':
    '+------+------+-------------+\n| Who  | ID   | Requirement |\n+======+======+=============+\n| Ana  | SR-1 | It shall    |\n|      |      | lock        |\n+------+------+-------------+\n| Bo   | SR-2 | It shall    |\n|      |      | beep        |\n+------+------+-------------+\n',
  columns:
    '==== ===========\nID   Requirement\n==== ===========\nSR-1 It shall\n     lock\nSR-2 It shall beep\n==== ===========\n',
  'a list table':
    '.. list-table:: Lid\n   :header-rows: 1\n\n   * - ID\n     - Requirement\n   * - SR-1\n     - It shall\n       lock\n   * - SR-2\n     - It shall beep\n',
  'a CSV table':
    '.. csv-table::\n   :header: "ID", "Requirement"\n\n   "SR-1", "It shall lock"\n   SR-2, It shall beep\n',
};
const ASCIIDOC = {
  headings: '= Lid\n:toc:\n\n== SR-1: It shall lock\n\n[#SR-2]\n=== SR-2: It shall beep\n',
  bullets: '* *SR-1*: It shall\nlock\n** SR-2: It shall beep\n',
  'numbered items': '. SR-1: It shall lock\n. [[SR-2]] It shall beep\n',
  terms: 'SR-1:: It shall lock\nSR-2::\nIt shall beep\n',
  anchors: '[[SR-1]]\nIt shall lock\n\n[#SR-2]\n====\nIt shall beep\n\n====\n',
  'block titles': '.SR-1: It shall lock\n****\nAlways.\n****\n\n.SR-2: It shall beep\n',
  'rows on one line': '|===\n|ID |Requirement\n|SR-1 |It shall lock\n|SR-2 a|It shall beep\n|===\n',
  'cells on their own lines':
    '[cols="1,1,3",options="header"]\n|===\n|Part\n|ID\n|Requirement\n\n3+|Lid\n\n.2+|Catch\n|SR-1\n|It shall\nlock\n\n|SR-2\n|It shall beep\n|===\n',
  'a CSV table': ',===\nID,Requirement\nSR-1,It shall lock\nSR-2,It shall beep\n,===\n',
};

test.each([
  ...Object.entries(RST).map(([form, text]) => ['rst', form, text]),
  ...Object.entries(ASCIIDOC).map(([form, text]) => ['adoc', form, text]),
])('in %s, %s define requirements', async (extension, _, text) => {
  const { requirements } = await lid(extension, text).json('coverage');
  expect(requirements.map(({ id, title }) => `${id} ${title}`)).toEqual(['SR-1 It shall lock', 'SR-2 It shall beep']);
});

test.each([
  [
    'rst',
    `${RST.bullets}\n.. SR-3: It shall hum\n\nWrite it so::\n\n   SR-4: It shall hum\n\n.. code-block:: text\n\n   SR-5: It shall hum\n`,
  ],
  [
    'adoc',
    `${ASCIIDOC.bullets}\n// SR-3: It shall hum\n\n----\nSR-4: It shall hum\n----\n\n////\nSR-5: It shall hum\n////\n`,
  ],
])('in %s, code and comments define nothing', async (extension, text) => {
  expect(Object.keys(await statuses(lid(extension, text)))).toEqual(['SR-1', 'SR-2']);
});

test.each([
  ['rst', `${RST.headings}\n:Parent: SR-1\n\nSR-3: It shall hum\n~~~~~~~~~~~~~~~~~~\n\n:Status: Deprecated\n`],
  ['adoc', `${ASCIIDOC.headings}\n*Parent:* SR-1\n\n=== SR-3: It shall hum\n\nStatus: Deprecated\n`],
])('in %s, a field names a parent and a status retires', async (extension, text) => {
  const p = lid(extension, text);
  expect(await above(p, 'SR-2')).toEqual(['SR-1']);
  expect(Object.keys(await statuses(p))).toEqual(['SR-1', 'SR-2']);
});

test('an AsciiDoc block that is never closed is named', () => {
  expect(lid('adoc', `${ASCIIDOC.bullets}\n----\n\n* SR-3: It shall hum\n`).problems(COVERAGE)).toEqual([
    'unreadable-file requirements.adoc:5',
  ]);
});

test.each([
  [RST.headings, 'SR-100: It shall lock\n---------------------\n'],
  [RST['a grid'], '| SR-10| It shall    |', 'SR-10'],
  [RST.columns.replaceAll('==== ', '====== ').replace(/^(ID {2}|SR-\d| {4}) /gm, '$1   '), 'SR-100 It shall\n'],
])('a rename keeps reStructuredText in shape (%#)', async (text, after, id = 'SR-100') => {
  const p = lid('rst', text);
  expect((await p.run('rename', 'SR-1', id)).err).toBe('');
  expect(p.read('docs/requirements.rst')).toContain(after);
});

test.each([RST['a grid'], RST.columns])('a rename that does not fit its column is refused (%#)', async (text) => {
  const p = lid('rst', text);
  expect((await p.run('rename', 'SR-1', 'SR-100')).err).toContain('widen that column');
  expect(p.read('docs/requirements.rst')).toBe(text);
});
