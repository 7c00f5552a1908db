import { conventionsWith } from '../../src/conventions/index.js';
import { memoize } from '../../src/model/collections.js';
import { type Fix, replaceWith } from '../../src/model/edits.js';
import { isBareNumber } from '../../src/model/id-lists.js';
import {
  isInTest,
  type Item,
  type Link,
  localId,
  locationOf,
  type Project,
  qualifiedId,
} from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { listOf } from '../../src/model/words.js';
import { isLikelySlip } from './likely-slip.js';
import { faultsInRange, isWrittenOut, linksWithStatus } from './standing-links.js';

/** The first place that restates each ID that has no home. */
const restatingPlaces = memoize((project: Project) => {
  const homeless = project.files.flatMap((file) => project.restatementsIn(file).filter(({ target }) => !target));
  return new Map(homeless.toReversed().map(({ tag, file }) => [tag.id, locationOf({ file, definition: tag })]));
});

/** Where an ID does stand, if it is anywhere. */
function whereabouts(project: Project, { tag, file, scope }: Link): string | undefined {
  const isSiblings = project.lookUp(tag.id, file.path).length === 0;
  const elsewhere = project
    .lookUp(tag.id)
    .map((item) => (isSiblings ? `${item.namespace}/${localId(item)}` : qualifiedId(item)));
  if (elsewhere.length > 0 && isSiblings)
    return `Only another project defines it; to cite that, write ${listOf(elsewhere, 2, 'or')}.`;
  if (elsewhere.length > 0 && elsewhere.length <= 2 && scope !== undefined)
    return `Did you mean ${listOf(elsewhere, 2, 'or')}?`;
  const skipped =
    elsewhere.length === 0 && !isBareNumber(tag.id) ? project.surroundings.skippedHomeOf(tag.id) : undefined;
  if (skipped)
    return `It stands in ${skipped}, in a folder that is skipped. Bring it back, name that folder, or correct the tag.`;
  const restated = restatingPlaces(project).get(tag.id);
  return restated && `${restated} only restates it. Define it among the requirements, or correct the tag.`;
}

/** A test names the IDs of the sample project that it runs on. */
function isSampleData({ surroundings }: Project, link: Link): boolean {
  const { tag, file, document } = link;
  if (!(file.isTest || isInTest(link)) || document || isBareNumber(tag.id)) return false;
  return (tag.formal !== undefined && surroundings.isSampleData(file.path)) || surroundings.samplesDefine(tag.id);
}

function isOfFinishedWork({ surroundings }: Project, { tag }: Link): boolean {
  const home = isBareNumber(tag.id) ? undefined : surroundings.skippedHomeOf(tag.id);
  return home !== undefined && conventionsWith('keepsHistory').some((convention) => convention.keepsHistory(home));
}

function guessOf(project: Project, link: Link, meant: Item): Fix {
  const guess: Fix = { ...replaceWith(link.tag, meant.id, `Did you mean ${meant.id}?`), unsafe: true };
  return isLikelySlip(project, link, meant) ? guess : { ...guess, isHint: true };
}

// Implements: REQ.81.27.01
export const unknownId: Rule = {
  name: 'unknown-id',
  description: 'A tag names an ID that is not defined',
  level: 'error',
  codes: ['XDOC-001', 'IPLAN-CHECK-12'],
  fixable: true,
  check(context) {
    for (const link of linksWithStatus(context, 'unknown-id')) {
      const { tag } = link;
      if (isSampleData(context.project, link)) continue;
      const place = link.document?.id ?? link.scope;
      const known = whereabouts(context.project, link);
      const meant = tag.implied || tag.inName || known ? undefined : context.project.nearestTo(link);
      const nearest = meant?.id;
      const subject = tag.implied ? `This range includes ${tag.id}, which` : tag.id;
      context.report({
        at: tag,
        id: tag.id,
        faults: faultsInRange(context, link),
        isDoubtful: link.isDoubtful ?? (known !== undefined && isOfFinishedWork(context.project, link)),
        message: `${subject} is not defined${place ? ` in ${place}` : ''}. ${known ?? (nearest ? `Did you mean ${nearest}?` : 'Define it, or correct the tag.')}`,
        fix: meant && isWrittenOut(link) ? guessOf(context.project, link, meant) : undefined,
      });
    }
  },
};
