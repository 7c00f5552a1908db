// npm run test:windows -- NODE_EXE: tries the packed package with Windows' Node under Wine.
// docs/architecture.md says how to get both.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const [nodeExe] = process.argv.slice(2);
assert(nodeExe, "Name Windows' node.exe.");
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-windows-'));
const env = { ...process.env, WINEPREFIX: path.join(scratch, 'wine'), WINEDEBUG: '-all', NO_COLOR: '1' };
const run = (command, args, cwd) => execFileSync(command, args, { cwd, env, stdio: 'ignore' });

try {
  run('wineboot', ['--init']);
  run('winecfg', ['-v', 'win10']);
  const drive = path.join(env.WINEPREFIX, 'drive_c');
  fs.cpSync(path.dirname(path.resolve(process.env.INIT_CWD ?? '.', nodeExe)), path.join(drive, 'node'), {
    recursive: true,
  });
  fs.mkdirSync(path.join(scratch, 'd'));
  fs.rmSync(path.join(env.WINEPREFIX, 'dosdevices/d:'), { force: true });
  fs.symlinkSync(path.join(scratch, 'd'), path.join(env.WINEPREFIX, 'dosdevices/d:'));

  const project = path.join(drive, 'kiln');
  fs.mkdirSync(project);
  fs.writeFileSync(path.join(project, 'package.json'), '{}\n');
  run('npm', ['pack', '--pack-destination', scratch]);
  const tarball = fs.readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  run('npm', ['install', '--os=win32', '--cpu=x64', '--no-bin-links', path.join(scratch, tarball)], project);
  fs.copyFileSync(path.join(import.meta.dirname, 'windows-cases.mjs'), path.join(drive, 'cases.mjs'));

  // Windows' Node cannot write to a Unix pipe, so its output goes to a file.
  const log = path.join(scratch, 'log');
  const output = fs.openSync(log, 'w');
  const { status } = spawnSync('wine', ['C:\\node\\node.exe', 'C:\\cases.mjs'], {
    cwd: project,
    env: { ...env, WINEPATH: 'C:\\node' },
    stdio: ['ignore', output, output],
  });
  console.log(fs.readFileSync(log, 'utf8'));
  process.exitCode = status ?? 1;
} finally {
  spawnSync('wineserver', ['--kill'], { env });
  fs.rmSync(scratch, { recursive: true, force: true });
}
