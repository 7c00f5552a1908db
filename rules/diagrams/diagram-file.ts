import { destinationIn } from '../../src/model/hyperlinks.js';
import { childOf, folderOf, nameOf, stemOf } from '../../src/model/paths.js';
import { anyOf, sequence } from '../../src/model/patterns.js';
import { isDiagram, isMarkdown, type LayerDocument, type Project, type ProjectFile } from '../../src/model/project.js';
import type { Problem, Rule } from '../../src/model/rule.js';
import { diagramParentId, mermaidType } from '../../src/model/templates.js';
import { textOf } from '../../src/model/text.js';
import { outlineOf, titleSpan } from '../templates/sections.js';

const MODELS = /flowchart|graph|(?:sequence|class|state|er|requirement)Diagram|C4[A-Z]\w+/;
const CHARTS = /journey|gantt|pie|timeline|quadrantChart|sankey|xychart|radar|treemap/;
const SKETCHES = /architecture|block|gitGraph|mindmap|packet|kanban|zenuml/;
const KNOWN_TYPE = sequence([/^/, anyOf(MODELS, CHARTS, SKETCHES), /(?:-v2|-beta|-elk)?$/]);

const linksTo = (project: Project, from: ProjectFile, to: ProjectFile): boolean =>
  from.facts.hyperlinks?.some(({ url }) => destinationIn(project.surroundings, url, from.path)?.path === to.path) ??
  false;

function placeFaults(
  project: Project,
  file: ProjectFile,
  { id, main, files }: LayerDocument,
): Record<string, string | false> {
  const folder = childOf(folderOf(main.path), 'diagrams');
  return {
    place: folderOf(file.path) !== folder && `A diagram lies beside its parent. Move it to ${folder}/.`,
    back:
      !files.some((each) => linksTo(project, file, each)) &&
      `This diagram does not link to its parent. Add a link to ${nameOf(main.path)}.`,
    // Only Markdown can hold a link.
    forth:
      files.some(isMarkdown) &&
      !files.some((each) => linksTo(project, each, file)) &&
      `${id} does not link to this diagram. Add a link there.`,
  };
}

function drawingProblems(project: Project, file: ProjectFile): Problem[] {
  const blocks = outlineOf(project, file).fences.filter(({ language }) => language === 'mermaid');
  if (blocks.length === 0)
    return [{ at: titleSpan(file), subject: 'drawing', message: 'This diagram file has no Mermaid block. Add one.' }];
  return blocks.flatMap(({ start, code }) => {
    const type = mermaidType(textOf(file.text, code));
    const message = `${type ? `"${type}" is no kind of Mermaid diagram` : 'This Mermaid block is empty'}. Open it with a kind, such as flowchart or sequenceDiagram.`;
    return KNOWN_TYPE.test(type) ? [] : [{ at: { start, end: code.start - 1 }, subject: type, message }];
  });
}

export const diagramFile: Rule = {
  name: 'diagram-file',
  description: 'A diagram file has the wrong name or place, no parent, no link either way, or no Mermaid block',
  level: 'error',
  template: true,
  diagrams: true,
  check({ project, file, report }) {
    if (!isDiagram(file)) return;
    const parentId = diagramParentId(file.path);
    const [parent] = project.lookUp(parentId, file.path).filter(({ kind }) => kind === 'document');
    const faults = {
      name:
        !/^[A-Z][A-Z0-9]*-\d+-diag_[a-z0-9_]+$/.test(stemOf(file.path)) &&
        `${nameOf(file.path)} is not named PARENT-ID-diag_lower_name.md. Rename it.`,
      parent:
        !parent &&
        /^\w+-\d+$/.test(parentId) &&
        `This diagram's parent, ${parentId}, does not exist. Rename the file after the document that it belongs to.`,
      ...(parent?.document && placeFaults(project, file, parent.document)),
    };
    for (const [subject, message] of Object.entries(faults))
      if (message) report({ at: titleSpan(file), subject, message });
    drawingProblems(project, file).forEach(report);
  },
};
