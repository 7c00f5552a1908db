import fs from 'node:fs';
import { expect, test } from 'vitest';
import { editor, soon, throughLink } from '../helpers/editor.js';
import { project } from '../helpers/project.js';
import { CODE, keyed, KEYS, TEST } from '../helpers/samples.js';

const WRONG = '// Implements: REQ-009\n';
const VERSIONED = { workspace: { workspaceEdit: { documentChanges: true } } };

test.each(['folder', 'file'])('with the %s opened by a link, the open file keeps its address', async (linked) => {
  const p = keyed().append(CODE, WRONG).commit();
  const [folder, file] = linked === 'folder' ? [throughLink(p.dir), p] : [p, throughLink(p.dir)];
  const e = await editor(folder, VERSIONED);
  const marks = () => [e.marks(folder.path(CODE)), e.marks(file.path(CODE))];
  await soon(marks).toEqual([['unknown-id:6'], []]);
  e.type(file.path(CODE), `\n${p.read(CODE)}`);
  await soon(marks).toEqual([[], ['unknown-id:7']]);
  const { documentChanges } = await e.at('rename', file.path(CODE), 'REQ-001', { newName: 'REQ-010' });
  expect(documentChanges.map(({ textDocument, edits }) => [textDocument, edits[0].range.start.line])).toEqual([
    [{ uri: e.uri(KEYS), version: null }, 2],
    [{ uri: e.uri(TEST), version: null }, 0],
    [{ uri: e.uri(file.path(CODE)), version: 1 }, 1],
  ]);
  e.close(file.path(CODE));
  await soon(marks).toEqual([['unknown-id:6'], []]);
});

test('of a file that is open by two paths, the last text counts, and closing one leaves the other', async () => {
  const p = keyed();
  const [e, other] = [await editor(p), throughLink(p.dir).path(CODE)];
  const marks = () => [e.marks(CODE), e.marks(other)];
  e.type(CODE, WRONG);
  e.type(other, WRONG);
  await soon(marks).toEqual([['unknown-id:1'], ['unknown-id:1']]);
  e.type(other, `\n${WRONG}`);
  await soon(marks).toEqual([[], ['unknown-id:2']]);
  e.close(other);
  await soon(marks).toEqual([['unknown-id:1'], []]);
});

test('a link to a folder of a repository is checked with that repository', async () => {
  const p = keyed().append(CODE, WRONG).commit();
  const e = await editor(throughLink(p.path('src')));
  await soon(() => e.marks('kiln.ts')).toEqual(['unknown-id:6']);
  expect(await e.at('definition', 'kiln.ts', 'REQ-001')).toMatchObject([{ uri: e.uri(p.path(KEYS)) }]);
});

test.each(['link', 'real path'])('a file that a link brings into the project can be opened by its %s', async (way) => {
  const [p, shared] = [keyed(), project({ 'fan.ts': WRONG }).commit()];
  fs.symlinkSync(shared.dir, p.path('lib'));
  const e = await editor(p);
  const file = way === 'link' ? p.path('lib/fan.ts') : shared.path('fan.ts');
  e.type(file, `\n${WRONG}`);
  await soon(() => e.marks(file)).toEqual(['unknown-id:2']);
  e.close(file);
  await soon(() => e.marks('lib/fan.ts')).toEqual(['unknown-id:1']);
});

test('a link that is made later brings in the unsaved text', async () => {
  const [p, shared] = [keyed(), project({ 'fan.ts': '' })];
  const e = await editor(p);
  e.type(shared.path('fan.ts'), WRONG);
  expect(await e.at('hover', shared.path('fan.ts'), 'REQ-009')).toBeNull();
  fs.symlinkSync(shared.path('fan.ts'), p.path('src/fan.ts'));
  await soon(() => e.marks(shared.path('fan.ts'))).toEqual(['unknown-id:1']);
});
