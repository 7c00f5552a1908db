// What the report's page is given to show.
import { placeOfItem, stateOf } from '../../analysis/coverage.js';
import type { ChainRow, CoverageReport, LowerRow, Reference, RequirementRow } from '../../analysis/coverage-report.js';
import type { Provenance } from '../../analysis/provenance.js';
import { valueOfField } from '../../model/fields.js';
import type { Finding } from '../../model/findings.js';
import type { Item, Project } from '../../model/project.js';
import { nameOfRow } from '../coverage.js';

interface Described {
  text: string;
  /** Its spec, or else its document. */
  source: string;
  /** The value of each field that is a column. */
  values: string[];
}

export interface PageData {
  requirements: (RequirementRow & Described & { name: string; state: string })[];
  chains: (ChainRow & Described & { moreStops: number })[];
  below: (LowerRow & Described)[];
  /** The fields that are shown as columns. */
  fields: readonly string[];
  findings: Finding[];
  /** For each file that can be read on the web: the address of a line, but for its number. */
  lineAddresses: [file: string, address: string][];
}

/** A chain can stop in hundreds of places, and the first few say enough. */
const STOPS_SHOWN = 25;

export interface PageSources {
  project: Project;
  shown: (path: string) => string;
  findings: Finding[];
  provenance: Provenance | undefined;
  fields: readonly string[];
  /** The conditions that chose the rows, as they were written. */
  where: readonly string[];
}

/** Without the heading that gives the ID and the title again. A row's text is its cells, each on a line. */
function wordingOf(project: Project, item: Item): string {
  const { file, definition } = item;
  const isRow = definition.fields ?? /^\s*\|/.test(file.text.slice(definition.from, definition.start));
  if (isRow)
    return Object.entries(project.fieldsOf(item))
      .map(([name, value]) => `${name}: ${value}`)
      .join('\n');
  const written = file.text.slice(definition.from, definition.to);
  return written
    .replace(/^#+ .*/, '')
    .replace(/\*\*(?=\S)([^*\n]+)\*\*/g, '$1')
    .trim();
}

export function pageDataOf(
  { requirements, chains, below }: CoverageReport,
  { project, shown, findings, provenance, fields }: PageSources,
): PageData {
  const keyOf = ({ file, line, id }: Reference): string => `${file}:${line} ${id}`;
  const items = new Map(
    project.items.map((item): [string, Item] => [keyOf({ id: item.id, ...placeOfItem(item, shown) }), item]),
  );
  const describe = (row: Reference): Described => {
    const item = items.get(keyOf(row)) as Item;
    const { file, definition, document } = item;
    return {
      text: wordingOf(project, item),
      values: fields.map((name) => valueOfField(project.fieldsOf(item), name) ?? ''),
      source: project.specOf(file.path) ?? document?.id ?? definition.declared?.scope ?? row.file,
    };
  };
  return {
    requirements: requirements.map((row) => ({ ...row, ...describe(row), name: nameOfRow(row), state: stateOf(row) })),
    chains: chains.map((chain) => ({
      ...chain,
      ...describe(chain),
      stops: chain.stops.slice(0, STOPS_SHOWN),
      moreStops: Math.max(0, chain.stops.length - STOPS_SHOWN),
    })),
    below: below.map((row) => ({ ...row, ...describe(row) })),
    fields,
    findings,
    lineAddresses: [...(provenance?.lineAddresses ?? [])],
  };
}
