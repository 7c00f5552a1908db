// Draws through the user's Mermaid CLI.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { causeOf, TraceLintError } from '../model/errors.js';
import { oneLine, shorten } from '../model/words.js';

const TIME_LIMIT_MS = 120_000;

/** `where` names the block in an error. `puppeteerConfig` is an absolute path. */
export function drawSvg(code: string, where: string, puppeteerConfig: string | undefined): string {
  // The tool runs outside the project, where it finds no script of the project's to load as its config.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-preview-'));
  try {
    fs.writeFileSync(path.join(folder, 'in.mmd'), code);
    if (puppeteerConfig !== undefined) fs.copyFileSync(puppeteerConfig, path.join(folder, 'browser.json'));
    const args = [
      '--quiet',
      '-i',
      'in.mmd',
      '-o',
      'out.svg',
      ...(puppeteerConfig === undefined ? [] : ['-p', 'browser.json']),
    ];
    // On Windows it is a batch file. No argument holds users' text.
    const shell = process.platform === 'win32';
    const { error, status, stderr } = spawnSync('mmdc', args, {
      cwd: folder,
      encoding: 'utf8',
      timeout: TIME_LIMIT_MS,
      shell,
    });
    if (error && 'code' in error && error.code === 'ENOENT')
      throw new TraceLintError(
        'The Mermaid CLI, mmdc, is not on the PATH. Install it with "npm install -g @mermaid-js/mermaid-cli".',
      );
    const drawn = path.join(folder, 'out.svg');
    if (error || status !== 0 || !fs.existsSync(drawn)) {
      const cause = error ? causeOf(error) : shorten(oneLine(stderr.replace(/\n\s+at [^]*/, '')), 400);
      throw new TraceLintError(`${where} could not be drawn, and nothing was written. mmdc says: ${cause}`);
    }
    return fs.readFileSync(drawn, 'utf8');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
