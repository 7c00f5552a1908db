import { folderOf, stemOf } from './paths.js';
import { isDiagram, isMarkdown, type LayerDocument, type Project, type ProjectFile } from './project.js';

const claims = (document: LayerDocument): boolean => document.files.some((file) => file.facts.claimsTemplate);

/** The ID before `-diag_` in a diagram file's name. */
export const diagramParentId = (path: string): string => stemOf(path).replace(/-diag_.*/s, '');

/** The documents in the folder that a diagram file, or its `diagrams` folder, lies in. */
export function documentsBeside(project: Project, diagram: ProjectFile): LayerDocument[] {
  const folders = [folderOf(diagram.path), folderOf(folderOf(diagram.path))];
  return project.documents.filter((document) => document.files.some((file) => folders.includes(folderOf(file.path))));
}

/** Whether the template rules apply to a file: its document claims the template, or they are asked for everywhere. */
export function meetsTemplateRules(project: Project, file: ProjectFile, everywhere: boolean): boolean {
  if (file.facts.unread) return false;
  if (isDiagram(file)) {
    const named = project.lookUp(diagramParentId(file.path)).flatMap((item) => item.document ?? []);
    return (
      everywhere || file.facts.claimsTemplate === true || [...named, ...documentsBeside(project, file)].some(claims)
    );
  }
  const document = project.documentOf(file);
  return document ? everywhere || claims(document) : everywhere && isMarkdown(file);
}
