// Requirements with a key, such as `REQ-042`, and the keyword tags that all conventions share.
import type { Convention } from '../convention.js';
import { withClauses } from './clauses.js';
import { defineKeyed, KEYED_FAMILIES } from './define.js';
import { readKeyedTags, signOfKeyword } from './tags.js';

export const keyed: Convention = {
  name: 'keyed',
  families: KEYED_FAMILIES,
  define: defineKeyed,
  relate: withClauses,
  signOfTag: signOfKeyword,
  tags: readKeyedTags,
  // Where a requirement has clauses or criteria, they are what is covered.
  needsCoverage: ({ kind, definition }, children) =>
    definition.perParent ? undefined : kind === 'key' && children.every((child) => child.definition.perParent),
};
