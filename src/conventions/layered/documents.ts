// Gathers files into layered documents.
import { documentKey } from '../../formats/ids/grammar.js';
import { groupBy, unique } from '../../model/collections.js';
import { hasLayerTag, titleDefinition } from '../../model/documents.js';
import type { DocumentName } from '../../model/facts.js';
import { extensionOf, folderOf, holdsDocuments, nameOf } from '../../model/paths.js';
import { type DocumentFile, type Duplicate, type Item, newItem } from '../../model/project.js';
import type { DocumentKind, LayerChain, Scheme } from '../../model/scheme.js';
import type { Documents } from '../convention.js';
import { YAML_CHAIN_FOLDERS } from './layers.js';

const EVERYDAY_LAYERS = ['BRD', 'PRD', 'ADR', 'REQ', 'SPEC'];

interface Named extends DocumentName {
  file: DocumentFile;
  id: string;
  key: string;
}

function namedFile(file: DocumentFile, { layered }: Scheme): Named | undefined {
  const { name, place, diagram } = file.role;
  const { layer, number } = name ?? file.facts.titledAs ?? {};
  if (layer && number) return { file, layer, number, id: `${layer}-${number}`, key: documentKey(layer, number) };
  // In a layer with an ID shape of its own, any file that defines an element is a document.
  const hasOwnShape = layered.layers.some((each) => each.name === place?.layer && each.element);
  if (!place || diagram || !hasOwnShape || !file.facts.definitions.some(({ kind }) => kind === 'element'))
    return undefined;
  const id = `${place.layer}:${file.path.slice(place.folder.length + 1).replace(/\.[^.]*$/, '')}`;
  return { file, layer: place.layer, number: '', id, key: id.toUpperCase() };
}

const takesPart = ({ file: { facts } }: Named): boolean =>
  facts.claimsTemplate === true ||
  facts.definitions.some(({ kind }) => kind === 'element' || kind === 'malformed') ||
  hasLayerTag(facts);

/** Whether a file is part of a chain of layers, and not of a lone family of numbered files. */
function chainTest(named: readonly Named[]): (file: Named) => boolean {
  const placed = named.filter(({ file }) => file.role.place);
  // Any project may have a `PRD` or an `ADR` folder; the rarer names, and numbers before a name, belong to the chain.
  const showsChain = (each: Named): boolean =>
    takesPart(each) ||
    !EVERYDAY_LAYERS.includes(each.layer) ||
    (each.layer !== 'ADR' && each.file.role.place?.numbered === true);
  const placedInChain = placed.some(showsChain);
  const familyOf = ({ layer, file }: Named): string => `${layer} ${folderOf(file.path)}`;
  const chainedFamilies = new Set(named.filter((each) => !each.file.role.place && takesPart(each)).map(familyOf));
  return (each) =>
    !each.file.role.unchained && (each.file.role.place ? placedInChain : chainedFamilies.has(familyOf(each)));
}

const treeOf = ({ file }: Named): string => folderOf(file.role.place?.folder ?? '');

function layerChainOf(tree: readonly Named[], { layered, yamlChain }: Scheme): LayerChain {
  const fits = tree.every(({ layer }) => yamlChain.layers.some(({ name }) => name === layer));
  const showsIt = ({ file }: Named): boolean =>
    YAML_CHAIN_FOLDERS.includes(nameOf(file.role.place?.folder ?? '')) ||
    file.facts.definitions.some(({ kind, id }) => kind === 'element' && /\.\d*[a-z][0-9a-z]*$/.test(id));
  return fits && tree.some(showsIt) ? yamlChain : layered;
}

function documentItem(named: Named): Item {
  const item = newItem(named.file, titleDefinition(named), named.key);
  item.kind = 'document';
  return item;
}

/** Two files are two documents when they are the same section in the same format. */
function duplicatesAmong(files: readonly Named[]): Duplicate[] {
  const twins = groupBy(files, ({ file }) => `${file.role.name?.section ?? ''} ${extensionOf(file.path)}`);
  return [...twins.values()].flatMap(([first, ...later]) =>
    later.map((each) => ({
      file: each.file,
      definition: titleDefinition(each),
      earlier: documentItem(first as Named),
    })),
  );
}

/** The index or only file; Markdown before YAML. */
function mainOf(files: readonly Named[]): Named {
  const rank = ({ file: { role } }: Named): number =>
    Number(/[1-9]/.test(role.name?.section ?? '')) * 2 + Number(role.format === 'yaml');
  return files.reduce((best, each) => (rank(each) < rank(best) ? each : best));
}

/** `X.readable.md` beside `X.yaml` is generated from it, and no part of the document. */
function withoutViews(named: readonly Named[]): Named[] {
  const sources = new Set(named.map(({ file }) => file.path.replace(/\.\w+$/, '')));
  return named.filter(({ file }) => !sources.has(/^(.*)\.[a-z]+\.md$/.exec(file.path)?.[1] ?? ''));
}

/** Of several trees with a layer in common, each serves the folder that holds it and its code. */
export function foldersOfTrees(files: readonly DocumentFile[], scheme: Scheme): string[] {
  if (unique(files.flatMap(({ role }) => role.place?.folder ?? []).map(folderOf)).length < 2) return [];
  const placed = files.flatMap((file) => (file.role.place && namedFile(file, scheme)) ?? []);
  const trees = [...groupBy(placed, treeOf)].filter(([, members]) => members.some(chainTest(members)));
  if (trees.length < 2) return [];
  const treesByLayer = groupBy(
    trees.flatMap(([tree, members]) => unique(members.map(({ layer }) => layer)).map((layer) => ({ tree, layer }))),
    ({ layer }) => layer,
  );
  const rivals = unique(
    [...treesByLayer.values()]
      .filter((sharing) => sharing.length > 1)
      .flat()
      .map(({ tree }) => tree),
  );
  const servedBy = (tree: string): string =>
    tree !== '' && holdsDocuments(nameOf(tree)) ? servedBy(folderOf(tree)) : tree;
  return [...groupBy(rivals, servedBy)].flatMap(([folder, sharing]) => (sharing.length > 1 ? sharing : [folder]));
}

export function gatherDocuments(
  files: readonly DocumentFile[],
  scheme: Scheme,
  kindOf: (file: DocumentFile) => DocumentKind,
): Documents {
  const named = withoutViews(files.flatMap((file) => namedFile(file, scheme) ?? []));
  const inChain = chainTest(named);
  const chained = named.filter(inChain);
  const chains = new Map([...groupBy(chained, treeOf)].map(([tree, members]) => [tree, layerChainOf(members, scheme)]));
  const result: Documents = { layered: [], standalone: new Map(), duplicates: [] };

  for (const members of groupBy(chained, ({ key }) => key).values()) {
    const main = mainOf(members);
    const chain = chains.get(treeOf(main)) ?? scheme.layered;
    const layer = chain.layers.find(({ name }) => name === main.layer);
    if (!layer) continue;
    const { id, key, number } = main;
    const item = documentItem(main);
    item.document = {
      id,
      key,
      number,
      layer,
      chain,
      files: members.map(({ file }) => file),
      main: main.file,
      item,
      elements: [],
    };
    result.layered.push(item.document);
    if (members.length > 1) result.duplicates.push(...duplicatesAmong(members));
  }

  // `design/REQ-004-notes.md` is about a requirement, and not its home.
  const isAbout = ({ layer, file }: Named): boolean =>
    layer === 'REQ' && /design|record/.test(kindOf(file)) && /design|plan|review/i.test(file.path);
  const lone = named.filter((each) => !inChain(each) && !isAbout(each));
  for (const each of lone) result.standalone.set(each.file, documentItem(each));
  // Two packages can each have their own ADR-001, and a translation its own copy, so only one folder is compared.
  for (const members of groupBy(lone, ({ key, file }) => `${folderOf(file.path)} ${key}`).values()) {
    result.duplicates.push(...duplicatesAmong(members));
  }
  return result;
}
