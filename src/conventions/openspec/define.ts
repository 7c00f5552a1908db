// The requirements of a spec, or of a change to one. Those with an ID, and scenarios with one, are keyed.
import { type Blocks, type HeadingBlock, visibleText } from '../../formats/markdown/blocks.js';
import { groupBy, partitionPoint } from '../../model/collections.js';
import type { Definition } from '../../model/facts.js';
import { enclosing } from '../../model/nesting.js';
import type { Declaration } from '../../model/notations.js';
import { byStart, matchAt, type Span, spanAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { declare, noteFlaw } from '../declared.js';
import { ANY_REQUIREMENT, ANY_SCENARIO, keyOfName, NOTATION, slugOfName, specAt } from './names.js';

const REQUIREMENT = /#{2,4} *Requirement: *(?=\S)/iy;
const RENAMED_TO = /^\s*-?\s*TO:\s*`?#{3} *Requirement: *([^`\n]+)/dgm;

interface Spec {
  capability: string;
  document: ParsedDocument;
  blocks: Blocks;
}

function namedRequirement(
  capability: string,
  name: string,
  at: Span,
  extent: Span,
  scenarios: readonly string[],
): Definition {
  const id = slugOfName(name);
  const aliases = [
    id,
    `${capability}/${id}`,
    keyOfName(ANY_REQUIREMENT, name),
    ...scenarios.map((each) => keyOfName(ANY_SCENARIO, each)),
  ];
  return declare({ id, ...at }, name, extent, {
    notation: NOTATION,
    key: keyOfName(capability, name),
    scope: capability,
    aliases,
  });
}

function scenariosIn({ headings }: Blocks, index: number): string[] {
  const { sectionEnd } = headings[index] as HeadingBlock;
  const below = headings.slice(
    index + 1,
    partitionPoint(headings, ({ start }) => start < sectionEnd),
  );
  return below.flatMap(({ node }) => /^Scenario:(.+)/i.exec(visibleText(node))?.[1] ?? []);
}

function requirementsOf({ capability, document: { scan }, blocks }: Spec): Definition[] {
  return blocks.headings.flatMap(({ start, end, sectionEnd, node }, index) => {
    const opening = matchAt(REQUIREMENT, scan.text, start)?.[0];
    const name = visibleText(node)
      .replace(/^Requirement[:：]/i, '')
      .trim();
    if (opening === undefined || slugOfName(name) === '') {
      if (/^#+ *Requirement:\W*$/i.test(scan.text.slice(start, end)))
        noteFlaw(scan, NOTATION, { start, end }, 'This requirement has no name. Give it one.');
      return [];
    }
    return namedRequirement(
      capability,
      name,
      { start: start + opening.length, end },
      { start, end: sectionEnd },
      scenariosIn(blocks, index),
    );
  });
}

/** The new name can be cited at once, and the requirement is still the one in the spec. */
function newNames({ capability, document: { scan } }: Spec): Definition[] {
  return [...scan.text.matchAll(RENAMED_TO)].map(({ 1: name = '', indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    const definition = namedRequirement(capability, name, { start, end }, { start, end }, []);
    return { ...definition, declared: { ...(definition.declared as Declaration), needs: [] } };
  });
}

/** An ID in a requirement's heading takes the place of its name; one in a scenario's is a part of it. */
function relateToIds(requirements: readonly Definition[], keyed: readonly Definition[]): void {
  const uses = groupBy(keyed, ({ id }) => id);
  const round = enclosing(
    requirements.map((requirement) => ({ ...requirement, start: requirement.from, requirement })),
  );
  for (const definition of keyed.filter(({ form, aside }) => form === 'declaration' || aside)) {
    const requirement = round(definition.start).at(-1)?.requirement;
    if (!requirement?.declared) continue;
    // An ID that several headings end with is the one that they all come from.
    const isOwn = definition.form === 'declaration' && (!definition.aside || uses.get(definition.id)?.length === 1);
    if (!isOwn) continue;
    if (definition.from === requirement.from) requirement.declared.standsIn = true;
    else definition.partOf = requirement.from;
    definition.context = 'obliges';
  }
}

export function withRequirements(keyed: Definition[], document: ParsedDocument): Definition[] {
  const [place, blocks] = [specAt(document.path), document.markdown?.blocks];
  if (!place || !blocks) return keyed;
  const spec = { capability: place.capability, document, blocks };
  const requirements = requirementsOf(spec);
  relateToIds(requirements, keyed);
  if (!place.isChange) return [...keyed, ...requirements].sort(byStart);

  const removed = blocks.headings
    .filter(({ node }) => /^REMOVED Requirements/i.test(visibleText(node)))
    .map(({ start, sectionEnd }) => ({ start, end: sectionEnd }));
  // Until a removal is applied, the spec's own requirement stands.
  const proposed = (definition: Definition): Definition => ({
    ...definition,
    yields: true,
    ...(spanAt(removed, definition.start) && { retired: true }),
  });
  return [...keyed, ...requirements, ...newNames(spec)].map(proposed).sort(byStart);
}
