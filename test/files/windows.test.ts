// The path logic as it runs on Windows, on a made-up disk that ignores letter case.
import { expect, test, vi } from 'vitest';
import { locate } from '../../src/engine/named-paths.js';
import { projectPath } from '../../src/files/file-system.js';
import { asStored } from '../../src/files/letter-case.js';
import { Projects } from '../../src/lsp/projects.js';
import { fileOf } from '../../src/lsp/protocol.js';
import { isOutside, isWithin } from '../../src/model/paths.js';
import { Links } from '../../src/session/links.js';

vi.mock('node:path', async (original) => {
  const { win32 } = await original();
  return { ...win32, default: win32 };
});

vi.mock('node:url', async (original) => {
  const url = await original();
  return { ...url, fileURLToPath: (uri) => url.fileURLToPath(uri, { windows: /^file:\/\/\/\w(?::|%3A)/.test(uri) }) };
});

vi.mock('node:fs', async (original) => {
  const real = await original();
  const { win32 } = await vi.importActual('node:path');
  const folders = ['C:\\', 'C:\\Kiln', 'C:\\Kiln\\.git', 'C:\\Kiln\\src', 'D:\\', 'D:\\notes'];
  const all = [...folders, 'C:\\Kiln\\src\\Heat.ts', 'D:\\notes\\a.md'];
  const find = (file) => all.find((each) => each.toLowerCase() === file.toLowerCase());
  const statSync = (file) =>
    find(file) && { isDirectory: () => folders.includes(find(file)), isFile: () => !folders.includes(find(file)) };
  const disk = {
    statSync,
    lstatSync: statSync,
    existsSync: (file) => find(file) !== undefined,
    readdirSync: (folder) =>
      all.filter((each) => win32.dirname(each) === find(folder)).map((each) => win32.basename(each)),
    realpathSync: { native: (file) => find(file) ?? real.realpathSync('/no such file') },
  };
  return { ...real, ...disk, default: { ...real, ...disk } };
});

test.each(['D:\\notes\\a.md', 'D:\\', '\\\\server\\share\\a.md', 'C:\\Other\\a.md'])(
  '%s is outside C:\\Kiln',
  (file) => {
    const path = projectPath('C:\\Kiln', file);
    expect([isOutside(path), isWithin('', path)]).toEqual([true, false]);
  },
);

test('a file on another drive keeps its whole path in a session', () => {
  const links = new Links('C:\\Kiln', []);
  const path = links.projectPathOf('D:\\notes\\a.md');
  expect([isOutside(path), links.realPathOf(path)]).toEqual([true, 'D:\\notes\\a.md']);
});

test('a path is spelled as it is stored, and the part that does not exist as it was written', () => {
  expect(['c:\\KILN\\Src\\heat.ts', 'c:\\kiln\\SRC\\New\\b.TS'].map(asStored)).toEqual([
    'C:\\Kiln\\src\\Heat.ts',
    'C:\\Kiln\\src\\New\\b.TS',
  ]);
});

// Validates: REQ.83.27.06
test('the current folder and the named paths may be typed in any case', () => {
  expect(locate({ cwd: 'c:\\kiln\\SRC', paths: ['heat.ts', '..\\Src'] })).toMatchObject({
    cwd: 'C:\\Kiln\\src',
    root: 'C:\\Kiln',
    named: ['C:\\Kiln\\src\\Heat.ts', 'C:\\Kiln\\src'],
  });
});

test('all addresses of a file are one, so that closing either closes it', () => {
  const addresses = ['file:///D:/notes/a.md', 'file:///d%3A/Notes/a.md'];
  expect(addresses.map(fileOf)).toEqual(['D:\\notes\\a.md', 'D:\\notes\\a.md']);
  const projects = new Projects({});
  for (const uri of addresses) projects.setOpen(uri, { text: '', version: 1 });
  expect(projects.openCopiesOf('D:\\notes\\a.md')).toMatchObject([{ uri: addresses[1] }]);
  projects.setOpen(addresses[0]);
  expect(projects.openFiles).toEqual([]);
});
