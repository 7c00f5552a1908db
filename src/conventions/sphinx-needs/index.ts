// sphinx-needs: `.. req:: Title` with `:id:` and `:links:`, in reStructuredText or as a MyST fence.
import type { Tag } from '../../model/facts.js';
import type { Item } from '../../model/project.js';
import type { Convention } from '../convention.js';
import { opensLikeAny } from '../declared.js';
import { defineNeeds, NOTATION } from './define.js';

const BRINGS_NEEDS = /^[ \t]*(?:\.\. |[`:]{3,}\{)(needimport|list2need|needservice)\b/m;
/** The build gives a need with no `:id:` one such as `R_F4722`, from a hash. */
const GENERATED_ID = /^[A-Z]+_(?=\d*[A-F])(?=[A-F]*\d)[\dA-F]{5}$/;

function judgeUnknown({ id, bare }: Tag, items: readonly Item[]): 'fault' | 'doubt' | 'no-tag' {
  // It stands in an option of the project's own, which need not be a link.
  if (bare) return opensLikeAny(id, items) ? 'doubt' : 'no-tag';
  // Needs can be imported from another project when the documents are built.
  return opensLikeAny(id, items) && !GENERATED_ID.test(id) ? 'fault' : 'doubt';
}

export const sphinxNeeds: Convention = {
  name: NOTATION,
  isNotation: true,
  manifests: ['conf.py'],
  define: defineNeeds,
  describe({ written, role }) {
    const mayHoldOne = role.format === 'text' || written.includes('{need') || written.includes('{list2');
    const directive = mayHoldOne ? BRINGS_NEEDS.exec(written)?.[1] : undefined;
    return directive === undefined ? {} : { unsupported: `${NOTATION} ${directive}` };
  },
  judgeUnknown,
};
