import fs from 'node:fs';
import { expect, test } from 'vitest';
import { findServer } from '../../vscode/find-server.js';
import { project } from '../helpers/project.js';

const [OWN, GLOBAL, OTHER] = ['app/node_modules/trace-lint', 'lib/node_modules/trace-lint', 'tools/trace-lint'].map(
  (folder) => `${folder}/dist/cli.cjs`,
);

test("the extension runs the configured copy, else the project's own, else a global one", () => {
  const p = project({ [OWN]: '', [GLOBAL]: '', [OTHER]: '', 'bin/node': '' });
  fs.symlinkSync(p.path(GLOBAL), p.path('bin/trace-lint'));
  const found = (folders, configured = '', search = p.path('bin')) =>
    findServer(
      folders.map((each) => p.path(each)),
      configured,
      search,
    );
  expect(found(['notes', 'app/packages/web'])).toBe(p.path(OWN));
  expect(found(['app'], '../tools/trace-lint')).toBe(p.path(OTHER));
  expect(found(['notes'])).toBe(p.path(GLOBAL));
  expect([found(['app'], 'nowhere'), found(['notes'], '', '')]).toEqual([undefined, undefined]);
});
