// Turns a file's definitions into items that may yet be entered.
import type { ItemIndex } from '../conventions/convention.js';
import { CONVENTIONS, conventionsWith } from '../conventions/index.js';
import { partitionPoint } from '../model/collections.js';
import { type DocumentFile, type Item, newItem, type ProjectFile } from '../model/project.js';
import { declaredPlace } from './declared.js';
import type { DefiningPlace } from './homes.js';
import { rankOfPlace, standingOfFile } from './rank.js';
import type { GraphSettings, Layout } from './settings.js';

const ADMITTING = conventionsWith('admit');

/** Says whether the family of a candidate proved real. */
export type LearnedTest = (family: string, settings: GraphSettings) => boolean;

export function learnFamilies(files: readonly DocumentFile[], layout: Layout): LearnedTest {
  const keys = new Map<string, Set<string>>();
  const known = new Set<string>();
  for (const file of files) {
    const settings = layout.settingsAt(file.path);
    if (standingOfFile(file, settings) === 'guide') continue;
    for (const { id, kind, candidate, parent, declared } of file.facts.definitions) {
      const shape =
        kind === 'key' && parent === undefined && declared?.key === undefined
          ? settings.scheme.ids.shapeOf(id)
          : undefined;
      if (shape) keys.set(shape.family, (keys.get(shape.family) ?? new Set<string>()).add(shape.key));
      if (shape && !candidate && shape.family.length > 1) known.add(shape.family);
    }
  }
  const real = new Set([...known, ...CONVENTIONS.flatMap((convention) => convention.learn?.(keys) ?? [])]);
  return (family, settings) => settings.families.includes(family) || (settings.learn && real.has(family));
}

interface Surrounding {
  namespace: string;
  index: ItemIndex;
  /** The document that the file is, or is part of. */
  owner: Item | undefined;
  spec: string | undefined;
  settings: GraphSettings;
  isLearned: LearnedTest;
}

/** `members` are in order of position. */
function memberAt(members: readonly Item[], start: number): Item | undefined {
  const member = members[partitionPoint(members, ({ definition }) => definition.start < start)];
  return member?.definition.start === start ? member : undefined;
}

/** `members` belong to a layered document, and need no other home. */
export function placesIn(
  file: DocumentFile,
  { namespace, index, owner, spec, settings, isLearned }: Surrounding,
): { members: Item[]; places: DefiningPlace[] } {
  const [members, places]: [Item[], DefiningPlace[]] = [[], []];
  const document = owner?.document;
  // In a spec's folder only the spec defines; its plan and tasks restate.
  const own = standingOfFile(file, settings);
  const isBesideSpec =
    spec !== undefined && !file.role.spec && !file.role.scope && !`/${file.path}`.endsWith(`/${spec}/requirements.md`);
  const standing = isBesideSpec || (spec !== undefined && own !== 'requirements') ? 'derived' : own;
  const prefix = `${document?.key.replace('-', '.')}.`;
  const placeAt = new Map<number, DefiningPlace>();

  for (const definition of file.facts.definitions) {
    const { id, kind, candidate, parent, perParent, declared } = definition;
    if (declared) continue;
    // Nearly every element is spelled as its key, and needs no parsing.
    const isSpelledAsKey = kind === 'element' && id.startsWith(prefix) && id.length < prefix.length + 'TT.SSSS'.length;
    const shape = isSpelledAsKey ? undefined : index.scheme.ids.shapeOf(id);
    const item = newItem(file, definition, shape?.key ?? id);
    item.namespace = namespace;
    item.document = document;
    item.parent = document?.item;
    if (shape && candidate && !isLearned(shape.family, settings)) continue;
    if (!isSpelledAsKey && !(shape && ADMITTING.every((each) => each.admit(item, owner, index)))) continue;
    if (item.kind !== 'key' || !shape) {
      members.push(item);
      continue;
    }
    if (standing === 'guide' && !document) continue;

    // A layered document's keyed IDs are its own, but for the requirements in a layer of requirements.
    const isShared = !document || (document.layer.requirements !== undefined && shape.family === document.layer.name);
    const rank = rankOfPlace(file, definition, document ? undefined : standing);
    if (document) rank.tier = isShared ? 'source' : 'other';
    // Beside a chain of layers, the requirements are in the chain, and a MUST elsewhere is about how to work.
    else if (index.hasLayers && candidate && !standing && rank.tier === 'source') rank.tier = 'other';
    const place: DefiningPlace = {
      item,
      family: shape.family,
      rank,
      standing,
      within: spec ?? (isShared ? undefined : document.id),
      children: [],
    };
    placeAt.set(definition.start, place);
    const above = placeAt.get(parent ?? -1);
    if (above) above.children.push(place);
    else if (parent === undefined || perParent || owner) places.push(place);
    // What stands under the title of a numbered file belongs to that file.
    if (!above && parent !== undefined && owner && !document) item.parent = owner;
    if (perParent && owner && item.parent === owner && !document) place.within = owner.id;
    const element = parent === undefined ? undefined : memberAt(members, parent);
    if (element) item.parent = element;
    if (element && perParent) place.within = element.id;
  }
  return { members, places };
}

/** `others` are the file's places that are not declared. */
export function declaredPlacesIn(
  file: ProjectFile,
  others: readonly DefiningPlace[],
  { namespace, index }: Pick<Surrounding, 'namespace' | 'index'>,
): DefiningPlace[] {
  const taken = new Set(others.map(({ item }) => item.definition.from));
  return file.facts.definitions.flatMap((definition) => {
    const { declared, from } = definition;
    if (!declared || (declared.standsIn && taken.has(from))) return [];
    const place = declaredPlace(file, definition, declared, index.scheme);
    place.item.namespace = namespace;
    return [place];
  });
}
