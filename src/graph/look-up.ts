// Finds what an ID that a user wrote could name.
import type { ItemIndex } from '../conventions/convention.js';
import { unique } from '../model/collections.js';
import { pathBelow } from '../model/paths.js';
import { type Item, localId, qualifiedId } from '../model/project.js';
import type { Catalog } from './catalog.js';

const declaredAs = (index: ItemIndex, name: string): Item[] =>
  index.keyed(name).filter(({ definition }) => definition.declared);

function lookUpIn({ specs }: Catalog, index: ItemIndex, written: string): readonly Item[] {
  const declared = declaredAs(index, written);
  if (declared.length > 0) return declared;
  const slash = written.lastIndexOf('/');
  const [scope, id] = [written.slice(0, Math.max(0, slash)), written.slice(slash + 1)];
  const shape = index.scheme.ids.shapeOf(id) ?? index.scheme.ids.shapeOf(id.toUpperCase());
  const key = shape?.key ?? written.toUpperCase();
  const keyed = index.keyed(key);
  const element = index.element(key);
  const document =
    keyed.length > 0 ? undefined : index.document(/^\w+-\d+$/.test(id) ? (shape?.documentKey ?? key) : key);
  const candidates = element ? [element] : document ? [document] : keyed;
  if (!shape || scope === '') return candidates;

  const isWritten = (item: Item): boolean =>
    [qualifiedId(item), localId(item), `${item.namespace}/${localId(item)}`].some(
      (each) => each.toUpperCase() === written.toUpperCase(),
    );
  const exact = candidates.filter(isWritten);
  return exact.length > 0 ? exact : candidates.filter((item) => specs.named(scope).includes(item.scope ?? ''));
}

/** In every namespace; or, from a file, where a tag in it would resolve. */
export function lookUp(catalog: Catalog, written: string, from: string | undefined): readonly Item[] {
  const { namespaces } = catalog;
  const inNamespace = (namespace: string): readonly Item[] => {
    const index = catalog.indexOf(namespace);
    const items = lookUpIn(catalog, index, written);
    // A name with a folder before it has no shape to go by.
    const isBelow = items.length === 0 && namespace !== '' && written.startsWith(`${namespace}/`);
    return isBelow ? declaredAs(index, pathBelow(namespace, written)) : items;
  };
  if (from === undefined) return unique(['', ...namespaces.folders].flatMap(inNamespace));
  const own = namespaces.of(from);
  return (
    namespaces
      .outwardsFrom(own)
      .map(inNamespace)
      .find((items) => items.length > 0) ?? namespaces.inside(own).flatMap(inNamespace)
  );
}
