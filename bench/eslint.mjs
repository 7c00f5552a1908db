// Prints the median time to lint one changed file again in a running ESLint: bench/eslint.mjs FILE [--define]
// Each edit adds a tag; with --define, also a definition, after which the whole catalogue is built again.
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { ESLint } from 'eslint';
import trace from '../dist/eslint-plugin.js';
import { median } from './timing.mjs';

const [filePath, defines] = process.argv.slice(2);
const text = readFileSync(filePath, 'utf8');
const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: trace.configs.recommended });
const times = [];
for (let edit = 0; edit < 40; edit++) {
  const tag = `${defines ? `### REQ.01.27.8${edit}: New\n\n` : ''}Implements: REQ.01.27.9${edit}`;
  await setTimeout(20);
  const started = performance.now();
  const [{ messages }] = await eslint.lintText(`${text}\n${filePath.endsWith('.md') ? '' : '// '}${tag}\n`, {
    filePath,
  });
  times.push(performance.now() - started);
  if (!messages.some(({ message }) => message.includes(`27.9${edit} `))) throw new Error('The edit was not seen.');
}
console.log(median(times.slice(10)));
