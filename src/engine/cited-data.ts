// Looks in the files of data for the IDs that the code cites and no document defines. Most runs open none.
import { mayBeList, mayHoldYamlRecords, recordsRoleOf } from '../conventions/data-files.js';
import { WantedIds } from '../discover/cited-data.js';
import type { Discovery } from '../files/discovery.js';
import { fileText } from '../files/file-text.js';
import { memoize } from '../model/collections.js';
import { isYamlPath } from '../model/data-formats.js';
import { LIMITS } from '../model/limits.js';
import type { FileStore, StoredFile } from './file-store.js';
import type { Snapshot } from './workspace.js';

/** What may be an ID, where it is a whole value or key. */
const WHOLE_VALUE = /(?<=^|["',;\t|]|[:-] ) ?(\p{Lu}[\p{L}\d_.-]{1,80}) ?(?=$|["',;\t|:}])/gmu;

interface Searches {
  values: Map<string, ReadonlySet<string>>;
  bytes: number;
}

/** Kept for as long as the listing is, so an edit to the code searches no file again. */
const searchesOf = memoize<Discovery, Searches>(() => ({ values: new Map(), bytes: 0 }));

function valuesIn({ fs, discovery }: Pick<Snapshot, 'fs' | 'discovery'>, path: string): ReadonlySet<string> {
  const searches = searchesOf(discovery);
  let values = searches.values.get(path);
  if (values) return values;
  values = new Set();
  try {
    if (searches.bytes < LIMITS.searchedDataBytes) {
      const text = fileText(path, fs.read(path));
      searches.bytes += text.length;
      if (!isYamlPath(path) || mayHoldYamlRecords(text))
        values = new Set(Array.from(text.matchAll(WHOLE_VALUE), ({ 1: value = '' }) => value));
    }
  } catch {
    // Nothing says that it holds requirements, so its state is no concern of ours.
  }
  searches.values.set(path, values);
  return values;
}

const depthOf = (path: string): number => path.split('/').length;

export function citedData(snapshot: Omit<Snapshot, 'project' | 'cited'>, store: FileStore): StoredFile[] {
  const { fs, discovery, stored, layout } = snapshot;
  const settings = stored.filter(
    ({ path, isUntaggedAuxiliary }) => isUntaggedAuxiliary && isYamlPath(path) && mayBeList(path),
  );
  const paths = [...discovery.data, ...settings.map(({ path }) => path)].filter((path) => !discovery.mayBeSample(path));
  const wanted = paths.length > 0 ? new WantedIds(stored, layout) : undefined;
  if (!wanted || wanted.isEmpty) return [];

  paths.sort((a, b) => depthOf(a) - depthOf(b));
  fs.prefetch?.(paths);
  const holders = paths
    .map((path) => ({ path, ids: wanted.among(valuesIn(snapshot, path)) }))
    .filter(({ ids }) => wanted.areEnough(ids))
    .sort((a, b) => b.ids.length - a.ids.length);
  return holders.flatMap(({ path }) => {
    const file = store.read(
      fs,
      { path, role: recordsRoleOf(path), isTest: false },
      layout.settingsAt(path).readOptions,
    );
    return wanted.takeFrom(file.facts) ? file : [];
  });
}
