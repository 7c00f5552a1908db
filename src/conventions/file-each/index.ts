// One file for each requirement, such as `REQ-KILN-001.md`. The IDs of other families inside it are its parts.
import type { Definition } from '../../model/facts.js';
import type { Convention } from '../convention.js';

const familyOf = ({ id }: Definition): string | undefined => /^[A-Z]+/.exec(id)?.[0];

/** `FR-01`, but not `FR-CART-01`, which is unique in the project. */
const isPlain = ({ id }: Definition): boolean => /^[A-Z]+-?\d{1,3}$/.test(id);

function relate(definitions: Definition[]): Definition[] {
  // A file named after an ID of the team's own, such as `PRD-2.md`, is as often a document that holds requirements.
  const own = definitions.find(({ namesFile, hasOwnPrefix }) => namesFile && !hasOwnPrefix);
  if (!own) return definitions;
  for (const definition of definitions) {
    const standsAlone = definition.kind === 'key' && definition.parent === undefined && !definition.perParent;
    if (standsAlone && isPlain(definition) && familyOf(definition) !== familyOf(own)) definition.partOf = own.from;
  }
  return definitions;
}

export const fileEach: Convention = {
  name: 'file-each',
  relate,
  // Code cites the file's ID, so that stays a requirement beside its parts.
  needsCoverage: ({ kind, definition, isBinding }, children) =>
    (kind === 'key' &&
      definition.namesFile &&
      isBinding &&
      children.length > 0 &&
      children.every((child) => child.definition.partOf !== undefined)) ||
    undefined,
};
