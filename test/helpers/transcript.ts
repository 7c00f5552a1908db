// Runs the commands that a page of the manual shows.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { BIN, REPOSITORY, temporaryFolder } from './project.js';

/** A fence, with the path of the file that it shows, if it shows one. */
const STEP = /^(?:`([^`\n]+)`\n\n)?```(\w+)\n([^]*?)^```$/gm;

/** Returns a function that types a command in a project, with the built `trace-lint` on the path. */
export function shellIn(p, adapt = (command) => command) {
  const bin = temporaryFolder();
  fs.writeFileSync(path.join(bin, 'trace-lint'), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, {
    mode: 0o755,
  });
  const identity = ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'test'],
    [`GIT_${role}_EMAIL`, 'test@example.com'],
  ]);
  const env = { ...process.env, ...Object.fromEntries(identity), NO_COLOR: '1', PATH: `${bin}:${process.env.PATH}` };
  return (command) => spawnSync('sh', ['-ec', `exec 2>&1\n${adapt(command)}`], { cwd: p.dir, env, encoding: 'utf8' });
}

/** Writes a page's files, runs its `sh` fences, and holds its `console` fences to what is printed. */
export async function followPage(page, p, type) {
  const file = path.join(REPOSITORY, page);
  const followed = fs.readFileSync(file, 'utf8').replace(STEP, (step, shown, language, body) => {
    if (shown) p.write(shown, body);
    else if (language === 'sh') expect(type(body), body).toMatchObject({ status: 0 });
    if (shown || language !== 'console') return step;
    const printed = body.match(/^\$ .*/gm).map((line) => `${line}\n${type(line.slice(2)).stdout.replaceAll('\r', '')}`);
    return `\`\`\`console\n${printed.join('')}\`\`\``;
  });
  await expect(followed).toMatchFileSnapshot(file);
}
