// npm run bench -- [--project DIR]... [--openfasttrace "COMMAND"] [--against CHECKOUT] [--reference] [--runs N]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { median, race } from './timing.mjs';
import { OPENFASTTRACE, writeWorkload } from './workload.mjs';

const here = (...parts) => path.join(import.meta.dirname, ...parts);
const { values: flags } = parseArgs({
  options: {
    project: { type: 'string', multiple: true },
    openfasttrace: { type: 'string' },
    against: { type: 'string' },
    runs: { type: 'string', default: '5' },
    reference: { type: 'boolean' },
  },
});
// Node reads these certificates at every start, which would flatter each ratio to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;
const given = (file) => path.resolve(process.env.INIT_CWD ?? '.', file);
const rounds = Number(flags.runs);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const node = (cwd, ...args) => ({ command: process.execPath, args, cwd });
const checkBy = (checkout, cwd, ...args) =>
  node(cwd, '--require', here('usage.cjs'), path.join(checkout, 'dist/cli.cjs'), ...args);
const check = (cwd, ...args) => checkBy(here('..'), cwd, ...args);
const show = (label, value, base, unit = 'ms') =>
  console.log(
    `  ${label.padEnd(52)}${(value / base).toFixed(3).padStart(7)}   ${Math.round(value)} ${unit} / ${Math.round(base)} ${unit}`,
  );

/** A project of the user's is copied, since one of its files is changed between runs. */
function prepare(source, index) {
  const cwd = path.join(scratch, String(index));
  if (typeof source === 'number') {
    const twin = flags.openfasttrace && `${cwd}-twin`;
    if (twin) writeWorkload(twin, source, OPENFASTTRACE);
    return { cwd, twin, name: `${source} features`, planted: writeWorkload(cwd, source) };
  }
  fs.cpSync(given(source), cwd, {
    recursive: true,
    filter: (each) => !/^(?:\.git|node_modules)$/.test(path.basename(each)),
  });
  return { cwd, name: path.basename(path.resolve(source)) };
}

const git = (cwd, ...args) => execFileSync('git', args, { cwd, stdio: 'ignore' });
const megabytesIn = (stderr) => Number(/peak (\d+)/.exec(stderr)[1]) / 1024;

/** GNU time tells its peak memory. */
function openFastTrace(twin, planted, peaks) {
  const verify = ({ stdout, stderr }) => {
    peaks.push(megabytesIn(stderr));
    const found = Number(/(\d+) defect/.exec(stdout)?.[1]);
    if (found !== planted) throw new Error(`OpenFastTrace found ${found} defects, not ${planted}.`);
  };
  const command = `env time -f "peak %M" ${flags.openfasttrace} trace -v summary "${twin}/docs" "${twin}/src"`;
  return { command, cwd: given('.'), verify };
}

function measureServer(cwd, document, source, cold) {
  const { times, memory } = JSON.parse(execFileSync(process.execPath, [here('lsp.mjs'), document, source], { cwd }));
  for (const [what, time] of Object.entries(times)) show(`server: ${what} / cold check`, time, cold);
  console.log(`  server: holds ${memory.map((each) => each.toFixed(1)).join(' MB before 1,000 edits, and ')} MB after`);
}

function measure({ cwd, twin, name, planted }) {
  const folders = planted === undefined ? ['.'] : ['docs', 'src'];
  const files = folders
    .flatMap((folder) =>
      fs.readdirSync(path.join(cwd, folder), { recursive: true }).map((file) => path.join(folder, file)),
    )
    .sort();
  const [document, source] = [/REQ-\d*[1-9].*\.md$/, /(?<!test)\.ts$/].map((kind) =>
    files.find((file) => kind.test(file)),
  );
  let errors = planted;
  const verify = ({ stdout }) => {
    const found = Number(/^(\d+) errors?, .*\n$/m.exec(stdout)?.[1] ?? 0);
    if (found !== (errors ??= found)) throw new Error(`A run found ${found} errors, not ${errors}.`);
  };
  const cpu = { cold: [], other: [] };
  const noteCpu = (name, { stderr }) => cpu[name].push(Number(/cpu (\d+)\n$/.exec(stderr)[1]) / 1000);
  const peaks = { cold: [], peer: [] };
  const noteCold = (result) => {
    verify(result);
    noteCpu('cold', result);
    peaks.cold.push(megabytesIn(result.stderr));
  };
  git(cwd, 'init');
  git(cwd, 'add', '--all');
  const changed = path.join(cwd, document ?? files.find((file) => file.endsWith('.md')));
  const times = race(
    {
      cold: { ...check(cwd, ...folders), verify: noteCold },
      floor: node(cwd, here('floor.mjs'), ...folders),
      cached: {
        ...check(cwd, ...folders, '--cache'),
        verify,
        before: (round) => fs.appendFileSync(changed, `\nEdit ${round}.\n`),
      },
      staged: { ...check(cwd, ...folders, '--staged'), verify, before: () => git(cwd, 'add', '--force', changed) },
      ...(twin && { peer: openFastTrace(twin, planted, peaks.peer) }),
      ...(flags.against && {
        other: { ...checkBy(given(flags.against), cwd, ...folders), verify: (result) => noteCpu('other', result) },
      }),
      ...(flags.reference && { reference: { ...check(cwd, ...folders, '--parser', 'reference'), verify } }),
    },
    rounds,
  );

  console.log(`${name}: each run found ${errors} errors; peak memory ${Math.round(median(peaks.cold))} MB`);
  if (twin) show('cold check / OpenFastTrace', times.cold, times.peer);
  if (twin) show('the same in peak memory', median(peaks.cold), median(peaks.peer), 'MB');
  if (flags.against) show('cold check / the other checkout', times.cold, times.other);
  if (flags.against) show('the same in CPU time', median(cpu.cold), median(cpu.other));
  show('cold check / only reading and parsing', times.cold, times.floor);
  show('--cache with one file changed / cold check', times.cached, times.cold);
  show('--staged with one file changed / cold check', times.staged, times.cold);
  if (flags.reference) show('cold check / --parser reference', times.cold, times.reference);
  const edits = { 'a source file': [source], 'a document': [document], 'a new definition': [document, '--define'] };
  for (const [what, args] of planted !== undefined ? Object.entries(edits) : []) {
    const again = Number(execFileSync(process.execPath, [here('eslint.mjs'), ...args], { cwd }));
    show(`${what} in a running ESLint / cold check`, again, times.cold);
  }
  if (files.length < 5000 && planted !== undefined) measureServer(cwd, document, source, times.cold);
  return { name, cold: times.cold };
}

console.log(`Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}; medians of ${rounds} runs`);
const [first, ...others] = (flags.project ?? [200, 2000]).map((source, index) => measure(prepare(source, index)));
console.log('Overall');
for (const { name, cold } of others) show(`${name} / ${first.name}`, cold, first.cold);
const example = node(here('..'), 'dist/cli.cjs', 'fixtures/lockers/docs', 'fixtures/lockers/src');
const start = race({ example, empty: node('.', '-e', '0') }, rounds * 4);
show("the README's example / node -e 0", start.example, start.empty);
