import { groupBy } from '../model/collections.js';
import { type Duplicate, isExternal, type Item, type ProjectFile } from '../model/project.js';
import { byStart } from '../model/text.js';

/** A place that gives an ID which the catalogue already has. */
export interface Repeat {
  item: Item;
  earlier: Item;
}

/** Whether a second place that gives an ID is a second definition, and not a summary or a restatement of the first. */
function isRedefinition({ item: later, earlier }: Repeat): boolean {
  const [first, second] = [earlier.definition, later.definition];
  if (second.declared ?? second.origin) return true;
  const sameFile = later.file === earlier.file;
  if (!sameFile && (!later.document || later.document !== earlier.document)) return true;
  if (sameFile && first.from <= second.start && second.start < first.to && second.from !== first.from) return false;

  if (second.form === 'declaration') {
    // A contract's Markdown and YAML describe the same elements.
    const [a, b] = [later.file.role, earlier.file.role];
    return a.kind === 'document' && b.kind === 'document' && a.format === b.format;
  }
  return !later.document;
}

/** More IDs than this in two files are one fault: both were numbered from the start. */
const MOST_APART = 3;

function foldedByPair(duplicates: readonly Duplicate[]): Duplicate[] {
  const pairs = groupBy(duplicates, ({ file, earlier }) => `${file.path} ${earlier.file.path}`);
  return [...pairs.values()].flatMap((pair) => {
    const [first, ...rest] = pair.toSorted((a, b) => byStart(a.definition, b.definition));
    const isFolded =
      first && pair.length > MOST_APART && first.definition.kind === 'key' && first.file !== first.earlier.file;
    return isFolded ? [{ ...first, others: rest.map(({ definition }) => definition.id) }] : pair;
  });
}

/** `twins` are second documents of one number. They are reported once, and not for each ID that they repeat. */
export function duplicatesByFile(
  files: readonly ProjectFile[],
  twins: readonly Duplicate[],
  repeats: readonly Repeat[],
): Map<ProjectFile, Duplicate[]> {
  const twinFiles = new Set(twins.map(({ file }) => file));
  const inTwins = ({ item, earlier }: Repeat): boolean =>
    item.file !== earlier.file && (twinFiles.has(item.file) || twinFiles.has(earlier.file));
  const redefinitions = repeats
    .filter((repeat) => !inTwins(repeat) && isRedefinition(repeat))
    .map(({ item, earlier }): Duplicate => {
      const inOrder =
        item.definition.origin !== undefined ||
        item.file === earlier.file ||
        isExternal(earlier.file) ||
        (!isExternal(item.file) && files.indexOf(earlier.file) < files.indexOf(item.file));
      const [first, second] = inOrder ? [earlier, item] : [item, earlier];
      return { file: second.file, definition: second.definition, earlier: first };
    });
  return groupBy([...twins, ...foldedByPair(redefinitions)], ({ file }) => file);
}
