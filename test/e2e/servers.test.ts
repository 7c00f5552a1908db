// Real clients, set up with the very lines that the manual gives, against the installed package.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { project, REPOSITORY } from '../helpers/project.js';
import { CODE, keyed, KEYS, TEST } from '../helpers/samples.js';
import { packed } from './installing.js';

const fenceIn = (page, language) =>
  new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``).exec(fs.readFileSync(path.join(REPOSITORY, 'docs', page), 'utf8'))[1];

function installed() {
  const p = keyed().add({ 'package.json': '{}', '.gitignore': 'node_modules\n' });
  execSync(`npm install --save-dev "${packed(REPOSITORY)}"`, { cwd: p.dir, stdio: 'pipe' });
  return p.commit();
}

const IN_NEOVIM = `
local function await(what, holds) assert(vim.wait(30000, holds, 20), 'never saw ' .. what) end
local function line(buffer, number) return vim.api.nvim_buf_get_lines(buffer, number - 1, number, true)[1] end
local seen = {}

vim.cmd('edit ${CODE}')
local code = vim.api.nvim_get_current_buf()
await('the server', function() return vim.lsp.buf.server_ready() end)
vim.api.nvim_win_set_cursor(0, { 4, 17 })
vim.lsp.buf.hover()
await('a hover', function() return #vim.api.nvim_list_wins() == 2 end)
seen.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]), 0, -1, true), ' ')
vim.api.nvim_win_close(vim.api.nvim_list_wins()[2], true)

vim.lsp.buf.definition()
await('the definition', function() return vim.api.nvim_get_current_buf() ~= code end)
seen.definition = vim.api.nvim_get_current_line()

vim.api.nvim_set_current_line('### REQ-012: Vent')
await('a finding', function() return #vim.diagnostic.get(code) == 1 end)
seen.finding = vim.diagnostic.get(code)[1].message
vim.api.nvim_set_current_line(seen.definition)
await('the finding go', function() return #vim.diagnostic.get(code) == 0 end)

vim.lsp.buf.rename('REQ-020')
await('the rename', function() return line(code, 4):find('REQ%-020') ~= nil end)
vim.cmd('silent wall')
vim.fn.writefile({ vim.fn.json_encode(seen) }, vim.env.SEEN)
`;

test('Neovim hovers, jumps, follows an unsaved edit into another file, and renames', () => {
  const p = installed();
  const home = project({ 'init.lua': fenceIn('editors.md', 'lua'), 'try.lua': IN_NEOVIM });
  const env = {
    PATH: `${p.path('node_modules/.bin')}${path.delimiter}${process.env.PATH}`,
    HOME: home.dir,
    SEEN: home.path('seen.json'),
  };
  const args = [
    '--headless',
    '-n',
    '-u',
    home.path('init.lua'),
    '-c',
    `luafile ${home.path('try.lua')}`,
    '-c',
    'qall!',
  ];
  const { stderr } = spawnSync('nvim', args, { cwd: p.dir, env, encoding: 'utf8', timeout: 200_000 });
  expect(home.has('seen.json'), stderr).toBe(true);
  expect(JSON.parse(home.read('seen.json'))).toEqual({
    hover: expect.stringMatching(/covered.*The kiln SHALL vent/),
    definition: '### REQ-002: Vent',
    finding: expect.stringMatching(/^REQ-002 is not defined/),
  });
  expect(
    [KEYS, CODE, TEST].map((file) =>
      p
        .read(file)
        .match(/REQ-\d+/g)
        .join(),
    ),
  ).toEqual(Array(3).fill('REQ-001,REQ-020'));
});

test("the SDK's client reads a requirement, and checks its own edit", async () => {
  const p = installed();
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ ...JSON.parse(fenceIn('agents.md', 'json')).mcpServers['trace-lint'], cwd: p.dir }),
  );
  onTestFinished(() => client.close());
  const call = async (name, input = {}) => (await client.callTool({ name, arguments: input })).content[0].text;

  const { tools } = await client.listTools();
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual(
    ['check', 'show', 'search', 'coverage', 'impact', 'propose'].map((name) => [name, true]),
  );
  expect(await call('search', { query: 'vent' })).toContain('REQ-002');
  expect(await call('show', { id: 'REQ-002' })).toContain('The kiln SHALL vent.');
  p.append(CODE, '// Implements: REQ-009\n');
  expect(await call('check')).toMatch(/^1 error[^]*REQ-009/);
});
