// node bench/rows.mjs: how a check grows from 2,000 to 20,000 records, in each format.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { reqif, workbook } from '../test/helpers/records.js';
import { race } from './timing.mjs';

const FORMATS = {
  csv: (rows) => ['ID,Requirement,Parent', ...rows].join('\n'),
  xlsx: (rows) => workbook({ Rows: [['ID', 'Requirement', 'Parent'], ...rows] }),
  json: (rows) =>
    JSON.stringify(
      rows.map(([id, text, parent]) => ({ id, text, parent })),
      null,
      2,
    ),
  yaml: (rows) => rows.map(([id, text, parent]) => `- id: ${id}\n  text: ${text}\n  parent: ${parent}\n`).join(''),
  rst: (rows) => `.. list-table::\n\n${rows.map(([id, text]) => `   * - ${id}\n     - ${text}\n`).join('')}`,
  adoc: (rows) => `|===\n|ID |Requirement\n${rows.map(([id, text]) => `|${id} |${text}\n`).join('')}|===\n`,
  reqif: (rows) =>
    reqif(Object.fromEntries(rows.map(([id, text]) => [`_${id}`, { 'ReqIF.ForeignID': id, 'ReqIF.Text': text }]))),
};

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

function checkOf(format, count) {
  const rows = Array.from({ length: count }, (_, index) => [
    `SR-${index + 1}`,
    `The lid shall do step ${index + 1}`,
    index % 10 === 0 ? '' : `SR-${index - (index % 10) + 1}`,
  ]);
  const cwd = path.join(scratch, format + count);
  fs.mkdirSync(cwd);
  fs.writeFileSync(path.join(cwd, `requirements.${format}`), FORMATS[format](rows));
  fs.writeFileSync(path.join(cwd, 'lid.py'), rows.map(([id]) => `# Implements: ${id}\n\n`).join(''));
  const verify = ({ stdout }) => {
    if (!stdout.includes(`(${count} definitions`)) throw new Error(`Not every row of the ${format} file was read.`);
  };
  return { command: process.execPath, args: [path.join(import.meta.dirname, '../dist/cli.cjs')], cwd, verify };
}

for (const format of Object.keys(FORMATS)) {
  const { small, large } = race({ small: checkOf(format, 2000), large: checkOf(format, 20000) }, 3);
  console.log(
    `${format.padEnd(6)}${(large / small).toFixed(1).padStart(5)}   ${Math.round(large)} ms / ${Math.round(small)} ms`,
  );
}
