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
