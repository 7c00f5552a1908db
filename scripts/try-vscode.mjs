// npm run test:vscode -- CODE_SERVER [SCREENSHOT]: tries the packed extension in a real VS Code, through Chromium.
// CODE_SERVER is the command of an installed code-server; docs/architecture.md says how to get one.
import assert from 'node:assert/strict';
import { execFileSync, execSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';

const [codeServer, screenshot] = process.argv.slice(2);
assert(codeServer, 'Name the command of code-server.');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'trace-lint-vscode-'));
const inScratch = (...parts) => path.join(scratch, ...parts);
const project = inScratch('kiln');
const inProject = (file) => path.join(project, file);

const FILES = {
  'package.json': '{}\n',
  'docs/requirements.md':
    '# Kiln\n\n### REQ-001: Heat to the set point\n\nThe kiln SHALL heat at no more than\n150 °C an hour.\n\n### REQ-002: Lock the door\n\nThe door SHALL stay locked above 80 °C.\n\n### REQ-003: Vent the fumes\n\nThe fan SHALL run during a firing.\n',
  'src/kiln.ts':
    '// Implements: REQ-001\nexport const ramp = (hours: number) => 150 * hours;\n\n// Implements: REQ-030\nexport const fanRuns = (firing: boolean) => firing;\n\n// Implements: REQ-002\nexport const isLocked = (heat: number) => heat > 80;\n',
  'src/kiln.test.js':
    "// Validates: REQ-001\ntest('ramps', () => {});\n\n// Validates: REQ-002\ntest('locks when hot', () => {});\n",
};
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'editor.minimap.enabled': false,
  'editor.hover.above': false,
  'files.autoSave': 'off',
  'files.refactoring.autoSave': true,
  'files.exclude': { node_modules: true, 'package*.json': true },
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
};

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

for (const [file, text] of Object.entries(FILES)) write(inProject(file), text);
write(inScratch('data/User/settings.json'), JSON.stringify(SETTINGS));
const tarball = execSync(`npm pack --silent --pack-destination "${scratch}"`, { encoding: 'utf8' }).trim();
execSync(`npm install --silent --save-dev "${inScratch(tarball)}"`, { cwd: project });
execSync(`npm run --silent vsix -- "${inScratch('trace-lint.vsix')}"`);

const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
const own = [
  '--config',
  inScratch('config.yaml'),
  '--user-data-dir',
  inScratch('data'),
  '--extensions-dir',
  inScratch('extensions'),
];
execFileSync(codeServer, [...own, '--install-extension', inScratch('trace-lint.vsix')], { env });
const closed = [
  '--auth',
  'none',
  '--bind-addr',
  '127.0.0.1:0',
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-proxy',
];
const server = spawn(codeServer, [...own, ...closed], { env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
const address = await new Promise((resolve, reject) => {
  server.on('exit', () => reject(new Error('code-server stopped.')));
  server.stdout.on('data', (text) => {
    const found = /http:\/\/127\.0\.0\.1:\d+/.exec(text);
    if (found) resolve(found[0]);
  });
});

const executablePath = process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1100, height: 520 } });
page.setDefaultTimeout(60_000);
await page.route(
  (url) => url.hostname !== '127.0.0.1',
  (route) => route.abort(),
);

const step = async (name, work) => {
  await work();
  console.log(`ok  ${name}`);
};
const visible = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const inCode = (text) => page.locator('.editor-group-container').first().locator('.view-line', { hasText: text });
/** A place within the ID on a line of kiln.ts. */
const ON_ID = { position: { x: 150, y: 8 } };

async function quickOpen(text, key = 'Enter') {
  await page.keyboard.press('Control+P');
  await page.keyboard.type(text);
  await visible('.quick-input-list .monaco-list-row.focused', text);
  await page.keyboard.press(key);
  await visible('.tab.active', text);
}

try {
  await page.goto(`${address}/?folder=${project}`);
  await step('nothing runs until the workspace is trusted', async () => {
    const trust = page.getByRole('button', { name: /^Yes, I trust/ });
    await trust.waitFor();
    await page.waitForTimeout(3000);
    assert.doesNotMatch(execSync('ps -eo args', { encoding: 'utf8' }), /kiln\/node_modules\/trace-lint/);
    await trust.click();
  });
  await step('a wrong tag is underlined', async () => {
    await quickOpen('kiln.ts');
    await visible('.squiggly-error');
  });
  await step('a lens counts the code and tests of each requirement', async () => {
    await quickOpen('requirements.md', 'Control+Enter');
    await visible('.codelens-decoration', '1 test');
  });
  await step('a hover holds the requirement', async () => {
    await page.keyboard.press('Control+B');
    await inCode('REQ-002').hover(ON_ID);
    await visible('.monaco-hover', 'SHALL stay locked');
    if (screenshot) await page.screenshot({ path: screenshot });
  });
  await step('a quick fix mends the tag', async () => {
    await inCode('REQ-030').click(ON_ID);
    await page.keyboard.press('Control+.');
    await visible('.action-widget .monaco-list-row.focused', 'REQ-003');
    await page.keyboard.press('Enter');
    await inCode('REQ-003').waitFor();
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });
  });
  await step('a title completes to its ID', async () => {
    await inCode('REQ-003').click(ON_ID);
    await page.keyboard.press('End');
    await page.keyboard.type(', door', { delay: 150 });
    await visible('.suggest-widget .monaco-list-row.focused', 'Lock the door');
    await page.keyboard.press('Enter');
    await inCode('REQ-003, REQ-002').waitFor();
  });
  await step('a rename reaches a file that is not open', async () => {
    await inCode('REQ-001').click(ON_ID);
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').first().fill('REQ-010');
    await page.keyboard.press('Enter');
    await inCode('REQ-010').waitFor();
    await page.waitForTimeout(2000);
    assert.match(fs.readFileSync(inProject('src/kiln.test.js'), 'utf8'), /Validates: REQ-010/);
  });
  await step('a change on disk shows', async () => {
    write(inProject('src/kiln.test.js'), "test('ramps', () => {});\n");
    await page.locator('.codelens-decoration', { hasText: '1 test' }).first().waitFor({ state: 'detached' });
  });
  await step('a lens lists its places', async () => {
    await page.locator('.codelens-decoration a', { hasText: 'in code' }).first().click();
    await visible('.peekview-widget', 'kiln.ts');
  });
} catch (error) {
  const picture = path.join(os.tmpdir(), 'trace-lint-vscode-failure.png');
  await page.screenshot({ path: picture });
  console.error(`${error.message}\nSee ${picture}`);
  process.exitCode = 1;
} finally {
  await browser.close();
  process.kill(-server.pid);
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
