// What the report's page is given to show.
import { placeOfItem, stateOf } from '../../analysis/coverage.js';
import type { ChainRow, CoverageReport, Reference, RequirementRow } from '../../analysis/coverage-report.js';
import type { Provenance } from '../../analysis/provenance.js';
import type { Finding } from '../../model/findings.js';
import type { Item, Project } from '../../model/project.js';
import { nameOfRow } from '../coverage.js';

interface Described {
  text: string;
  /** Its spec, or else its document. */
  source: string;
}

export interface PageData {
  requirements: (RequirementRow & Described & { name: string; state: string })[];
  chains: (ChainRow & Described & { moreStops: number })[];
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
}

export function pageDataOf(
  { requirements, chains }: CoverageReport,
  { project, shown, findings, provenance }: PageSources,
): PageData {
  const keyOf = ({ file, line, id }: Reference): string => `${file}:${line} ${id}`;
  const items = new Map(
    project.items.map((item): [string, Item] => [keyOf({ id: item.id, ...placeOfItem(item, shown) }), item]),
  );
  const describe = (row: Reference): Described => {
    const { file, definition, document } = items.get(keyOf(row)) as Item;
    return {
      text: file.text.slice(definition.from, definition.to).trim(),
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
    findings,
    lineAddresses: [...(provenance?.lineAddresses ?? [])],
  };
}
