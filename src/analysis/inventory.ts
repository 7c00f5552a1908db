// The profile and all that was read: each home, and each reference to one.
import { notationKey } from '../config/series.js';
import { listSeries } from '../discover/listing.js';
import type { Graph } from '../graph/graph.js';
import { groupBy } from '../model/collections.js';
import { isBareNumber } from '../model/id-lists.js';
import { claimOf, type Item, type Link, type Project, type ProjectFile } from '../model/project.js';
import type { Series } from '../model/series.js';
import { byStart } from '../model/text.js';
import { type Place, placeOfItem, placeOfLink, type ShowPath } from './coverage.js';

export interface Target extends Place {
  id: string;
  scope: string | null;
}

export interface InventoryDefinition extends Target {
  title: string;
  isRequirement: boolean;
}

export interface InventoryReference extends Place {
  id: string;
  /** `cites` is in a document, and a `mention` covers nothing. */
  kind: 'implements' | 'validates' | 'cites' | 'mention';
  target: Target | null;
}

export interface FamilyRow {
  name: string;
  learned: boolean;
  ids: number;
  requirements: number;
  /** The files that define it, the one with most first. */
  homes: string[];
}

export interface Inventory {
  version: 1;
  definitions: InventoryDefinition[];
  references: InventoryReference[];
  series: Series[];
  families: FamilyRow[];
  namespaces: string[];
  specs: string[];
}

const targetOf = (item: Item, shown: ShowPath): Target => ({
  id: item.id,
  scope: item.scope,
  ...placeOfItem(item, shown),
});

function referencesIn(project: Project, file: ProjectFile, shown: ShowPath): InventoryReference[] {
  const kindOf = (link: Link): InventoryReference['kind'] =>
    file.role.kind === 'document' ? 'cites' : (claimOf(link) ?? 'mention');
  const entries = [
    ...[...project.linksIn(file), ...project.restatementsIn(file)]
      .filter(({ status }) => status !== 'null')
      .map((link) => ({ link, kind: kindOf(link) })),
    ...project.mentionsIn(file).map((link) => ({ link, kind: 'mention' as const })),
  ];
  return entries
    .sort((a, b) => byStart(a.link.tag, b.link.tag))
    .map(({ link, kind }) => ({
      id: link.tag.id,
      ...placeOfLink(link, shown),
      kind,
      target: link.target ? targetOf(link.target, shown) : null,
    }));
}

function familyRows(project: Project, shown: ShowPath): FamilyRow[] {
  const inLayers = groupBy(
    project.items.filter(({ kind, id, definition }) => kind !== 'key' || (isBareNumber(id) && !definition.declared)),
    ({ id }) => (isBareNumber(id) ? 'numbers' : (/^[A-Za-z]*/.exec(id)?.[0] ?? '')),
  );
  const inFamilies = new Set(project.families.flatMap(({ items }) => items));
  const byName = groupBy(
    project.items.filter((item) => item.definition.declared && !inFamilies.has(item)),
    ({ definition: { declared } }) => declared?.type ?? declared?.notation ?? '',
  );
  const families = [
    ...project.families,
    ...[...inLayers, ...byName].map(([name, items]) => ({ name, items, learned: false })),
  ];
  const rows = families.map(({ name, learned, items }) => ({
    name,
    learned,
    ids: items.length,
    requirements: items.filter(({ isRequirement }) => isRequirement).length,
    homes: [...groupBy(items, ({ file }) => file.path)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([path]) => shown(path)),
  }));
  return rows.sort((a, b) => b.requirements - a.requirements || b.ids - a.ids);
}

export function inventoryOf(project: Graph, shown: ShowPath): Inventory {
  return {
    version: 1,
    definitions: project.items.map((item) => ({
      ...targetOf(item, shown),
      title: item.definition.title,
      isRequirement: item.isRequirement,
    })),
    references: project.files.flatMap((file) => referencesIn(project, file, shown)),
    series: listSeries(project).map((series) => ({
      ...series,
      ...(series.notation && { notation: notationKey(series.notation) }),
      in: series.in?.map(shown),
    })),
    families: familyRows(project, shown),
    namespaces: project.namespaces.map(shown),
    specs: [...project.scopes],
  };
}
