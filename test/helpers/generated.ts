import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { project, REPOSITORY } from './project.js';

export const DOC = 'docs/requirements.md';
export const GENERATE = ['generate', 'REQ-001', '--out', 'src/gen'];
export const withRules = (rules) => project({ [DOC]: `### REQ-001: Gift cards\n\n${rules}\n` });
export const rule = (head, ...lines) => [`- ${head}`, ...lines.map((line) => `  - ${line}`)].join('\n');

/** Holds all of `src/gen` to a strict compiler, runs the project's tests, and returns them. */
export function compileAndRun(p) {
  p.write('package.json', '{"type":"module"}');
  fs.symlinkSync(path.join(REPOSITORY, 'node_modules'), p.path('node_modules'), 'junction');
  const files = fs.readdirSync(p.path('src/gen')).map((name) => p.path(`src/gen/${name}`));
  const strict = { strict: true, noUnusedLocals: true, noUncheckedIndexedAccess: true, skipLibCheck: true };
  const options = { ...strict, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, { ...options, noEmit: true }));
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);

  const vitest = [path.join(REPOSITORY, 'node_modules/vitest/vitest.mjs'), 'run', '--no-cache', '--reporter=json'];
  const { status, stdout } = spawnSync(process.execPath, vitest, { cwd: p.dir, encoding: 'utf8' });
  const { testResults } = JSON.parse(stdout);
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  expect(
    [...testResults.map(({ message }) => message), ...tests.flatMap((each) => each.failureMessages)].filter(Boolean),
  ).toEqual([]);
  expect(status).toBe(0);
  return tests;
}
