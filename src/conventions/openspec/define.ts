// The requirements of a spec, or of a change to one. Those with an ID, and scenarios with one, are keyed.
import type { Blocks, HeadingBlock } from '../../formats/markdown/blocks.js';
import { groupBy, partitionPoint, unique } from '../../model/collections.js';
import type { Definition } from '../../model/facts.js';
import { enclosing } from '../../model/nesting.js';
import type { Declaration } from '../../model/notations.js';
import { byStart, matchAt, type Span, spanAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { declare, type Named, noteFlaw } from '../declared.js';
import { headingIds } from './heading-ids.js';
import {
  ANY_CAPABILITY,
  ANY_REQUIREMENT,
  ANY_SCENARIO,
  keyOfName,
  NOTATION,
  slugOfName,
  specAt,
  withSymbolsSpelled,
} from './names.js';

const REQUIREMENT = /#{2,4} *Requirement(?: \d[\d.]*)?: *(?=\S)/iy;
const LABEL = /^Requirement(?: \d[\d.]*)?[:：]/i;
const PLAIN_HEADING = /### +(?=\S)/y;
const RENAMED_TO = /^[ \t-]{0,20}TO: {0,9}`?#{3} {0,9}Requirement: {0,9}([^`\n]{1,600})/dgm;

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
    ...scenarios.map((each) => keyOfName(ANY_SCENARIO, each.replace(/^\[[\w.-]+\]/, ''))),
  ];
  return declare({ id, ...at }, name, extent, {
    notation: NOTATION,
    key: keyOfName(capability, name),
    scope: capability,
    aliases,
  });
}

const sectionOf = ({ start, sectionEnd }: HeadingBlock): Span => ({ start, end: sectionEnd });
const nameIn = ({ visibleText }: HeadingBlock): string => visibleText().replace(LABEL, '').trim();

const isScenario = ({ visibleText }: HeadingBlock): boolean => /^Scenario:/i.test(visibleText());
const nameOfScenario = ({ visibleText }: HeadingBlock): string => visibleText().replace(/^Scenario:\s*/i, '');

function scenariosIn({ headings }: Blocks, index: number): HeadingBlock[] {
  const { sectionEnd } = headings[index] as HeadingBlock;
  const end = partitionPoint(headings, ({ start }) => start < sectionEnd);
  return headings.slice(index + 1, end).filter(isScenario);
}

/** The requirement keeps the names by which it can be cited. */
function withWordId(requirement: Definition, named: Named): Definition {
  const { key, aliases = [] } = requirement.declared as Declaration;
  return { ...requirement, ...named, declared: { notation: NOTATION, aliases: [key ?? '', ...aliases] } };
}

/** What stands before the name, if a heading is a requirement's. To OpenSpec, any heading just above scenarios is. */
function openingOf(text: string, heading: HeadingBlock, next: HeadingBlock | undefined): string | undefined {
  const labelled = matchAt(REQUIREMENT, text, heading.start);
  const isAboveScenarios = next !== undefined && next.start < heading.sectionEnd && isScenario(next);
  return (labelled ?? (isAboveScenarios ? matchAt(PLAIN_HEADING, text, heading.start) : null))?.[0];
}

function requirementsOf({ capability, document: { scan }, blocks }: Spec): Definition[] {
  const ids = headingIds(scan.text, blocks.headings);
  const names = groupBy(unique(blocks.headings.map(nameIn)), (name) => keyOfName('', name));
  return blocks.headings.flatMap((heading, index) => {
    const { start, end } = heading;
    const opening = openingOf(scan.text, heading, blocks.headings[index + 1]);
    const name = nameIn(heading);
    if (opening === undefined || slugOfName(name) === '') {
      if (/^#+ *Requirement:\W*$/i.test(scan.text.slice(start, end)))
        noteFlaw(scan, NOTATION, { start, end }, 'This requirement has no name. Give it one.');
      return [];
    }
    const scenarios = scenariosIn(blocks, index);
    const at = { start: start + opening.length, end };
    // `C# client` and `C++ client` would have one slug.
    const distinct = names.get(keyOfName('', name))?.length === 1 ? name : withSymbolsSpelled(name);
    const requirement = namedRequirement(capability, distinct, at, sectionOf(heading), scenarios.map(nameOfScenario));
    if (distinct !== name) requirement.title = name;
    const named = ids.get(heading);
    const parts = scenarios.flatMap((scenario) => scenarioNamed(ids.get(scenario), scenario, start) ?? []);
    return [named ? withWordId(requirement, named) : requirement, ...parts];
  });
}

function scenarioNamed(named: Named | undefined, heading: HeadingBlock, partOf: number): Definition | undefined {
  const declared = { notation: NOTATION, standsIn: true } as const;
  return named && { ...declare(named, nameOfScenario(heading), sectionOf(heading), declared), partOf };
}

/** A tag on the capability covers its requirements, as one on a requirement covers its scenarios. */
function capabilityOf({ capability, document: { title, written } }: Spec): Definition {
  const declared = { notation: NOTATION, key: keyOfName(ANY_CAPABILITY, capability), aliases: [capability], needs: [] };
  const extent = { start: 0, end: written.length };
  return declare({ id: capability, start: 0, end: 0 }, title?.text ?? capability, extent, declared);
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
function relateToIds(requirements: readonly Definition[], keyed: readonly Definition[], text: string): void {
  const uses = groupBy(keyed, ({ id }) => id);
  const round = enclosing(
    requirements.map((requirement) => ({ ...requirement, start: requirement.from, requirement })),
  );
  for (const definition of keyed.filter(({ form, isIndirect }) => form === 'declaration' || isIndirect)) {
    const requirement = round(definition.start).at(-1)?.requirement;
    if (!requirement?.declared) continue;
    // An ID that several headings end with is the one that they all come from.
    const isOwn =
      definition.form === 'declaration' && (!definition.isIndirect || uses.get(definition.id)?.length === 1);
    if (!isOwn) continue;
    if (definition.from === requirement.from) requirement.declared.standsIn = true;
    else definition.partOf = requirement.from;
    // In `SHA-256 checksums`, what looks like an ID is one only if the project numbers others like it.
    if (!(definition.hasOwnPrefix && matchAt(/ \p{L}/uy, text, definition.end))) definition.markedAs = 'requirement';
  }
}

export function withRequirements(keyed: Definition[], document: ParsedDocument): Definition[] {
  const [place, blocks] = [specAt(document.path), document.markdown?.blocks];
  if (!place || !blocks) return keyed;
  const spec = { capability: place.capability, document, blocks };
  const named = requirementsOf(spec);
  const requirements = named.filter(({ partOf }) => partOf === undefined);
  relateToIds(requirements, keyed, document.scan.text);
  for (const { index, 0: line } of document.scan.text.matchAll(/^###Requirement:.*/gm)) {
    const message = 'Markdown takes this for no heading, so it was not read. Put a space after the marks.';
    if (!spanAt(blocks.fences, index))
      noteFlaw(document.scan, NOTATION, { start: index, end: index + line.length }, message);
  }
  // Notes in several specs may open with the ID of the one change that touched them all.
  for (const each of keyed) if (each.hasOwnPrefix && each.form !== 'declaration') each.origin = 'past';
  // A requirement on the first line would lie where the capability does.
  const whole = [...keyed, ...requirements].every(({ from }) => from > 0) ? [capabilityOf(spec)] : [];
  const starts = new Set(requirements.map(({ from }) => from));
  for (const each of whole.length > 0 ? [...keyed, ...requirements] : []) if (starts.has(each.from)) each.partOf = 0;
  const all = [...whole, ...keyed, ...named];
  if (!place.isChange) return all.sort(byStart);

  const sections = (title: RegExp): Span[] =>
    blocks.headings.filter(({ visibleText }) => title.test(visibleText())).map(sectionOf);
  const [added, removed] = [sections(/^ADDED Requirements/i), sections(/^REMOVED Requirements/i)];
  const isAdded = ({ declared, from }: Definition): boolean =>
    !declared && starts.has(from) && spanAt(added, from) !== undefined;
  // Until a removal is applied, the spec's own requirement stands.
  const proposed = (definition: Definition): Definition => ({
    ...definition,
    origin: isAdded(definition) ? 'proposed-add' : 'proposed-change',
    ...(spanAt(removed, definition.start) && { retired: true }),
  });
  const renamed = newNames(spec);
  const keys = new Set(renamed.map(({ declared }) => declared?.key));
  // What is modified under its new name is still the one requirement.
  for (const { declared } of requirements)
    if (declared?.key !== undefined && keys.has(declared.key)) declared.needs = [];
  return [...all, ...renamed].map(proposed).sort(byStart);
}
