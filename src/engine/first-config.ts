// The config that `init` writes: the profile as it was guessed, in a form that changes no verdict for the worse.
import { CONFIG_VERSION } from '../config/schema.js';
import { listSeries } from '../discover/listing.js';
import { freeFamilyOf } from '../formats/ids/free-shape.js';
import { groupBy } from '../model/collections.js';
import type { Diagnostic } from '../model/rule.js';
import type { Series } from '../model/series.js';
import { entriesOf, entryText } from '../profile/print.js';
import { globTest } from '../support/globs.js';
import { learnedOf, seriesRows } from './series-rows.js';
import type { Snapshot } from './workspace.js';

/** The errors that the project has under a config's text. */
export type ErrorsUnder = (text: string) => readonly Diagnostic[];

const keyOf = ({ path, rule, at }: Diagnostic): string => `${path} ${rule} ${at.start}`;
const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

function configText({ project }: Snapshot, series: readonly Series[], withheld: ReadonlyMap<string, string>): string {
  const { keyed, declared } = project.catalog.places;
  const byName = groupBy([...keyed, ...declared], ({ family }) => family);
  const mayWiden = ({ family, notation }: Series, glob: string, paths: readonly string[]): boolean => {
    const matches = globTest([glob]);
    const others =
      family === undefined
        ? series.filter((each) => each.notation === notation).flatMap((each) => each.in ?? [])
        : (byName.get(family) ?? []).map(({ item }) => item.file.path);
    // A wildcard would also bring in what is skipped, such as a template.
    return others.every((path) => paths.includes(path) || !matches(path));
  };
  const entries = entriesOf(series, mayWiden);
  const isWithheld = (index: number): boolean => withheld.has(nameOf(series[index] as Series));
  const last = entries.findLastIndex((_, index) => !isWithheld(index));
  const lines = entries.flatMap((entry, index) => {
    const own = series[index] as Series;
    const cause = withheld.get(nameOf(own));
    const comment = `    // ${sentence(own.reason)}`;
    if (cause === undefined) return [comment, `    ${entryText(entry)}${index < last ? ',' : ''}`];
    return [`${comment} Left to the guess, since stating it gives an error: ${cause}.`, `    // ${entryText(entry)},`];
  });
  const { mentions } = learnedOf(project, []);
  const inner = project.namespaces.filter((folder) => !project.catalog.layout.configured.includes(folder));
  return [
    '{',
    '  "$schema": "./node_modules/trace-lint/schema.json",',
    `  "version": ${CONFIG_VERSION},`,
    '  "preset": "recommended",',
    ...(lines.length > 0 ? ['  "series": [', ...lines, '  ],'] : []),
    ...(inner.length > 0
      ? ['  // The folders that have IDs of their own.', `  "projects": ${JSON.stringify(inner)},`]
      : []),
    ...(mentions
      ? [
          '  // Whether an ID in a comment with no keyword is a tag ("cover") or not ("link").',
          `  "mentions": "${mentions}",`,
        ]
      : []),
    '  "rules": {}',
    '}',
    '',
  ].join('\n');
}

const nameOf = ({ family, notation }: Series): string => family ?? notation ?? '';

/** `withheld` names the series that stand in the text only as comments. */
export function firstConfig(
  snapshot: Snapshot,
  errorsUnder: ErrorsUnder,
): { text: string; stated: number; withheld: string[] } {
  const { project, layout } = snapshot;
  const isOwn = (path: string): boolean => layout.settingsAt(path).folder === '';
  const { testsAlone } = learnedOf(project, seriesRows(project, String));
  const series = listSeries(project)
    .map((each): Series =>
      testsAlone && each.needs?.includes('tests')
        ? { ...each, needs: each.needs.filter((need) => need !== 'code') }
        : each,
    )
    .map((each) => ({ ...each, in: each.in?.filter(isOwn) ?? [] }))
    .filter((each) => each.source !== 'config' && each.in.length > 0);
  const known = new Set(errorsUnder('{}').map(keyOf));
  const withheld = new Map<string, string>();
  for (;;) {
    const text = configText(snapshot, series, withheld);
    const stated = series.filter((each) => !withheld.has(nameOf(each)));
    const errors = stated.length > 0 ? errorsUnder(text).filter((each) => !known.has(keyOf(each))) : [];
    if (errors.length === 0) return { text, stated: stated.length, withheld: [...withheld.keys()] };
    for (const { id, path, line, rule } of errors.toReversed()) {
      const byFamily = stated.filter(({ family }) => family === freeFamilyOf(id ?? ''));
      const byFile = stated.filter((each) => each.in.includes(path));
      for (const each of [byFamily, byFile, stated].find(({ length }) => length > 0) ?? [])
        withheld.set(nameOf(each), `${rule} at ${JSON.stringify(`${path}:${line}`)}`);
    }
  }
}
