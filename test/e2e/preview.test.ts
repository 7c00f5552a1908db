// `preview` with the real Mermaid CLI and the system's Chromium.
import { execSync, spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY } from '../helpers/project.js';
import { layered } from '../helpers/samples.js';

test('a diagram is drawn, linked, reported when stale, and drawn again', async () => {
  const chromium = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
  const settings = { executablePath: chromium, args: ['--no-sandbox', '--disable-background-networking'] };
  const tools = project({ 'package.json': '{}', 'browser.json': JSON.stringify(settings) });
  execSync('npm install --ignore-scripts --no-audit --no-fund @mermaid-js/mermaid-cli@11', {
    cwd: tools.dir,
    stdio: 'pipe',
  });
  const p = layered();
  const preview = (PATH = `${tools.path('node_modules/.bin')}${path.delimiter}${process.env.PATH}`) =>
    spawnSync(
      process.execPath,
      [path.join(REPOSITORY, 'dist/cli.cjs'), 'preview', '--puppeteer-config', tools.path('browser.json')],
      {
        cwd: p.dir,
        encoding: 'utf8',
        env: { ...process.env, PATH },
      },
    );
  const diagram = (await p.run('new', 'diagram', 'Life', '--from', 'REQ-01', '--type', 'state')).out.slice(6).trim();
  const picture = diagram.replace(/md$/, 'svg');

  expect(preview('')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm install -g @mermaid-js/mermaid-cli'),
  });
  expect(preview()).toMatchObject({ status: 0, stdout: `Wrote ${picture}\n` });
  expect(p.read(picture)).toMatch(/^<svg[^]*Closed/);
  expect([p.problems(), preview().stdout]).toEqual([[], 'Every preview is up to date.\n']);

  expect(p.edit(diagram, 'Open --> Closed', 'Open --> Lapsed').of('stale-preview')).toHaveLength(1);
  preview();
  expect([p.problems(), p.read(picture).includes('Lapsed'), p.read(diagram).split('![Preview]').length]).toEqual([
    [],
    true,
    2,
  ]);

  const before = p.edit(diagram, 'mermaid\nstateDiagram-v2', 'mermaid\nnoDiagram').contents();
  expect([preview(), p.contents()]).toMatchObject([
    { status: 2, stderr: expect.stringContaining('could not be drawn') },
    before,
  ]);
}, 300_000);
