import type { Snapshot } from '../../engine/workspace.js';
import { groupBy } from '../../model/collections.js';
import { appendBlock, type TextEdit } from '../../model/edits.js';
import { TraceLintError } from '../../model/errors.js';
import { encodePath } from '../../model/hyperlinks.js';
import type { Fence } from '../../model/outline.js';
import { childOf, folderOf, relativePath } from '../../model/paths.js';
import { findItem, isMarkdown, type LayerDocument, type ProjectFile } from '../../model/project.js';
import { mermaidType } from '../../model/templates.js';
import { lineStart, textOf } from '../../model/text.js';
import { markdownText, slugOf, today } from '../../model/words.js';
import type { EditSession } from '../session.js';
import { DIAGRAM_STARTERS, type DiagramType } from './diagram-starters.js';

const linkTo = (from: string, to: string, text: string): string =>
  `[${markdownText(text)}](${encodePath(relativePath(from, to))})`;

function diagramText(path: string, parent: LayerDocument, source: ProjectFile, title: string, block: string): string {
  const rows = {
    'Parent Document': linkTo(path, source.path, `${parent.id}: ${parent.item.definition.title}`),
    'Diagram Type': markdownText(mermaidType(block.replace(/^.*\n/, ''))),
    Created: today(),
  };
  const table = Object.entries(rows)
    .map(([name, value]) => `| **${name}** | ${value} |\n`)
    .join('');
  return `# ${parent.id}-diag: ${markdownText(title)}\n\n## Document Control\n\n| Item | Details |\n|---|---|\n${table}\n## Diagram\n\n${block}\n`;
}

/** A block as it would stand at the margin, out of its list or quote. */
function atMargin({ text }: ProjectFile, fence: Fence): string {
  const margin = new RegExp(`\\n[ \\t>]{0,${fence.start - lineStart(text, fence.start)}}`, 'g');
  return textOf(text, fence).replace(margin, '\n');
}

/** Starts a diagram file or, with `extract`, one for each of the parent's Mermaid blocks. Returns their paths. */
export function newDiagrams(
  { draft }: EditSession,
  { project }: Snapshot,
  title: string,
  { from, extract, type }: { from: readonly string[]; extract: boolean; type: DiagramType },
): string[] {
  const starter = `\`\`\`mermaid\n${DIAGRAM_STARTERS[type]}\n\`\`\``;
  const parent = from.length === 1 ? findItem(project, from[0] ?? '').document : undefined;
  if (!parent?.number || !isMarkdown(parent.main))
    throw new TraceLintError('A diagram needs one parent: give --from with the ID of a Markdown document.');
  const isMermaid = ({ language }: Fence): boolean => language === 'mermaid';
  const inline = parent.files.flatMap((file) =>
    (project.surroundings.outlineOf(file.path)?.fences ?? []).filter(isMermaid).map((fence) => ({ file, fence })),
  );
  if (extract && inline.length === 0) throw new TraceLintError(`${parent.id} has no Mermaid block to extract.`);

  const made = (extract ? inline : [{ file: parent.main, fence: undefined }]).map(({ file, fence }, index, all) => {
    const name = all.length > 1 ? `${title} ${index + 1}` : title;
    const path = childOf(folderOf(parent.main.path), `diagrams/${parent.id}-diag_${slugOf(name) || 'diagram'}.md`);
    draft.create(path, diagramText(path, parent, file, name, fence ? atMargin(file, fence) : starter));
    const link = `**Diagram**: ${linkTo(file.path, path, name)}`;
    const edit: TextEdit = fence
      ? { start: fence.start, end: fence.end, text: link }
      : appendBlock(file.text, `${link}\n`);
    return { path, file, edit };
  });
  for (const [file, ofFile] of groupBy(made, (each) => each.file))
    draft.edit(
      file.path,
      ofFile.map(({ edit }) => edit),
    );
  return made.map(({ path }) => path);
}
