// The number, folder and format of a new document, following what the project already does.
import { FOLDER_NUMBERS } from '../../conventions/layered/layers.js';
import { parseDocumentName } from '../../conventions/layered/paths.js';
import { placeOf } from '../../conventions/roles.js';
import type { Snapshot } from '../../engine/workspace.js';
import { childOf, folderOf, nameOf } from '../../model/paths.js';
import type { LayerDocument } from '../../model/project.js';
import type { Layer, LayerChain } from '../../model/scheme.js';
import { slugOf, twoDigits } from '../../model/words.js';
import { referringPaths } from '../texts.js';
import type { LayerFormat } from './skeleton.js';

export interface NewPlace {
  number: string;
  path: string;
  format: LayerFormat;
}

const EXTENSIONS = { markdown: 'md', gherkin: 'feature', yaml: 'yaml' } as const;

export const layerNumber = (layer: Layer, chain: LayerChain): number =>
  (chain.name === 'layered' ? FOLDER_NUMBERS[layer.name] : undefined) ?? chain.layers.indexOf(layer) + 1;

function layerFolder(
  { project, discovery }: Snapshot,
  layer: Layer,
  chain: LayerChain,
  beside: LayerDocument | undefined,
): string {
  const model = beside ?? project.documents[0];
  const place = model?.main.role.place;
  const tree = model ? folderOf(place?.folder ?? model.main.path) : 'docs';
  const existing = discovery.folders.filter((folder) => {
    const found = placeOf(`${folder}/`, project.scheme);
    return found?.layer === layer.name && found.folder === folder;
  });
  const known = existing.find((folder) => folderOf(folder) === tree) ?? existing[0];
  if (known !== undefined || (model && !place)) return known ?? tree;
  return childOf(
    tree,
    layer.folders[0] ??
      ((place?.numbered ?? true) ? `${twoDigits(layerNumber(layer, chain))}_${layer.name}` : layer.name),
  );
}

/** `beside` is a document that the new one derives from. */
export function placeFor(
  snapshot: Snapshot,
  layer: Layer,
  chain: LayerChain,
  title: string,
  beside: LayerDocument | undefined,
): NewPlace {
  const { scheme, documents } = snapshot.project;
  const peers = documents.filter((document) => document.layer.name === layer.name);
  // Stubs and reports keep a number taken too.
  const names = referringPaths(snapshot).flatMap((path) => parseDocumentName(nameOf(path), scheme) ?? []);
  const highest = [...names.filter((name) => name.layer === layer.name), ...peers].reduce(
    (most, each) => Math.max(most, Number(each.number)),
    0,
  );
  const number = String(highest + 1).padStart(Math.max(2, peers.at(-1)?.number.length ?? 0), '0');

  const folder = layerFolder(snapshot, layer, chain, beside);
  const isNested = ({ main }: LayerDocument): boolean =>
    parseDocumentName(nameOf(folderOf(main.path)), scheme) !== undefined;
  const mustNest =
    layer.nested === true || (layer.nested === 'numbered' && placeOf(`${folder}/`, scheme)?.numbered === true);
  const usual = chain.name === 'yaml-chain' ? 'yaml' : layer.name === 'BDD' ? 'gherkin' : 'markdown';
  const ofPeers = peers.at(-1)?.main.role.format;
  const format = ofPeers === undefined || ofPeers === 'text' || ofPeers === 'data' ? usual : ofPeers;
  const stem = `${layer.name}-${number}_${slugOf(title).slice(0, 60).replace(/_$/, '') || 'document'}`;
  const home = mustNest || peers.filter(isNested).length * 2 > peers.length ? childOf(folder, stem) : folder;
  return { number, format, path: childOf(home, `${stem}.${EXTENSIONS[format]}`) };
}
