import { typeCodeOf } from '../../src/conventions/layered/ids.js';
import { MAIN_TYPE_CODES } from '../../src/conventions/layered/layers.js';
import type { Fix } from '../../src/model/edits.js';
import type { Item, LayerDocument, Project } from '../../src/model/project.js';
import type { Problem, Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';

function wrongType(item: Item, { layer }: LayerDocument): Pick<Problem, 'message' | 'fix'> | undefined {
  if (!layer.typeCodes || layer.element) return undefined;
  const type = typeCodeOf(item.id);
  if (layer.typeCodes.includes(type)) return undefined;
  // In TASKS, the types between the two valid ones are taken for contracts.
  const usual = layer.name === 'TASKS' && Number(type) > 18 && Number(type) < 30 ? '30' : MAIN_TYPE_CODES[layer.name];
  const typeCode = layer.typeCodes.find((code) => code === usual) ?? layer.typeCodes[0];
  const fix: Fix | undefined =
    typeCode === undefined
      ? undefined
      : { kind: 'renumber', item, typeCode, title: `Give ${item.id} the type ${typeCode}` };
  return {
    message: `${item.id} has the type code ${type}. ${layer.name} elements use ${listOf(layer.typeCodes, 9, 'or')}.`,
    fix,
  };
}

function wrongShape(
  project: Project,
  item: Item,
  { layer, number, id }: LayerDocument,
): Pick<Problem, 'message'> | undefined {
  const form = `${layer.name}.${number}.TT.SS`;
  if (project.schemeAt(item.file.path).ids.shapeOf(item.id)?.kind !== 'element') {
    return {
      message: `${item.id} is not a valid element ID. Write it as ${form}, with two digits or more in each part.`,
    };
  }
  // A heading such as "Depends on (REQ.02.01.01)" cites another document's element.
  if (item.definition.isIndirect && project.lookUp(item.id, item.file.path)[0]?.kind === 'element') return undefined;
  return { message: `${item.id} carries another document's number, but is defined in ${id}. Write it as ${form}.` };
}

export const invalidElementId: Rule = {
  name: 'invalid-element-id',
  description: "A definition has the wrong parts, another document's number or a wrong type code",
  level: 'error',
  codes: ['REV-N004', 'REQ-CHECK-20', 'IPLAN-CHECK-6'],
  fixable: true,
  check({ project, file, document, report }) {
    if (!document) return;
    for (const item of project.itemsIn(file)) {
      const fault =
        item.kind === 'element'
          ? wrongType(item, document)
          : item.kind === 'malformed'
            ? wrongShape(project, item, document)
            : undefined;
      if (fault) report({ at: item.definition, id: item.id, ...fault });
    }
  },
};
