import fs from 'node:fs';

/** Commits everything. Gives `true`, or what git said when it refused. */
export function commits(p, ...args) {
  p.git('add', '-A');
  try {
    p.git('commit', '-qm', 'change', '--allow-empty', ...args);
    return true;
  } catch (error) {
    return error.stderr + error.stdout;
  }
}

export function withProgram(p, file, text) {
  fs.chmodSync(p.write(file, text).path(file), 0o755);
  return p;
}
