// The places in any page that have the form of a definition.
import { freeFamilyOf, hasFreeShape } from '../../formats/ids/free-shape.js';
import { definitionAt, isDefiningForm } from '../../formats/markdown/site-definitions.js';
import type { Site } from '../../formats/markdown/sites.js';
import { holdsWords, TRACKING_COLUMN } from '../../formats/words.js';
import type { Definition } from '../../model/facts.js';
import { stemOfKey } from '../../model/id-lists.js';
import { enclosing } from '../../model/nesting.js';
import { stemOf } from '../../model/paths.js';
import type { Scheme } from '../../model/scheme.js';
import { byStart, matchAt } from '../../model/text.js';
import type { ParsedDocument } from '../convention.js';
import { freeIdFields } from './id-fields.js';
import { rangeRowsIn } from './range-rows.js';

export const KEYED_FAMILIES: readonly string[] = ['REQ', 'FR', 'NFR'];

/** Such a definition gives way to any other, and is never a duplicate. */
const INDIRECT = { form: 'listing', isIndirect: true } as const;
/** A blank line and an indent. */
const BETWEEN_ITEMS = 8;
const SHORTEST_RUN = 3;

function prefixOf(id: string, { ids, layered }: Scheme): 'known' | 'own' | undefined {
  const shape = ids.isElement(id) ? undefined : ids.shapeOf(id);
  if (shape?.kind === 'custom') return layered.layers.some(({ name }) => name === shape.family) ? undefined : 'known';
  if (shape?.kind === 'free') return 'own';
  if (shape?.kind !== 'dashed' || !id.startsWith(shape.family)) return undefined;
  if (KEYED_FAMILIES.includes(shape.family)) return /\d/.test(id) || id === shape.key ? 'known' : undefined;
  return hasFreeShape(id) ? 'own' : undefined;
}

/** Whether a row with no column named for it says in words what its ID stands for. */
function saysSomething({ row }: Site): boolean {
  const isText = (cell: string, index: number): boolean =>
    index !== row?.column && !TRACKING_COLUMN.test(row?.header()[index] ?? '') && holdsWords(cell);
  return row?.cells().some(isText) ?? false;
}

/** Runs of list items, each opening with a bold ID of one series. */
function boldRuns(sites: readonly Site[]): Site[][] {
  const runs: Site[][] = [];
  for (const site of sites.filter(({ kind, bold }) => kind === 'item' && bold)) {
    const last = runs.at(-1)?.at(-1);
    const follows = last && site.from - last.to < BETWEEN_ITEMS && stemOfKey(last.id) === stemOfKey(site.id);
    if (follows) runs.at(-1)?.push(site);
    else runs.push([site]);
  }
  return runs;
}

/** `- **AC-2** keeps the order` reads as talk about AC-2, but a whole list of such items, or of definitions, defines. */
function likeTheirNeighbours(sites: readonly Site[], defining: ReadonlySet<Site>): Site[] {
  const defined = new Set([...defining].map(({ id }) => id));
  return boldRuns(sites)
    .filter((run) => run.length >= SHORTEST_RUN)
    .flat()
    .filter(({ id }) => !defined.has(id));
}

function fromSite(site: Site, { scan, written }: ParsedDocument): Definition {
  const definition = definitionAt(site, 'key', written);
  if (prefixOf(site.id, scan.scheme) === 'own') definition.hasOwnPrefix = true;
  // `## Login flow (FR-1)` is as often about a requirement as it is one, so it yields to any other definition.
  if (site.kind === 'inHeading' && !matchAt(/#*\s*Requirement\b/iy, scan.text, site.from)) definition.form = 'listing';
  if (site.isPaired) Object.assign(definition, INDIRECT);
  if (site.row && definition.hasOwnPrefix) definition.table = { header: site.row.header(), column: site.row.column };
  // An index links each ID to its home.
  if (matchAt(/[*_`]*\]\((?![a-z]+:|#)/y, scan.text, site.end)) definition.markedAs = 'reference';
  return definition;
}

/** Under the heading of one requirement, a bullet with another's ID most often lists what is related. */
function demoteNested(definitions: readonly Definition[], { title }: ParsedDocument): void {
  const round = enclosing(definitions.filter(({ form, from }) => form === 'declaration' && from !== title?.start));
  for (const definition of definitions) {
    const { id, form, start } = definition;
    const holder =
      form === 'declaration' ? undefined : round(start).findLast((each) => freeFamilyOf(each.id) === freeFamilyOf(id));
    if (holder && !id.startsWith(holder.id)) Object.assign(definition, INDIRECT);
  }
}

/** `## L1-MAIL: Email` above `L1-MAIL-001` is the heading of a group, and asks for nothing itself. */
function markGroups(definitions: readonly Definition[]): void {
  definitions.forEach((definition, index) => {
    const { id, form, to } = definition;
    const next = definitions[index + 1];
    const holdsSeries = form === 'declaration' && next !== undefined && next.start < to && next.id.startsWith(`${id}-`);
    if (holdsSeries && /-[A-Z]{2,}$/.test(id)) definition.headsGroup = true;
  });
}

/** One file for each requirement: the ID opens the file's name, or is the `id` of its front matter. */
function ownIdOf({ path, scan, markdown, role }: ParsedDocument): string | undefined {
  const stem = stemOf(path);
  // `FR-001.design.md` is about the requirement, and `SRS_v2.md` a version.
  const inName =
    role.name || /\.[a-z]+$|^[A-Z]+[-_]v\d/i.test(stem)
      ? undefined
      : scan.scheme.ids.read(stem.replace(/(?<=\d[a-z]?)[-_ ](?!\d|[A-Z]$).*/, ''), 0);
  const declared = /^(?:requirement[_-])?id: *["']?([\w.-]+)["']? *$/m.exec(
    scan.text.slice(0, markdown?.frontMatter?.end ?? 0),
  )?.[1];
  return [declared, inName].find((id) => id !== undefined && /\d/.test(id) && prefixOf(id, scan.scheme));
}

/** In the file of one item, a row with a sibling's ID lists what is related. */
function demoteSiblings(definitions: readonly Definition[], own: Definition): void {
  const isSibling = ({ id }: Definition): boolean =>
    freeFamilyOf(id) === freeFamilyOf(own.id) && !id.startsWith(own.id);
  for (const definition of definitions)
    if (definition.form === 'listing' && isSibling(definition)) Object.assign(definition, INDIRECT);
}

function withOwnId(definitions: Definition[], document: ParsedDocument): Definition[] {
  const id = ownIdOf(document);
  if (id === undefined) return definitions;
  const { title, written, scan, path } = document;
  const heading = definitions.find(
    (each) =>
      each.form === 'declaration' &&
      (each.id === id || (each.from === title?.start && stemOf(path).startsWith(each.id))),
  );
  if (heading) {
    heading.namesFile = true;
    demoteSiblings(definitions, heading);
    return definitions;
  }
  const start = title?.start ?? 0;
  const own: Definition = {
    id,
    kind: 'key',
    form: 'declaration',
    title: title?.text ?? '',
    start,
    end: start,
    from: 0,
    to: written.length,
    namesFile: true,
  };
  if (prefixOf(id, scan.scheme) === 'own') own.hasOwnPrefix = true;
  return [own, ...definitions];
}

export function withRangeRows(definitions: Definition[], { page, scan }: ParsedDocument): Definition[] {
  const isKnown = (id: string): boolean => prefixOf(id, scan.scheme) === 'known';
  const inRanges = page ? rangeRowsIn(scan, page.blocks, isKnown) : [];
  return inRanges.length === 0 ? definitions : [...definitions, ...inRanges].sort(byStart);
}

export function defineKeyed(document: ParsedDocument): Definition[] {
  if (!document.page) return [];
  const { text, scheme } = document.scan;
  const sites = [...document.page.sites, ...freeIdFields(document, document.page)].filter(({ id }) =>
    prefixOf(id, scheme),
  );
  const defining = new Set(sites.filter((site) => isDefiningForm(site, text) || saysSomething(site)));
  const definitions = [
    ...[...defining].map((site) => fromSite(site, document)),
    ...likeTheirNeighbours(sites, defining).map((site) => ({ ...fromSite(site, document), ...INDIRECT })),
  ].sort(byStart);
  demoteNested(definitions, document);
  markGroups(definitions);
  return withOwnId(definitions, document);
}
