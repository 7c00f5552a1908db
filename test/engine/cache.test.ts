import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { MessageChannel, Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { RULES } from '../../rules/index.js';
import { CACHE_FILE } from '../../src/engine/cache.js';
import { Workspace } from '../../src/engine/workspace.js';
import { BIN, fixture, REPOSITORY } from '../helpers/project.js';
import { CODE, keyed } from '../helpers/samples.js';

test('the cache never changes a result', async () => {
  const p = fixture('faulty');
  const same = async (...args) => {
    const cold = await p.json(...args);
    expect([await p.json(...args, '--cache'), await p.json(...args, '--cache')]).toEqual([cold, cold]);
  };
  await same();
  expect(p.has(CACHE_FILE)).toBe(true);
  await same('--preset', 'all');
  p.config({ keywords: { implements: ['Realises'] }, tests: ['src/**'] });
  await same();
});

test('an edit that keeps the size and the modification time is seen', async () => {
  const p = keyed();
  await p.run('--cache');
  const { atime, mtime } = fs.statSync(p.path(CODE));
  fs.utimesSync(p.edit(CODE, 'REQ-002', 'REQ-009').path(CODE), atime, mtime);
  expect((await p.run('--cache')).out).toContain('REQ-009');
});

test.each([
  ['cut short', (text) => text.slice(0, -40)],
  ['altered', (text) => text.replaceAll('REQ-002', 'REQ-404')],
  ['empty', () => ''],
])('a cache that is %s is dropped quietly', async (_, damage) => {
  const p = keyed();
  const first = await p.run('--cache-location', 'tmp/cache');
  p.write('tmp/cache', damage(p.read('tmp/cache')));
  expect(await p.run('--cache-location', 'tmp/cache')).toEqual(first);
});

test('runs at once leave a whole cache', async () => {
  const p = fixture('lockers');
  const run = () => promisify(execFile)(process.execPath, [BIN, '--cache'], { cwd: p.dir });
  const results = [...(await Promise.all([run(), run(), run()])), await run()];
  expect(new Set(results.map((each) => JSON.stringify(each))).size).toBe(1);
  expect(fs.readdirSync(p.dir).filter((name) => name.startsWith(CACHE_FILE))).toEqual([CACHE_FILE]);
});

test.each(['lockers', 'faulty'])('the facts of %s survive JSON', (name) => {
  const { stored } = new Workspace({ cwd: fixture(name).dir }, RULES).read();
  expect(stored.length).toBeGreaterThan(3);
  for (const { facts } of stored) expect(JSON.parse(JSON.stringify(facts))).toEqual(facts);
});

// The main thread covers for a worker that fails, so no finding would show that it had.
test('a worker thread reads the batches that it takes', async () => {
  const p = keyed();
  const workspace = new Workspace({ cwd: p.dir }, RULES);
  const { discovery, stored } = workspace.read();
  const { scheme, ...options } = workspace.store.options;
  const job = {
    root: p.dir,
    files: discovery.files,
    folders: [{ folder: '', settings: {}, options }],
    taken: new Int32Array(new SharedArrayBuffer(4)),
  };
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(path.join(REPOSITORY, 'dist/worker.cjs'), {
    workerData: port2,
    transferList: [port2],
  });
  port1.postMessage(job);
  const [[{ json }], [code]] = await Promise.all([once(port1, 'message'), once(worker, 'exit')]);
  expect([code, JSON.parse(json).map(({ facts }) => facts)]).toEqual([0, stored.map(({ facts }) => facts)]);
});

// Validates: REQ.83.27.04
test('a project large enough for worker threads gives each finding once, and the same from its cache', () => {
  const p = keyed();
  for (let n = 0; n < 3_200; n++) p.write(`src/m${n}.ts`, `// Implements: REQ-${n % 400 === 0 ? 404 : '001'}\n`);
  const run = (...args) =>
    spawnSync(process.execPath, [BIN, '--format', 'json', ...args], { cwd: p.dir, encoding: 'utf8' }).stdout;
  const stdout = run();
  expect([run('--cache'), run('--cache')]).toEqual([stdout, stdout]);
  const { findings, summary } = JSON.parse(stdout);
  expect(findings.map(({ file }) => file).sort()).toEqual(
    Array.from({ length: 8 }, (_, n) => `src/m${n * 400}.ts`).sort(),
  );
  expect(summary.tags).toBe(3_204);
}, 60_000);
