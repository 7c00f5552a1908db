import { typeCodeOf } from '../../conventions/layered/ids.js';
import { MAIN_TYPE_CODES } from '../../conventions/layered/layers.js';
import { beforeNumber } from '../../model/id-lists.js';
import type { LayerDocument, Project } from '../../model/project.js';

/** Hands out a document's next free element IDs. One that a dangling tag names is not free: it would hide the fault. */
export function elementNumberer(project: Project): (document: LayerDocument, typeCode: string) => string {
  const cited = new Set(
    project.files.flatMap((file) =>
      project.linksIn(file).flatMap(({ tag, target }) => (target ? [] : [tag.id.toUpperCase()])),
    ),
  );
  const last = new Map<string, number>();
  return ({ layer, number, elements }, typeCode) => {
    const prefix = `${layer.name}.${number.padStart(2, '0')}.${typeCode}.`;
    const sequences = elements.flatMap(
      ({ id }) => new RegExp(`^\\w+\\.\\d+\\.${typeCode}\\.(\\d+)$`).exec(id)?.[1] ?? [],
    );
    const idOf = (sequence: number): string => prefix + String(sequence).padStart(sequences[0]?.length ?? 2, '0');
    let next = (last.get(prefix) ?? sequences.reduce((most, each) => Math.max(most, Number(each)), 0)) + 1;
    while (cited.has(idOf(next))) next++;
    last.set(prefix, next);
    return idOf(next);
  };
}

/** `REQ.01.27.`: how a document's requirements are numbered, or else its elements of the layer's main type. */
export function elementStem({ layer, number, elements }: LayerDocument): string {
  const requirement = elements.findLast(({ kind, isRequirement }) => kind === 'element' && isRequirement);
  const type = requirement ? typeCodeOf(requirement.id) : (MAIN_TYPE_CODES[layer.name] ?? '01');
  const sample = elements.findLast(
    ({ kind, id }) => kind === 'element' && (layer.element !== undefined || typeCodeOf(id) === type),
  );
  return sample ? beforeNumber(sample.id) : `${layer.name}.${number.padStart(2, '0')}.${type}.`;
}
