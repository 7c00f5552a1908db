import type { Scan } from '../../formats/ids/scan.js';
import { rangeOf, scalarText, valueAt } from '../../formats/yaml/nodes.js';
import { type Entry } from '../../formats/yaml/parse.js';
import { readLabelValue } from './tags.js';

const TAG_MAP = /(?:^|\.)(?:cumulative_tags|traceability(?:\.(?:upstream|tags))?)$/;

/** Reads the tags in `traceability` and `cumulative_tags` maps. `base` is the YAML's offset in the file. */
export function readTagMaps(scan: Scan, entries: readonly Entry[], base: number): void {
  const layers = new Set(scan.scheme.layered.layers.map((layer) => layer.name));
  for (const { path, key, value } of entries) {
    const layer = path.at(-1)?.replace(/^@/, '').toUpperCase() ?? '';
    if (!layers.has(layer) || !TAG_MAP.test(path.slice(-3, -1).join('.'))) continue;
    const label = { kind: 'layer', layer, at: base + key.start } as const;
    const values = value?.kind === 'list' && value.items.length > 0 ? value.items : [value];
    for (const each of values) {
      const cited = each?.kind === 'map' ? valueAt(each, 'id') : each;
      if (each && !cited) continue;
      const region = scan.region('document', rangeOf(cited, base));
      // A string with its own label is found where all others are.
      if (region.text.includes('@')) continue;
      if (region.text !== '') readLabelValue(region, label);
      else scan.tags.push({ ...label, id: '', flaw: 'null', start: label.at, end: base + key.end });
    }
  }
}

/** Reads `depends: [ADR-05]`. Such a list may also name packages or steps, so only what resolves counts. */
export function readDependsLists(scan: Scan, entries: readonly Entry[]): void {
  for (const { path, key, value } of entries) {
    if (path.at(-1) !== 'depends' || value?.kind !== 'list') continue;
    for (const each of value.items) {
      const id = scalarText(each) ?? '';
      const { start: from, end: to } = rangeOf(each);
      const start = from + scan.text.slice(from, to).indexOf(id);
      if (start >= from && scan.scheme.ids.read(id, 0) === id)
        scan.tags.push({ kind: 'depends', id, at: key.start, start, end: start + id.length, inProse: true });
    }
  }
}
