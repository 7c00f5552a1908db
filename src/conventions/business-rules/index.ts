// Business rules, constraints and formulas (`BR-`, `C-`, `F-`), which belong to the requirement above them.
import type { Region } from '../../formats/ids/scan.js';
import { definitionAt, definitionsInFence, isDefiningForm } from '../../formats/markdown/site-definitions.js';
import { groupBy } from '../../model/collections.js';
import type { Definition, Tag } from '../../model/facts.js';
import { isBareNumber } from '../../model/id-lists.js';
import { enclosing, likeliestParent } from '../../model/nesting.js';
import { type Item, localId, owningRequirement } from '../../model/project.js';
import { lineEnd } from '../../model/text.js';
import type { Convention, ParsedDocument } from '../convention.js';

const FAMILIES = ['BR', 'C', 'F'];
const OF_FAMILY = new RegExp(`^(?:${FAMILIES.join('|')})-`, 'i');
const DEFINABLE = new RegExp(`^(?:${FAMILIES.join('|')})-(?:[A-Z]+-)*\\d`);
/** A tag names its requirement among this many IDs before it. */
const MOST_LOOKED_BACK = 8;

function define(document: ParsedDocument): Definition[] {
  const { markdown, scan, written } = document;
  if (!markdown) return [];
  const inText = markdown.sites
    .filter((site) => DEFINABLE.test(site.id) && isDefiningForm(site, scan.text))
    // The lines below a rule are its fields, and no part of its title.
    .map((site) =>
      definitionAt({ ...site, titleEnd: Math.min(site.titleEnd, lineEnd(scan.text, site.end)) }, 'key', written),
    );
  const inYaml = markdown.blocks.fences
    .filter(({ language }) => language === 'yaml' || language === 'yml')
    .flatMap((fence) =>
      definitionsInFence(document, fence, /[ \t]*(?:- +)?/y, (id, end) =>
        DEFINABLE.test(id) && scan.text[end] === ':' ? 'key' : undefined,
      ),
    );
  return [...inText, ...inYaml].map((definition) => ({ ...definition, perParent: true }));
}

function relate(definitions: Definition[]): Definition[] {
  const rules = definitions.filter(({ perParent }) => perParent);
  if (rules.length === 0) return definitions;
  const round = enclosing(
    definitions.filter(
      ({ id, perParent, parent, declared }) => !perParent && !declared && parent === undefined && !isBareNumber(id),
    ),
  );
  for (const rule of rules) {
    const parent = likeliestParent(round(rule.start));
    if (parent) rule.parent = parent.start;
  }
  return definitions;
}

/** Tells each business rule which requirements were named before it. */
function noteRequirements(tags: readonly Tag[]): void {
  let requirements: string[] = [];
  for (const tag of tags) {
    // In a sentence, the ID before a rule need not be its requirement, so a mention is not held to it.
    if (tag.kind === 'mention' && !OF_FAMILY.test(tag.id)) continue;
    if (!OF_FAMILY.test(tag.id)) requirements = [tag.id, ...requirements].slice(0, MOST_LOOKED_BACK);
    else if (requirements.length > 0) tag.requirements = requirements;
  }
}

function relateTags(tags: readonly Tag[], region: Region): void {
  if (!tags.some(({ id }) => OF_FAMILY.test(id))) return;
  // A comment is about one thing. In a document, only one list is.
  for (const list of region.kind === 'document' ? groupBy(tags, (tag) => tag.at).values() : [tags])
    noteRequirements(list);
}

function writeTag(item: Item): string | undefined {
  const requirement = owningRequirement(item);
  return requirement && `${localId(requirement)}, ${item.id}`;
}

const needsCoverage = ({ definition, document, isBinding }: Item): boolean | undefined =>
  definition.perParent ? !document && isBinding : undefined;

export const businessRules: Convention = {
  name: 'business-rules',
  families: FAMILIES,
  define,
  relate,
  relateTags,
  needsCoverage,
  writeTag,
};
