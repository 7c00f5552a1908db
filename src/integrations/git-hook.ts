// Installs the pre-commit hook, keeping whatever hook is there.
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { projectPath, toPosix } from '../files/file-system.js';
import { askGit } from '../files/git.js';
import { causeOf, TraceLintError } from '../model/errors.js';
import { packagePath } from '../support/package.js';

const MARK = '# trace-lint: check what is about to be committed';
const SHELL_LINE = /^#!.*\b(?:ba|da|z|k)?sh\b.*\n/;

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** The project's own copy comes first; else the copy that is installing the hook; else one on the PATH. */
function hookLines(top: string, root: string): string {
  const local = 'node_modules/.bin/trace-lint';
  const own = quoted(toPosix(packagePath('dist', 'cli.cjs')));
  const isLocal = existsSync(path.join(root, local));
  const search = [
    `if [ -x ${local} ]; then ${local} --staged`,
    ...(isLocal ? [] : [`elif [ -f ${own} ]; then node ${own} --staged`]),
    'else trace-lint --staged; fi',
  ];
  const lines = [
    ...(root === top ? [] : [`cd ${quoted(projectPath(top, root))} || exit`]),
    // Under Plug'n'Play a package lies in an archive, from which only Yarn can run it.
    ...(process.versions.pnp ? ['yarn trace-lint --staged'] : search),
  ];
  return `${MARK}\n(\n${lines.map((line) => `  ${line}\n`).join('')}) || exit\n`;
}

function hookFile(top: string): string {
  const [scope = 'local'] = askGit(top, 'config', '--show-scope', 'core.hooksPath')?.split('\t') ?? [];
  if (scope === 'global' || scope === 'system') {
    throw new TraceLintError(
      'core.hooksPath is set for every repository on this machine, so no hook was installed. Set it for this one first.',
    );
  }
  const folder = path.resolve(top, askGit(top, 'rev-parse', '--git-path', 'hooks') ?? '.git/hooks');
  // husky rewrites its `_` folder at each install, and runs the scripts above it.
  return path.join(toPosix(folder).endsWith('/.husky/_') ? path.dirname(folder) : folder, 'pre-commit');
}

function install(file: string, lines: string): boolean {
  const existing = existsSync(file) ? readFileSync(file, 'latin1') : undefined;
  if (existing?.includes('trace-lint --staged')) return false;
  const isHusky = path.basename(path.dirname(file)) === '.husky';
  if (existing !== undefined && !isHusky && process.platform !== 'win32' && !(statSync(file).mode & 0o111)) {
    throw new Error('the hook there is turned off, and adding to it would turn it on');
  }
  const opening = SHELL_LINE.exec(existing ?? '')?.[0] ?? (isHusky ? '' : undefined);
  if (existing !== undefined && opening !== undefined && !lstatSync(file).isSymbolicLink()) {
    // At the top, because a hook often ends with `exec` or `exit`.
    writeFileSync(
      file,
      Buffer.concat([
        Buffer.from(opening, 'latin1'),
        Buffer.from(lines),
        Buffer.from(existing.slice(opening.length), 'latin1'),
      ]),
    );
    return true;
  }
  const kept = `${file}.before-trace-lint`;
  if (existing !== undefined && existsSync(kept)) throw new Error(`${path.basename(kept)} is in the way`);
  if (existing !== undefined) renameSync(file, kept);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, `#!/bin/sh\n${lines}${existing === undefined ? '' : 'exec "$0.before-trace-lint" "$@"\n'}`, {
    flag: 'wx',
  });
  chmodSync(file, 0o755);
  return true;
}

/** Returns the hook's path, and whether it had to be changed. */
export function installHook(root: string): { file: string; changed: boolean } {
  const depth = askGit(root, 'rev-parse', '--show-cdup');
  if (depth === undefined) throw new TraceLintError(`A hook needs a git repository, and ${root} is not in one.`);
  const top = path.resolve(root, depth);
  const file = hookFile(top);
  try {
    return { file, changed: install(file, hookLines(top, root)) };
  } catch (error) {
    throw new TraceLintError(`${file} was not changed: ${causeOf(error)}.`);
  }
}
