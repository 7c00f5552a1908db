// The files, folders and sections in which a series is numbered anew, and which of them a tag means.
import { groupBy, memoize, remembered, unique } from '../model/collections.js';
import { tagsByList } from '../model/documents.js';
import type { Tag } from '../model/facts.js';
import { folderOf, isWithin, nameOf, stemOf } from '../model/paths.js';
import type { ProjectFile, Unit } from '../model/project.js';
import { namesFile } from './named-files.js';
import { holderOf, type Place } from './places.js';
import { spelled } from './specs.js';

/** A path is known by its own name; by its folder's where it shares that; else as a whole. */
function shortNames(paths: readonly string[], ownName: (path: string) => string): Map<string, string> {
  const ifUnique = (nameFor: (path: string) => string): ((path: string) => string | undefined) => {
    const sharing = groupBy(paths, nameFor);
    return (path) => (sharing.get(nameFor(path))?.length === 1 ? nameFor(path) || undefined : undefined);
  };
  const [byName, byFolder] = [ifUnique(ownName), ifUnique((path) => nameOf(folderOf(path)))];
  return new Map(paths.map((path) => [path, byName(path) ?? byFolder(path) ?? (path.replace(/\.mdx?$/, '') || '.')]));
}

export function giveUnits(places: readonly Place[]): void {
  const byKind = groupBy(places, ({ item }) => item.series.numbering);
  const pathsOf = (kind: Unit['kind']): string[] => byKind.get(kind)?.map(({ item }) => item.file.path) ?? [];
  const files = shortNames(unique([...pathsOf('file'), ...pathsOf('section')]), stemOf);
  const folders = shortNames(unique(pathsOf('folder').map(folderOf)), nameOf);
  const unitOf = remembered((json: string) => JSON.parse(json) as Unit);
  for (const place of places) {
    const { item } = place;
    const { numbering: kind = 'project' } = item.series;
    if (kind === 'project') continue;
    const path = kind === 'folder' ? folderOf(item.file.path) : item.file.path;
    const own = (kind === 'folder' ? folders : files).get(path) ?? path;
    const inSection = (): string => holderOf(place)?.id ?? `${own}-${spelled(item.definition.headings?.at(-1) ?? '')}`;
    item.unit = unitOf(JSON.stringify({ name: kind === 'section' ? inSection() : own, path, kind }));
  }
}

/** `cart` of `cart.test-plan.md`, and of `cart.spec.ts`. */
const subjectOf = (name: string): string => spelled(name.replace(/\..*/, ''));

/** The units that a file's place points to, by each sign in turn: it is one, lies in one, or is named after one. */
const unitsByPath = memoize((units: readonly Unit[]) =>
  memoize(({ path, role }: ProjectFile): (readonly Unit[])[] => {
    const folderOfUnit = (unit: Unit): string => (unit.kind === 'folder' ? unit.path : folderOf(unit.path));
    const round = units.filter((unit) =>
      unit.kind === 'folder'
        ? isWithin(unit.path, path)
        : role.kind === 'document' && folderOfUnit(unit) === folderOf(path),
    );
    const depth = Math.max(0, ...round.map((unit) => folderOfUnit(unit).length));
    const subjects = new Set(path.split('/').map(subjectOf));
    return [
      round.filter((unit) => folderOfUnit(unit).length === depth),
      units.filter((unit) => subjects.has(subjectOf(unit.name))),
    ];
  }),
);

/** The unit that a tag's file, comment or path points to; several, if all have one subject. `markers` reach the tag. */
export function unitsMeant(
  units: readonly Unit[],
  tag: Tag,
  file: ProjectFile,
  markers: readonly string[],
): readonly Unit[] {
  const listed = tagsByList(file.facts).get(tag.at) ?? [];
  const isNamedInList = ({ name }: Unit): boolean => listed.some(({ id }) => name === id || name.startsWith(`${id}-`));
  const signs = [
    () => units.filter(({ path }) => path === file.path),
    () => units.filter(({ name }) => markers.some((marker) => spelled(marker) === spelled(name))),
    () => (listed.length > 1 ? units.filter(isNamedInList) : []),
    () => units.filter(({ path }) => namesFile(file, tag, path)),
    ...unitsByPath(units)(file).map((byPath) => () => byPath),
  ];
  for (const sign of signs) {
    const meant = sign();
    if (new Set(meant.map(({ name }) => subjectOf(name))).size === 1) return meant;
  }
  return [];
}
