import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BIN, REPOSITORY } from '../helpers/project.js';
import { actual, expected, reportsOf, runnerProject, WITH_REPORT } from '../helpers/reports.js';

const NODE = process.execPath;
const REPORT = 'junit.xml';

/** Each prepares a project, and gives the command that writes its report. */
const RUNNERS = {
  vitest(p) {
    const vitest = path.join(REPOSITORY, 'node_modules/vitest');
    fs.mkdirSync(p.path('node_modules'));
    fs.symlinkSync(vitest, p.path('node_modules/vitest'), 'junction');
    return [NODE, path.join(vitest, 'vitest.mjs'), 'run', '--reporter=junit', `--outputFile=${REPORT}`];
  },
  'node-test': () => [NODE, '--test', '--test-reporter=junit', `--test-reporter-destination=${REPORT}`],
  jest(p) {
    execSync('npm install --no-audit --no-fund', { cwd: p.dir, stdio: 'pipe' });
    return [NODE, 'node_modules/jest/bin/jest.js', '--reporters=jest-junit'];
  },
  pytest: () => ['/usr/bin/python3', '-m', 'pytest', `--junitxml=${REPORT}`],
};

test.each(Object.keys(RUNNERS))(
  'a fresh report from %s gives each requirement the result of its own test',
  (folder) => {
    const { p, ids } = runnerProject(folder);
    for (const report of reportsOf(folder)) p.remove(report);
    // The projects skip some tests unless KILN is set.
    const env = { ...process.env, KILN: undefined };
    const run = (command, ...args) => spawnSync(command, args, { cwd: p.dir, env, encoding: 'utf8' });

    const runner = run(...RUNNERS[folder](p));
    expect(p.has(REPORT), runner.error?.message ?? runner.stdout + runner.stderr).toBe(true);

    const { status, stdout, stderr } = run(NODE, BIN, 'coverage', '--junit', REPORT, '--format', 'json');
    expect(status, stderr).toBeOneOf([0, 1]);
    expect(actual(JSON.parse(stdout), WITH_REPORT)).toEqual(expected(ids, WITH_REPORT));
  },
);
