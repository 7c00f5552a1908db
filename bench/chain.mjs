// node bench/chain.mjs: how a check and a matrix grow from 1,000 to 10,000 linked requirements.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chainFiles } from '../test/helpers/chain.js';
import { race } from './timing.mjs';

const RUNS = {
  check: [],
  matrix: ['coverage', '--where', 'Release=1.0', '--fields', 'Safety', '--format', 'csv', '--output', '../out.csv'],
  html: ['coverage', '--output', '../out.html'],
};

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

function runOf(args, count, isGuessed) {
  const cwd = fs.mkdtempSync(path.join(scratch, 'p'));
  for (const [file, text] of Object.entries(chainFiles(count))) {
    if (isGuessed && file.endsWith('.json')) continue;
    fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    fs.writeFileSync(path.join(cwd, file), text);
  }
  const verify = ({ stdout }) => {
    if (!/definitions|covered/.test(stdout)) throw new Error(`The run failed: ${stdout}`);
  };
  return { command: process.execPath, args: [path.join(import.meta.dirname, '../dist/cli.cjs'), ...args], cwd, verify };
}

for (const isGuessed of [false, true]) {
  for (const [name, args] of Object.entries(RUNS)) {
    const { small, large } = race({ small: runOf(args, 1000, isGuessed), large: runOf(args, 10000, isGuessed) }, 3);
    const label = `${name}, ${isGuessed ? 'guessed' : 'stated'}`;
    console.log(
      `${label.padEnd(16)}${(large / small).toFixed(1).padStart(5)}   ${Math.round(large)} ms / ${Math.round(small)} ms`,
    );
  }
}
