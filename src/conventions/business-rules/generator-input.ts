// What `generate` reads of an item. A check compares this with the stamp of the generated file.
import { extentsOf } from '../../model/extents.js';
import type { Fence } from '../../model/outline.js';
import { folderOf, joinPath, relativePath } from '../../model/paths.js';
import type { Item, Project, ProjectFile } from '../../model/project.js';
import { contains, textOf } from '../../model/text.js';
import { familyOf, isAboutField, ruleLinesOf } from './fields.js';

export interface ContractFence {
  kind: 'adt' | 'typescript' | 'schema' | 'states';
  file: ProjectFile;
  fence: Fence;
  code: string;
}

export const rulesOf = (project: Project, item: Item): Item[] =>
  project.childrenOf(item).filter(({ definition }) => definition.perParent);

function kindOf(language: string, code: string): ContractFence['kind'] | undefined {
  if (language === 'adt') return 'adt';
  if (/^(?:ts|typescript)$/.test(language)) return 'typescript';
  if (language === 'mermaid') return /^\s*stateDiagram(?:-v2)?\s*$/m.test(code) ? 'states' : undefined;
  const isSchema =
    /"\$schema": *"https?:\/\/json-schema\.org/.test(code) || /^\s*\{[^{]*"type": *"object"[^]*"properties"/.test(code);
  return /^json-?schema$/.test(language) || (language === 'json' && isSchema) ? 'schema' : undefined;
}

/** A document has all its fences, and any other item those that no item within it has. */
export function contractFencesOf(project: Project, item: Item): ContractFence[] {
  return extentsOf(item).flatMap(({ file, spans }) => {
    const isOwn = ({ start }: Fence): boolean => {
      if (item.kind === 'document') return true;
      const owner = project.ownerAt(file, start);
      return spans.some((span) => contains(span, start)) && (owner === item || owner?.definition.perParent === true);
    };
    return (project.surroundings.outlineOf(file.path)?.fences ?? []).filter(isOwn).flatMap((fence) => {
      const code = textOf(file.text, fence.code).replaceAll('\r', '');
      const kind = kindOf(fence.language, code);
      return kind ? [{ kind, file, fence, code }] : [];
    });
  });
}

/** Prose and layout are left out, since they change no code. */
export function generatorInputHash(project: Project, item: Item): string {
  const rules = rulesOf(project, item)
    .filter((rule) => familyOf(rule) !== 'C' && !rule.retired)
    .map((rule) => {
      const fields = ruleLinesOf(rule).filter((field) => !isAboutField(field));
      return [rule.id, rule.definition.title, fields.map(({ name, value, lines }) => [name, value, lines])];
    });
  const fences = contractFencesOf(project, item).map(({ code }) => code.replace(/\s+/g, ' ').trim());
  return project.surroundings.hashOfText(JSON.stringify([rules, fences])).slice(0, 12);
}

/** What follows the stamp in a file that is made from a map. */
export const mapHeader = (output: string, map: string): string =>
  `// Map: ${relativePath(output, map).replace(/[\p{Cc}\u2028\u2029]/gu, '?')}\n\n`;

export function mapNamedIn(output: string, text: string): string | undefined {
  const [, written] = /^(?:.*\r?\n\s*)?\/\/ Map: (.+)/.exec(text) ?? [];
  return written === undefined ? undefined : joinPath(folderOf(output), written);
}

export const mapHash = ({ surroundings }: Project, text: string): string =>
  surroundings.hashOfText(text.replace(/[ \t]+$/gm, '').trim()).slice(0, 12);
