import { replaceWith } from '../../src/model/edits.js';
import { tagLabel } from '../../src/model/layers.js';
import type { Item, Link, Project } from '../../src/model/project.js';
import type { Rule } from '../../src/model/rule.js';
import { isWrittenOut, linksWithStatus } from './standing-links.js';

const numbersIn = (id: string): number[] => (id.match(/\d+/g) ?? []).map(Number);

/** The one defined ID that a malformed one can mean, if there is exactly one. */
function soleMeaning(project: Project, { tag, file }: Link): Item | undefined {
  const [, family = tag.layer, digits] = /^(?:([A-Za-z]+)[-._:]?)?(\d+(?:[-._:]\d+){0,2})$/.exec(tag.id) ?? [];
  if (!family || !digits || (tag.layer && tag.layer !== family.toUpperCase())) return undefined;
  const [number, first, second] = numbersIn(digits);
  const [named, another] = project.lookUp(`${family}-${number}`, file.path);
  const document = another || tag.qualifier !== undefined ? undefined : named?.document;
  if (first === undefined) return document?.item;
  const meant = (document?.elements ?? []).filter(({ kind, id }) => {
    const [, type, sequence] = numbersIn(id);
    if (kind !== 'element' || !/\.\d+$/.test(id)) return false;
    // After a colon stands the sequence number; of three dotted parts, either of the last two may be missing.
    return second === undefined
      ? sequence === first || (type === first && !digits.includes(':'))
      : type === first && sequence === second;
  });
  // `PRD.10.08` may as well mean all of type 08, so a match on the sequence alone is sure only where there is one type.
  const types = new Set(document?.elements.map(({ id }) => numbersIn(id)[1]));
  const isSure = second !== undefined || digits.includes(':') || types.has(first) || types.size === 1;
  return meant.length === 1 && isSure ? meant[0] : undefined;
}

function faultOf(project: Project, { tag, file }: Link): string {
  const label = tag.layer ? `${tagLabel(tag.layer)}:` : 'The tag';
  if (tag.flaw === 'empty') return `${label} has no value. Give it an ID.`;
  if (tag.flaw === 'placeholder') return `${tag.id} is a placeholder. Put the real ID in its place.`;
  const shape = project.schemeAt(file.path).ids.shapeOf(tag.id);
  const layer = project.schemeAt(file.path).layered.layers.find(({ name }) => name === (tag.layer ?? shape?.family));
  if (shape && layer && shape.family !== layer.name)
    return `${tag.id} is not an ID of the ${layer.name} layer, so it cannot follow ${label}`.replace(/:$/, '.');
  const form =
    layer?.element ?? (layer?.citedBy === 'document' ? `${layer.name}-NN` : `${layer?.name ?? 'TYPE'}.NN.TT.SS`);
  return `"${tag.id}" is not a valid ID. Write it as ${form}.`;
}

export const invalidTag: Rule = {
  name: 'invalid-tag',
  description: 'A tag has a placeholder, a malformed ID, an ID of another layer, or no value',
  level: 'error',
  codes: ['XDOC-006'],
  fixable: true,
  check(context) {
    for (const link of linksWithStatus(context, 'invalid')) {
      const meant = isWrittenOut(link) ? soleMeaning(context.project, link)?.id : undefined;
      context.report({
        at: link.tag,
        id: link.tag.id || undefined,
        message: faultOf(context.project, link) + (meant ? ` It can only mean ${meant}.` : ''),
        fix: meant === undefined ? undefined : replaceWith(link.tag, meant, `Write ${meant}`),
      });
    }
  },
};
