import { groupBy, memoize } from './collections.js';
import { folderOf, stemOf } from './paths.js';
import { isDiagram, isMarkdown, type LayerDocument, type Project, type ProjectFile } from './project.js';

const claims = (document: LayerDocument): boolean => document.files.some((file) => file.facts.claimsTemplate);

const documentsByFolder = memoize((project: Project) => groupBy(project.documents, ({ main }) => folderOf(main.path)));

export const documentsIn = (project: Project, folder: string): readonly LayerDocument[] =>
  documentsByFolder(project).get(folder) ?? [];

/** The ID before `-diag_` in a diagram file's name. */
export const diagramParentId = (path: string): string => stemOf(path).replace(/-diag_.*/s, '');

/** The word that opens a Mermaid block, after any settings and comments. */
export const mermaidType = (code: string): string =>
  /[^\s;:]+/.exec(code.replace(/^\s*---\n[^]*?\n\s*---|%%\{[^]*?\}%%|%%.*/g, ''))?.[0] ?? '';

/** Whether the template rules apply to a file: its document claims the template, or they are asked for everywhere. */
export function meetsTemplateRules(project: Project, file: ProjectFile, everywhere: boolean): boolean {
  if (file.facts.unread) return false;
  if (isDiagram(file)) {
    // It follows the document that it names, and those that it or its `diagrams` folder lies beside.
    const named = project.lookUp(diagramParentId(file.path), file.path).flatMap((item) => item.document ?? []);
    const beside = [folderOf(file.path), folderOf(folderOf(file.path))].flatMap((folder) =>
      documentsIn(project, folder),
    );
    return everywhere || file.facts.claimsTemplate === true || [...named, ...beside].some(claims);
  }
  const document = project.documentOf(file);
  return document ? everywhere || claims(document) : everywhere && isMarkdown(file) && project.itemsIn(file).length > 0;
}
