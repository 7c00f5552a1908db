import { EMPTY_TEMPLATE } from '../../conventions/layered/templates.js';
import { checkFile } from '../../engine/run-rules.js';
import type { Snapshot } from '../../engine/workspace.js';
import { inheritedFrom } from '../../model/citations.js';
import { unique } from '../../model/collections.js';
import { TraceLintError } from '../../model/errors.js';
import { requiredLayers, tagLabel } from '../../model/layers.js';
import { findItem, type Item, type Project } from '../../model/project.js';
import type { Layer, LayerChain } from '../../model/scheme.js';
import { listOf, oneLine } from '../../model/words.js';
import { didYouMean } from '../../support/spelling.js';
import type { EditSession } from '../session.js';
import { layerNumber, placeFor } from './new-place.js';
import { type Skeleton, skeletonText } from './skeleton.js';

/** What to cite for an item. In a layer that is cited by element, a whole document stands for its elements. */
function citable(item: Item): string[] {
  const { document } = item;
  if (!document) return [item.id];
  if (document.layer.citedBy === 'document') return [document.number ? document.id : item.id];
  const live =
    item.kind === 'document' ? document.elements.filter(({ kind, retired }) => kind === 'element' && !retired) : [];
  const requirements = live.filter(({ isRequirement }) => isRequirement);
  const cited = requirements.length > 0 ? requirements : live;
  return cited.length > 0 ? cited.map(({ id }) => id) : [item.id];
}

/** The tags for each layer above: the sources themselves, and what they cite. */
export function cumulativeTags(
  project: Project,
  layer: Layer,
  chain: LayerChain,
  sources: readonly Item[],
): { tags: Skeleton['tags']; missing: Layer[] } {
  const required = requiredLayers(project, { layer, chain });
  const cited = chain.layers.slice(0, chain.layers.indexOf(layer)).map((above) => {
    const own = sources.filter(({ document }) => document?.layer === above);
    const items = own.length > 0 || !required.includes(above) ? own : inheritedFrom(project, sources, above);
    return { above, ids: unique(items.flatMap(citable)) };
  });
  return {
    tags: cited.filter(({ ids }) => ids.length > 0).map(({ above, ids }) => ({ label: tagLabel(above.name), ids })),
    missing: cited.filter(({ above, ids }) => ids.length === 0 && required.includes(above)).map(({ above }) => above),
  };
}

/** Throws unless a new file is read, and has no errors. */
export function assertSound(session: EditSession, path: string): void {
  const snapshot = session.read();
  const file = snapshot.project.fileAt(path);
  if (!file)
    throw new TraceLintError(`${path} would not be read, as its name or place exempts it. Nothing was written.`);
  const error = checkFile(snapshot, file).find(({ severity }) => severity === 'error');
  if (error) throw new TraceLintError(`${path} would start with an error: ${error.message} Nothing was written.`);
}

/** Adds a Draft document to the session's draft, and returns its path. */
export function newDocument(
  session: EditSession,
  snapshot: Snapshot,
  layerName: string,
  written: string,
  { from, minimal }: { from: readonly string[]; minimal: boolean },
): string {
  const { project } = snapshot;
  const title = oneLine(written);
  if (title === '') throw new TraceLintError('The title is empty.');
  const sources = from.map((id) => findItem(project, id));
  const chain = (sources[0]?.document ?? project.documents[0])?.chain ?? project.scheme.layered;
  const names = chain.layers.map(({ name }) => name);
  const layer = chain.layers[names.indexOf(layerName.toUpperCase())];
  if (!layer)
    throw new TraceLintError(
      `There is no layer "${layerName}".${didYouMean(layerName, names)} The layers are ${names.join(', ')}.`,
    );
  const misplaced = sources.find(
    ({ document }) => !document || names.indexOf(document.layer.name) >= names.indexOf(layer.name),
  );
  if (misplaced)
    throw new TraceLintError(`--from takes IDs from the layers above ${layer.name}, and ${misplaced.id} is not one.`);
  const retired = sources.find((each) => each.retired);
  if (retired) throw new TraceLintError(`${retired.id} is retired, so nothing new should derive from it.`);

  const { tags, missing } = cumulativeTags(project, layer, chain, sources);
  if (missing.length > 0) {
    const [layers, lowest] = [
      listOf(
        missing.map(({ name }) => name),
        14,
      ),
      missing.at(-1)?.name,
    ];
    throw new TraceLintError(
      `A new ${layer.name} must cite ${layers}${from.length > 0 ? `, which ${listOf(from)} does not lead to` : ''}. Add --from with an ID from ${lowest}.`,
    );
  }
  const source = sources
    .map(({ document }) => document)
    .sort((a, b) => names.indexOf(b?.layer.name ?? '') - names.indexOf(a?.layer.name ?? ''))[0];
  const { number, path, format } = placeFor(snapshot, layer, chain, title, source);
  const template = project.scheme.templates[layer.name] ?? EMPTY_TEMPLATE;
  session.draft.create(
    path,
    skeletonText(format, {
      layer,
      layerNumber: layerNumber(layer, chain),
      template,
      number,
      title,
      tags,
      source: source?.id,
      minimal,
    }),
  );
  assertSound(session, path);
  return path;
}
