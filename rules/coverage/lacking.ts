import { wholeTag } from '../../src/conventions/index.js';
import { isCoverageAsked } from '../../src/model/coverage.js';
import { lacks, missingTypes } from '../../src/model/needs.js';
import type { Need } from '../../src/model/notations.js';
import { type Item, localId, type Project, qualifiedId } from '../../src/model/project.js';
import type { RuleContext } from '../../src/model/rule.js';
import { manualCheckOf } from '../../src/model/verification.js';
import { listOf, shorten } from '../../src/model/words.js';
import { ambiguousEvidence } from './ambiguous-evidence.js';
import { mereMention } from './mere-mentions.js';

function messageFor(project: Project, item: Item, need: Need): string {
  const id = localId(item);
  const types = missingTypes(project, item, need);
  if (types.length > 0)
    return `${id} needs ${listOf(types)}, and nothing of ${types.length > 1 ? 'those types' : 'that type'} covers it. Cover it, or change what it needs.`;
  const check = manualCheckOf(project, item);
  if (check?.evidence !== undefined)
    return `The evidence for ${id} leads nowhere: ${listOf(check.brokenLinks, 3)}. Correct it, or add the record.`;
  if (check)
    return `${id} is verified by "${shorten(check.method, 40)}", and has no evidence. Link the record in an "Evidence" field.`;
  const tag = wholeTag(item, { isTest: need === 'tests' }, id);
  return need === 'code'
    ? `No code that was read is tagged with ${id}. Tag the code that meets it with "${tag}".`
    : `No running test is tagged with ${id}. Tag one with "${tag}".`;
}

/** Reports each requirement in a file that lacks code, or tests. */
export function reportLacking({ project, file, report }: RuleContext, need: Need): void {
  for (const item of project.itemsIn(file)) {
    if (!isCoverageAsked(project, item) || !lacks(project, item, need)) continue;
    const message =
      messageFor(project, item, need) + (ambiguousEvidence(project, item, need) || mereMention(project, item, need));
    const faults = missingTypes(project, item, need).map((type) => `${localId(item)} ${type}`);
    const formerSubjects = [qualifiedId(item)];
    const isUnasked = !project.habits.misses(item, need);
    report({ at: item.definition, id: item.id, subject: localId(item), faults, formerSubjects, message, isUnasked });
  }
}
