import { describe, expect, test } from 'vitest';
import { COVERAGE, project } from '../helpers/project.js';
import { workbook, zip } from '../helpers/records.js';
import { above, statuses } from './notation.js';

const [LOCK, BEEP] = ['The lid shall lock', 'The lid shall beep'];
const CODE = { 'src/lid.ts': '// Implements: SR-1, SR-2\nexport function lid() {}\n' };
const CSV = `ID,Requirement,Parent\nSR-1,${LOCK},\nSR-2,${BEEP},SR-1\n`;
const ROWS = [
  ['ID', 'Requirement', 'Parent'],
  ['SR-1', LOCK],
  ['SR-2', BEEP, 'SR-1'],
];

const lid = (name, content) => project({ ...CODE, [`docs/${name}`]: content });
const defined = async (p) => (await p.json('show')).definitions.map(({ id, title }) => `${id} ${title}`);
const notesOf = (p) => p.lint().summary.notes.filter((note) => !note.includes('did not run'));

async function hashes(p) {
  await p.run('drift', '--accept');
  return p.read('trace-lint.lock');
}

describe.each([
  ['semicolons', 'srs.csv', `ID;Requirement;Parent\nSR-1;${LOCK};\nSR-2;${BEEP};SR-1\n`],
  ['a line that names the separator', 'srs.csv', `sep=;\r\n${CSV.replaceAll(',', ';')}`],
  ['tabs', 'srs.tsv', CSV.replaceAll(',', '\t')],
  ['UTF-16', 'srs.csv', Buffer.from(`\ufeff${CSV.replaceAll(',', '\t')}`, 'utf-16le')],
  ['a title with an ID in it', 'srs.csv', `Lid,DOC-001,\n,,\n${CSV}`],
  ['sections and empty rows', 'srs.csv', CSV.replace('SR-2,', '\n,,\nSounds,,\nID,Requirement,Parent\nSR-2,')],
  ['another order', 'srs.csv', `Parent,Requirement,ID\n,"${LOCK}",SR-1\n"SR-1", ${BEEP} ,"SR-2"\n`],
  [
    'columns that track the work',
    'srs.csv',
    `${CSV.replace('Parent', 'Parent,Status').replace(/SR-1\n/, 'SR-1,Done\n')}`,
  ],
  ['a workbook', 'srs.xlsx', workbook({ Lid: ROWS })],
  ['a workbook of two sheets', 'srs.xlsx', workbook({ A: ROWS.slice(0, 2), B: [['Title'], [], ROWS[0], ROWS[2]] })],
  [
    'a list in JSON',
    'srs.json',
    JSON.stringify(
      {
        version: 1,
        items: [
          { ref: 'SR-1', requirement: LOCK },
          { parent: ['SR-1'], ref: 'SR-2', requirement: BEEP },
        ],
      },
      null,
      2,
    ),
  ],
  [
    'keys in JSON',
    'srs.json',
    JSON.stringify({ 'SR-1': { requirement: LOCK }, 'SR-2': { id: 'SR-2', requirement: BEEP, parent: 'SR-1' } }),
  ],
])('with %s', (_, name, content) => {
  test('the records, their links and their hashes are those of a clean file', async () => {
    const p = lid(name, content);
    expect(await defined(p)).toEqual([`SR-1 ${LOCK}`, `SR-2 ${BEEP}`]);
    expect(await above(p, 'SR-2')).toEqual(['SR-1']);
    expect([p.problems(), notesOf(p)]).toEqual([[], []]);
    expect(await hashes(p)).toBe(await hashes(lid('srs.csv', CSV)));
  });
});

test.each([
  ['no header', `SR-1,${LOCK}\nSR-2,${BEEP}\n`],
  ['a priority that looks like an ID', `Level,Number,Text\nP1,SR-1,${LOCK}\nP2,SR-2,${BEEP}\n`],
  ['a header in another language', `Kennung;Inhalt;Wer\nSR-1;${LOCK};Ana Bo\nSR-2;${BEEP};Ana Bo\n`],
  ['a typed dash', `ID,Text\nSR‑1,${LOCK}\nSR–2\u00a0,${BEEP}\n`],
])('a table with %s is read', async (_, text) => {
  expect(await defined(lid('srs.csv', text))).toEqual([`SR-1 ${LOCK}`, `SR-2 ${BEEP}`]);
});

test('a quote between tabs is a character like any other', async () => {
  expect(await defined(lid('srs.tsv', `SR-1\t"Stop" shall stop\nSR-2\t${BEEP}\n`))).toEqual([
    'SR-1 "Stop" shall stop',
    `SR-2 ${BEEP}`,
  ]);
});

test('a workbook is read as its user sees it', async () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="&quot;SR-&quot;0"/></numFmts><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs>';
  const strings = '<si><r><t>The lid </t></r><r><t>shall lock</t></r><rPh><t>x</t></rPh></si>';
  const rows = [
    ['ID', 'Text', 'Due'],
    [
      { attributes: 's="1"', xml: '<v>1</v>' },
      { attributes: 't="s"', xml: '<v>0</v>' },
      { attributes: 's="2"', xml: '<v>47921</v>' },
    ],
    [{ attributes: 't="str"', xml: '<f>"SR-"&amp;2</f><v>SR-2</v>' }, BEEP],
  ];
  const p = lid('srs.xlsx', workbook({ Lid: rows }, { strings, styles }));
  expect(await defined(p)).toEqual([`SR-1 ${LOCK}`, `SR-2 ${BEEP}`]);
  expect((await p.json('show', 'SR-1')).text).toBe(`SR-1\nText: ${LOCK}\nDue: 2031-03-14`);
});

test("a finding in a workbook has its row's number in its own sheet", () => {
  const p = lid('srs.xlsx', workbook({ A: ROWS, B: [ROWS[0], [], ['SR-3', 'The lid shall hum', 'SR-9']] }));
  expect(p.problems(COVERAGE)).toEqual(['unknown-id srs.xlsx:3']);
});

test('a reworded record makes its links suspect, and a record inside it counts too', async () => {
  const items = (text) =>
    JSON.stringify([
      { id: 'SR-1', text: LOCK, parts: [{ id: 'SR-1.1', text }] },
      { id: 'SR-2', text: BEEP },
    ]);
  const p = lid('srs.json', items('It shall take 2 s'));
  await hashes(p);
  expect(p.write('docs/srs.json', items('It shall take 9 s')).of('suspect-link')).toMatchObject([{ id: 'SR-1' }]);
});

test.each([
  ['a second row of one ID', `SR-2,The lid shall hum,\n`, ['duplicate-id srs.csv:4']],
  ['an unknown parent', `SR-3,The lid shall hum,"SR-1\nSR-9"\n`, ['unknown-id srs.csv:5']],
])('%s is found', (_, row, problems) => expect(lid('srs.csv', CSV + row).problems(COVERAGE)).toEqual(problems));

test('a status retires or defers a record', async () => {
  const p = lid(
    'srs.csv',
    `${CSV.replace('Parent', 'Parent,Status')}SR-3,It shall hum,,Obsolete\nSR-4,It shall sing,,Deferred\n`,
  );
  expect(Object.keys(await statuses(p))).toEqual(['SR-1', 'SR-2']);
});

test.each([
  [',The lid shall hum,\n', 'coverage was not checked for 1 item with no ID, in docs/srs.csv'],
  ['SR-3 (new),The lid shall hum,\n', 'SR-3 (docs/srs.csv:4) opens a line or cell'],
])('the row %j is not lost', (row, note) => expect(notesOf(lid('srs.csv', CSV + row)).join()).toContain(note));

describe('a file with no telling name', () => {
  const DATA = {
    csv: CSV,
    xlsx: workbook({ Lid: ROWS }),
    json: JSON.stringify({ 'SR-1': LOCK, 'SR-2': BEEP }),
    yaml: `SR-1: ${LOCK}\nSR-2: ${BEEP}\n`,
  };
  const OTHER = { 'docs/requirements.md': '# Requirements\n\n- **FR-1**: It must open.\n' };

  test.each(Object.entries(DATA))('counts as %s if it defines what the code cites', async (extension, content) => {
    expect(Object.keys(await statuses(lid(`lid.${extension}`, content)))).toEqual(['SR-1', 'SR-2']);
  });

  test.each(Object.entries(DATA))('counts as %s if the config states it, and else not', async (extension, content) => {
    const p = project({ ...OTHER, [`data/lid.${extension}`]: content, 'src/a.ts': 'export {};\n' });
    expect(Object.keys(await statuses(p))).toEqual(['FR-1']);
    p.config({ series: [{ family: 'SR', in: `data/lid.${extension}` }] });
    expect(Object.keys(await statuses(p))).toEqual(['SR-1', 'SR-2', 'FR-1']);
  });

  test('does not keep alive an ID that the documents have dropped', () => {
    const p = lid('export.csv', CSV).write('docs/srs.md', `# SRS\n\n- **SR-1**: ${LOCK}\n- **SR-3**: It shall hum\n`);
    expect(p.problems(COVERAGE)).toEqual(['unknown-id lid.ts:1']);
  });

  test('is no concern when it is damaged', () => {
    expect(project({ ...OTHER, ...CODE, 'a.json': '{"SR-1": [', 'b.xlsx': 'x' }).problems(COVERAGE)).toEqual([]);
  });
});

test('a page is the home, and a table beside it an export', async () => {
  const rows = [1, 2, 3].map((number) => [`SR-${number}`, `The lid shall do step ${'xyz'[number - 1]}`]);
  const p = lid('srs.csv', rows.join('\n')).write(
    'docs/srs.md',
    `# SRS\n\n${rows.map((row) => `- ${row.join(': ')}\n`).join('')}`,
  );
  expect(new Set((await p.json('show')).definitions.map(({ file }) => file))).toEqual(new Set(['docs/srs.md']));
  expect(p.problems(COVERAGE)).toEqual([]);
});

test.each(['csv', 'json'])(
  'a report of ours in %s defines nothing, and a file of theirs is not overwritten',
  async (format) => {
    const p = lid(
      'srs.json',
      JSON.stringify(
        {
          version: 1,
          requirements: [
            { id: 'SR-1', text: LOCK },
            { id: 'SR-2', text: BEEP },
          ],
        },
        null,
        2,
      ),
    );
    await p.run('coverage', '--format', format, '--output', `docs/requirements.${format}`);
    expect(p.problems()).toEqual([]);
    expect((await p.run('coverage', '--format', format, '--output', 'docs/srs.json')).err).toContain('is an input');
  },
);

describe('a file that cannot be read', () => {
  const swollen = workbook({ Lid: `<worksheet>${' '.repeat(65 * 2 ** 20)}</worksheet>` });
  const lying = Buffer.from(swollen);
  const size = Buffer.alloc(4);
  size.writeUInt32LE(65 * 2 ** 20 + '<worksheet></worksheet>'.length);
  for (let at; (at = lying.indexOf(size)) >= 0;) lying.writeUInt32LE(99, at);
  const repeated = Array.from({ length: 40 }, () => [{ attributes: 't="s"', xml: '<v>0</v>' }]);

  // Validates: REQ.82.27.01
  test.each([
    ['reqs.csv', 'ID,Text\nHW-1,"It shall\nHW-2,It shall\n', /quote in this row/],
    ['reqs.json', '[{"id": "HW-1", "text": "It shall"', /not valid JSON: close brace expected/],
    ['reqs.json', `["HW-1", ${'['.repeat(5000)}`, /nests more than 400/],
    ['reqs.xlsx', 'ID,Text\n', /no whole zip file/],
    ['reqs.xlsx', workbook({ Lid: ROWS }).subarray(0, 300), /no whole zip file/],
    ['reqs.xlsx', zip({ 'a.txt': 'a' }), /lacks its part/],
    ['reqs.xlsx', swollen, /unpacks to more than 64 MB/],
    ['reqs.xlsx', lying, /larger than it says/],
    [
      'reqs.xlsx',
      workbook({ Lid: repeated }, { strings: `<si><t>${'a'.repeat(2 ** 20)}</t></si>` }),
      /more than 16 MB of text/,
    ],
    [
      'reqs.xlsx',
      workbook({ Lid: '<worksheet><row r="999999999"><c><v>1</v></c></row></worksheet>' }),
      /more than 16 MB/,
    ],
    ['reqs.xlsx', workbook({ Lid: '<!DOCTYPE a [<!ENTITY b "c">]><worksheet>&b;</worksheet>' }), /DOCTYPE/],
    ['a.reqif', '<!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]><REQ-IF>&b;</REQ-IF>', /DOCTYPE/],
    ['a.reqif', '<REQ-IF><SPEC-OBJECTS>', /not well-formed XML/],
    ['a.reqif', '<html/>', /root element is <html>/],
    ['a.reqifz', zip({ 'a.txt': 'a' }), /holds no .reqif file/],
  ])('%s (%#) gets a finding, the rest is read, and the gate stays shut', async (name, content, cause) => {
    const p = lid('srs.csv', CSV)
      .write(`docs/${name}`, content)
      .config({ needs: ['code'] });
    expect(p.of('unreadable-file')).toMatchObject([{ file: `docs/${name}`, message: expect.stringMatching(cause) }]);
    expect(await statuses(p)).toMatchObject({ 'SR-1': 'covered', 'SR-2': 'covered' });
    expect((await p.run('coverage', '--min', '1')).code).toBe(1);
  });
});

describe('rename', () => {
  test.each([
    ['srs.csv', CSV],
    ['lid.csv', CSV],
    [
      'srs.json',
      JSON.stringify([
        { id: 'SR-1', text: LOCK },
        { id: 'SR-2', text: BEEP, parent: 'SR-1' },
      ]),
    ],
  ])('rewrites %s, and leaves data that does not count', async (name, content) => {
    const p = lid(name, content).write('data/old.json', '["SR-1"]');
    expect((await p.run('rename', 'SR-1', 'SR-10')).err).toBe('');
    expect(p.read(`docs/${name}`)).toBe(content.replaceAll('SR-1', 'SR-10'));
    expect(p.read('data/old.json')).toBe('["SR-1"]');
  });

  test('is refused for a workbook, by name', async () => {
    const p = lid('srs.xlsx', workbook({ Lid: ROWS }));
    const before = p.contents();
    expect(await p.run('rename', 'SR-1', 'SR-10')).toMatchObject({
      code: 2,
      err: expect.stringMatching(/srs\.xlsx.*Excel workbook/),
    });
    expect(p.contents()).toEqual(before);
  });
});

test('tag, --staged and --since work on a workbook', async () => {
  const p = lid('srs.xlsx', workbook({ Lid: [...ROWS, ['SR-3', 'The lid shall hum']] })).commit();
  await p.run('tag', 'SR-3', 'src/lid.ts');
  expect(p.problems()).toEqual([]);
  expect(p.problems(/^$/, { staged: true })).toEqual(['not-implemented srs.xlsx:4']);
  p.commit().write('docs/srs.xlsx', workbook({ Lid: [...ROWS, ['SR-3', 'The lid shall sing']] }));
  expect((await p.run('impact', '--since', 'HEAD')).out).toContain('SR-3');
});

test('a document in a format that is not read gets a note, unless it is a print of one that is', () => {
  const p = lid('srs.csv', CSV).add({
    'docs/srs.pdf': 'x',
    'docs/User Requirements.docx': 'x',
    'docs/~$srs.xlsx': 'x',
    'docs/logo.pdf': 'x',
  });
  expect(notesOf(p)).toEqual([expect.stringMatching(/^docs\/User Requirements\.docx went unchecked/)]);
  expect(p.problems()).toEqual([]);
});
