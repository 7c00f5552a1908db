// node bench/propose.mjs: `tag --propose` against a cold check, on 1,000 untagged source files and 200 requirements.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { race } from './timing.mjs';

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-bench-'));
process.on('exit', () => fs.rmSync(cwd, { recursive: true, force: true }));

/** One of 2,000 made-up words, the first of which are far more common, as in real text. */
let seed = 1;
function word() {
  seed = (seed * 48271) % 2147483647;
  const rank = Math.floor(2000 ** (seed / 2147483647));
  return [...rank.toString(26).padEnd(5, 'k')].map((digit) => String.fromCharCode(97 + parseInt(digit, 36))).join('');
}
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index + 1));
const words = (count) => times(count, word).join(' ');
const body = () => times(8, () => `  const ${word()}_${seed % 99} = ${word()}.${word()}(${word()});\n`).join('');

function write(file, parts) {
  fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
  fs.writeFileSync(path.join(cwd, file), parts.join('\n'));
}
write(
  'docs/requirements.md',
  times(200, (n) => `### REQ-${n}: ${words(3)}\n\nIt SHALL ${words(20)}.\n`),
);
for (const n of times(500, Number)) {
  write(
    `src/part${n}.ts`,
    times(10, () => `// ${words(8)}\nexport function ${word()}_${seed}() {\n${body()}}\n`),
  );
  write(
    `src/part${n}.test.ts`,
    times(10, () => `test('${words(5)}', () => {\n${body()}});\n`),
  );
}

const runOf = (...args) => ({
  command: process.execPath,
  args: [path.join(import.meta.dirname, '../dist/cli.cjs'), ...args],
  cwd,
  verify({ stdout }) {
    if (!/400 (?:missing tags|warnings)|200 definitions/.test(stdout))
      throw new Error(`The run failed: ${stdout.slice(-200)}`);
  },
});
const { check, propose } = race({ check: runOf(), propose: runOf('tag', '--propose') }, 7);
console.log(`${(propose / check).toFixed(1)}   ${Math.round(propose)} ms / ${Math.round(check)} ms`);
