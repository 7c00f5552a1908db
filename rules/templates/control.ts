// The fields of a Document Control section, from its first table or its `**Name**: value` lines.
import { memoize } from '../../src/model/collections.js';
import type { LayerDocument, Project, ProjectFile } from '../../src/model/project.js';
import type { Span } from '../../src/model/text.js';
import { bodyOf, findSection, isNamed, outlineOf, type Section, within } from './sections.js';

export interface ControlField extends Span {
  file: ProjectFile;
  name: string;
  value: string;
}

export interface Control {
  section: Section;
  fields: ControlField[];
}

function readControl(project: Project, document: LayerDocument): Control | undefined {
  const section = findSection(project, document, 'Document Control');
  if (!section) return undefined;
  const { file, outline } = section;
  const rows = (within(section, outline.tables)[0]?.rows ?? []).map((row) => {
    const [name = '', value = ''] = row.cells;
    return { file, start: row.start, end: row.end, name, value };
  });
  const lines = [...bodyOf(section).matchAll(/^(?:[-*] )?\*\*([^*\n]{1,60}?):?\*\*:? *(.*)/gm)].map(
    ({ index, 0: line, 1: name = '', 2: value = '' }) => {
      return {
        file,
        start: section.end + index,
        end: section.end + index + line.length,
        name,
        value: value.replace(/[*`]/g, '').trim(),
      };
    },
  );
  return { section, fields: [...rows, ...lines] };
}

const controlsIn = memoize((project: Project) => memoize((document: LayerDocument) => readControl(project, document)));

export const controlOf = (project: Project, document: LayerDocument): Control | undefined =>
  controlsIn(project)(document);

export const controlField = (control: Control | undefined, entry: string): ControlField | undefined =>
  control?.fields.find(({ name }) => isNamed(name, entry));

export function isApproved(project: Project, document: LayerDocument | undefined): boolean {
  if (!document) return false;
  const status =
    controlField(controlOf(project, document), 'Status')?.value ??
    outlineOf(project, document.main).frontMatter?.fields.status;
  return typeof status === 'string' && /^\W*approved\b/i.test(status);
}
