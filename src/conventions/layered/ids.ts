/** The prefixes of the IDs that came before `TYPE.NN.TT.SS`. */
export const LEGACY_FAMILIES: readonly string[] = ['AC', 'FR', 'R', 'REQ', 'TASK', 'CONTRACT', 'DEP', 'CMD', 'STEP'];

const LEGACY = new RegExp(`^(?:${LEGACY_FAMILIES.join('|')})-\\d+$`, 'i');
export const isLegacyId = (id: string): boolean => LEGACY.test(id);

/** Whether a dashed ID is written as a document or one of its section files: `ADR-33`, `BRD-01.2`. */
export const isDocumentId = (id: string): boolean => /^[A-Za-z0-9]+-\d+(?:\.\d+)?$/.test(id);

/** The `TT` of `TYPE.NN.TT.SS`. */
export function typeCodeOf(id: string): string {
  const start = id.indexOf('.', id.indexOf('.') + 1) + 1;
  return start === 0 ? '' : id.slice(start, id.indexOf('.', start));
}
