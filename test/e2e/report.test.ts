import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { fixture, project } from '../helpers/project.js';
import { keyed, KEYS, layered, TEST } from '../helpers/samples.js';
import { chainFiles } from '../helpers/chain.js';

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

async function reportOf(p, options = {}, ...flags) {
  await p.run('coverage', '--output', 'report.html', ...flags);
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
  await press('Tab', 'Tab', 'Enter');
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

/** Kiro specs with 50 criteria each, of which the tests of spec N cover the first N. */
function manySpecs() {
  const p = project().config({ needs: ['tests'] });
  for (let n = 1; n <= 40; n++) {
    const name = `a-feature-with-a-rather-long-name-${n}`;
    const criteria = Array.from(
      { length: 50 },
      (_, index) => `${index + 1}. The kiln SHALL hold step ${index + 1} of ${name}.\n`,
    );
    p.write(`.kiro/specs/${name}/requirements.md`, `# A\n\n### Requirement 1\n\n${criteria.join('')}`);
    p.write(`test/${n}.test.ts`, `// Feature: ${name}\n\n// Requirements: 1.1-1.${n}\ntest('holds', () => {});\n`);
  }
  return p;
}

test('with 40 specs, the first screen holds the totals, the worst specs and the start of the list', async () => {
  const { page, ids } = await reportOf(manySpecs(), { viewport: { width: 1280, height: 720 } });
  const firstRow = await page.locator('#requirements tbody tr').first().boundingBox();
  expect(firstRow.y + firstRow.height).toBeLessThan(720);
  expect(await page.locator('#needs').innerText()).toMatch(/^Tests\s+820 \/ 2000\s+41%$/);
  expect(await page.locator('#requirements th').allTextContents()).toEqual(['ID', 'Title', 'Status', 'Tests']);
  await page.locator('#sources button').nth(1).click();
  await page.locator('#requirements select').first().selectOption('covered');
  expect(await ids()).toEqual(['1.1', '1.2'].map((id) => `a-feature-with-a-rather-long-name-2/${id}`));
});

test.each([
  ['many specs', manySpecs],
  ['layers and findings', () => fixture('faulty')],
])('a report of %s fits a phone', async (_, make) => {
  const { page } = await reportOf(make(), { viewport: { width: 360, height: 700 } });
  await page.locator('#requirements .opener').first().click();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

test('a requirement opens to its text, and to its lines on the web', async () => {
  const p = keyed().edit(TEST, '// Validates: REQ-002\n', '').commit();
  p.git('remote', 'add', 'origin', 'git@github.example.com:pots/kiln.git');
  const { page, troubles } = await reportOf(p);
  await page.getByRole('button', { name: 'REQ-002' }).click();
  expect(await page.locator('.wording').innerText()).toContain('The kiln SHALL vent.');
  expect(await page.getByRole('link', { name: 'src/kiln.ts:4' }).getAttribute('href')).toBe(
    `https://github.example.com/pots/kiln/blob/${p.git('rev-parse', 'HEAD').trim()}/src/kiln.ts#L4`,
  );
  expect([await page.locator('#needs').innerText(), troubles]).toEqual([
    expect.stringMatching(/Code\s+2 \/ 2\s+100%\s+Tests\s+1 \/ 2\s+50%/),
    [],
  ]);
});

test('a need above a failing test reads "failing"', async () => {
  const cases = `<testcase classname="${TEST}" name="vents"><failure/></testcase>`;
  const { page } = await reportOf(
    layered().write('junit.xml', `<testsuite>${cases}</testsuite>`),
    {},
    '--junit',
    'junit.xml',
  );
  expect(await page.locator('#chains tbody .status').allTextContents()).toEqual(['failing']);
});

test('printed, it has every row of every level with its text; and no ID is broken on a phone', async () => {
  const { page } = await reportOf(
    project(chainFiles(120)),
    { viewport: { width: 320, height: 640 } },
    '--fields',
    'Safety',
  );
  const lineCounts = await page.$$eval('.name', (names) => names.map((name) => name.getClientRects().length));
  expect(new Set(lineCounts)).toEqual(new Set([1]));
  await page.evaluate("dispatchEvent(new Event('beforeprint'))");
  const text = await page.innerText('main');
  for (const part of ['log shelf 120 once', 'A nurse trusts rack 30.', 'Warm shelf 120', '150 in all'])
    expect(text).toContain(part);
  await page.evaluate("dispatchEvent(new Event('afterprint'))");
  expect(await page.locator('#requirements tbody tr').count()).toBe(50);
});
