// Gives each Mermaid block of a file a picture beside the file, and a link to it.
import { insertAt, type TextEdit } from '../model/edits.js';
import { TraceLintError } from '../model/errors.js';
import { encodePath } from '../model/hyperlinks.js';
import { childOf, folderOf, stemOf } from '../model/paths.js';
import { type Drawing, drawingsIn, previewLink } from '../model/previews.js';
import type { Project, TextFile } from '../model/project.js';
import { lineStart } from '../model/text.js';
import type { EditSession } from './session.js';

const MARK = '<!-- Drawn by trace-lint preview -->\n';

/** Returns the paths of the pictures that were drawn anew. */
export function addPreviews(
  { draft, workspace }: EditSession,
  project: Project,
  file: TextFile,
  draw: (code: string, where: string) => string,
): string[] {
  const drawings = drawingsIn(project, file);
  const nameAt = (index: number): string => `${stemOf(file.path)}${index > 0 ? `-${index + 1}` : ''}.svg`;
  const pathAt = (index: number): string => childOf(folderOf(file.path), nameAt(index));
  const isFresh = ({ preview, hash }: Drawing, index: number): boolean =>
    preview?.hash === hash && preview.url === encodePath(nameAt(index)) && draft.kindOf(pathAt(index)) === 'file';
  const [edits, drawn]: [TextEdit[], string[]] = [[], []];
  for (const [index, drawing] of drawings.entries()) {
    if (isFresh(drawing, index)) continue;
    const { fence, code, hash, preview } = drawing;
    const path = pathAt(index);
    if (draft.kindOf(path) && !draft.read(path).toString().includes(MARK.trim()))
      throw new TraceLintError(`${workspace.shown(path)} was not drawn by this command. Nothing was written.`);
    const margin = file.text.slice(lineStart(file.text, fence.start), fence.start).replace(/[^>\t]/g, ' ');
    const unindented = code.replace(new RegExp(`^[ \\t>]{0,${margin.length}}`, 'gm'), '');
    const where = `${workspace.shown(file.path)}:${file.lines.positionOf(fence.start).line}`;
    draft.write(path, `${draw(unindented, where)}\n${MARK}`);
    const link = previewLink(encodePath(nameAt(index)), hash);
    edits.push(
      preview
        ? { start: preview.start, end: preview.end, text: link }
        : insertAt(fence.end, `\n${margin.trimEnd()}\n${margin}${link}`),
    );
    drawn.push(path);
  }
  if (edits.length > 0) draft.edit(file.path, edits);
  return drawn;
}
