import type { LayerDocument, Project, ProjectFile } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { type Span, textOf } from '../../src/model/text.js';
import { controlField, controlOf } from './control.js';
import { outlineOf } from './sections.js';

/** `SYS-02` or `SYS.02.01.03`, but not the start of `SYS-02-old`. */
const NAMED = /(?<![\w/-])([A-Z]+)(?:-(\d+)|\.(\d+)\.\d+\.\d+)(?![-\da-zA-Z])/g;

function placesIn(project: Project, file: ProjectFile, document: LayerDocument): [name: string, span: Span][] {
  const { frontMatter } = outlineOf(project, file);
  const line = frontMatter && /^ *parent_tasks:.*(?:\n *- .*)*/m.exec(textOf(file.text, frontMatter));
  const start = (frontMatter?.start ?? 0) + (line?.index ?? 0);
  const source = controlField(controlOf(project, document), 'Source Document|Source Documents');
  const places: [string, Span][] = line ? [['parent_tasks', { start, end: start + line[0].length }]] : [];
  return source?.file === file ? [...places, [source.name, source]] : places;
}

export const unknownSource: Rule = {
  name: 'unknown-source',
  description: "A document's `parent_tasks` or Source Document names a document that does not exist",
  level: 'error',
  template: true,
  check({ project, file, document, report }) {
    if (!document) return;
    // A layer with no document here may be kept elsewhere.
    const layers = project.layersInUse(document.chain).map(({ name }) => name);
    const tagged = new Set(project.linksIn(file).map(({ tag }) => tag.start));
    for (const [name, span] of placesIn(project, file, document))
      for (const { 0: written, 1: layer = '', 2: dashed, 3: dotted, index } of textOf(file.text, span).matchAll(
        NAMED,
      )) {
        const [number, start] = [dashed ?? dotted, span.start + index];
        const id = `${layer}-${number}`;
        if (
          !layers.includes(layer) ||
          Number(number) === 0 ||
          tagged.has(start) ||
          project.lookUp(id, file.path).length > 0
        )
          continue;
        report({
          at: { start, end: start + written.length },
          id,
          message: `${name} names ${id}, and there is no such document. Add it, or correct the name.`,
        });
      }
  },
};
