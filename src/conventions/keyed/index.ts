// Requirements with a key, such as `REQ-042` or a team's own `KILN-01`, and the tags that all conventions share.
import type { Definition } from '../../model/facts.js';
import { isBareNumber } from '../../model/id-lists.js';
import type { Convention, ParsedDocument } from '../convention.js';
import { withClauses } from './clauses.js';
import { defineKeyed, KEYED_FAMILIES, withRangeRows } from './define.js';
import { countEntries } from './entries.js';
import { signOfKeyword } from './keywords.js';
import { readLinks } from './links.js';
import { noteSurroundings } from './surroundings.js';
import { readKeyedTags } from './tags.js';

const isKeyed = ({ kind, id, declared }: Definition): boolean => kind === 'key' && !declared && !isBareNumber(id);

function relate(defined: Definition[], document: ParsedDocument): Definition[] {
  const { page, scan } = document;
  const definitions = withRangeRows(defined, document);
  const keys = definitions.filter(isKeyed);
  if (!page || keys.length === 0) return definitions;
  noteSurroundings(keys, page.blocks, scan.text);
  countEntries(keys, page.blocks, scan.text);
  return withClauses(definitions, document);
}

export const keyed: Convention = {
  name: 'keyed',
  families: KEYED_FAMILIES,
  define: defineKeyed,
  relate,
  link(definitions, document) {
    // A layered document has tags of its own for that.
    if (document.page && !document.role.name) readLinks(definitions.filter(isKeyed), document);
  },
  signOfTag: signOfKeyword,
  clues: [/@[a-z]+ [A-Z]{2,24}(?:_[A-Z]|:[a-z])/],
  tags: readKeyedTags,
  // Where a requirement has clauses or criteria, they are what is covered.
  needsCoverage: ({ kind, isBinding }, children) =>
    kind === 'key' &&
    isBinding &&
    children.every((child) => child.definition.perParent ?? !(child.isBinding || child.retired)),
};
