import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fixture, project } from '../helpers/project.js';
import { keyed, KEYS } from '../helpers/samples.js';

const onPath = (name) =>
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file));

let browser;
beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath('chromium'),
    args: ['--disable-background-networking'],
  });
});
afterAll(() => browser?.close());

async function reportOf(p, options = {}) {
  await p.run('coverage', '--format', 'html', '--output', 'report.html');
  const page = await browser.newPage(options);
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('dialog', (dialog) => troubles.push(dialog.message()) && dialog.dismiss());
  page.on('request', (request) => request.url().endsWith('report.html') || troubles.push(request.url()));
  await page.goto(pathToFileURL(p.path('report.html')).href);
  return { page, troubles, ids: () => page.locator('#requirements .opener').allTextContents() };
}

test('it can be searched, filtered and opened by keyboard alone', async () => {
  const { page, troubles, ids } = await reportOf(fixture('faulty'));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Enter', 'Tab');
  await page.keyboard.type('late');
  expect(await ids()).toEqual(['REQ.01.27.02']);
  await press('Control+A', 'Backspace', 'Tab', 'ArrowDown');
  expect(await ids()).toEqual(['REQ.01.27.01']);
  await press('Tab', 'Enter');
  expect(await page.locator('#requirements .details').innerText()).toMatch(
    /BRD.01.01.01[^]*REQ-01_loans.md:3[^]*TASKS-01[^]*dueDay\s+src\/loans.ts:1[^]*loans.test.ts:4/,
  );
  expect([await page.locator('#findings tbody tr').count(), troubles]).toEqual([8, []]);
});

test("it follows the light or dark setting, and users' text stays text", async () => {
  const title = '</script><img src=x onerror=alert(1)><!--';
  const backgrounds = [];
  for (const colorScheme of ['light', 'dark']) {
    const { page, troubles } = await reportOf(keyed().edit(KEYS, 'Heat', `\`${title}\``), { colorScheme });
    expect([await page.locator('#requirements td').nth(1).innerText(), troubles]).toEqual([title, []]);
    backgrounds.push(await page.evaluate('getComputedStyle(document.body).backgroundColor'));
  }
  expect(backgrounds).toEqual(['rgb(246, 247, 249)', 'rgb(17, 20, 26)']);
});

test('with 20,000 requirements it holds one page of rows, and still finds any', async () => {
  const { page, ids } = await reportOf(
    project({ [KEYS]: Array.from({ length: 20_000 }, (_, n) => `### REQ-${n + 1}: Need ${n + 1}\n`).join('') }),
  );
  await page.getByRole('button', { name: 'Next' }).click();
  expect([(await ids()).length, await page.locator('#requirements output').innerText()]).toEqual([
    50,
    '51–100 of 20000',
  ]);
  await page.locator('#requirements input').fill('need 19999');
  expect(await ids()).toEqual(['REQ-19999']);
});
