import { type Item, localId } from '../model/project.js';
import { bmad } from './bmad/index.js';
import { businessRules } from './business-rules/index.js';
import type { Convention, TagPlace } from './convention.js';
import { decisionRecords } from './decision-records/index.js';
import { doorstop } from './doorstop/index.js';
import { fileEach } from './file-each/index.js';
import { gsd } from './gsd/index.js';
import { keyed } from './keyed/index.js';
import { kiro } from './kiro/index.js';
import { layered } from './layered/index.js';
import { openFastTrace } from './openfasttrace/index.js';
import { openSpec } from './openspec/index.js';
import { records } from './records/index.js';
import { reqif } from './reqif/index.js';
import { reqstool } from './reqstool/index.js';
import { specChecklist } from './spec-checklist/index.js';
import { specKit } from './spec-kit/index.js';
import { sphinxNeeds } from './sphinx-needs/index.js';
import { strictDoc } from './strictdoc/index.js';
import { tracey } from './tracey/index.js';
import { unsupported } from './unsupported/index.js';

/** In order of precedence. Keyed requirements take any ID that the others leave. */
export const CONVENTIONS: readonly Convention[] = [
  openFastTrace,
  tracey,
  strictDoc,
  sphinxNeeds,
  doorstop,
  reqstool,
  reqif,
  records,
  openSpec,
  gsd,
  bmad,
  layered,
  decisionRecords,
  kiro,
  specKit,
  businessRules,
  specChecklist,
  fileEach,
  keyed,
  unsupported,
];

type Having<Part extends keyof Convention> = Convention & Required<Pick<Convention, Part>>;

/** The conventions that have a part. What runs for every file or tag asks only those. */
export const conventionsWith = <Part extends keyof Convention>(part: Part): readonly Having<Part>[] =>
  CONVENTIONS.filter((convention): convention is Having<Part> => convention[part] !== undefined);

/** The answer of the first convention that has one. */
export function firstAnswer<T>(
  ask: (convention: Convention) => T | undefined,
  among: readonly Convention[] = CONVENTIONS,
): T | undefined {
  for (const convention of among) {
    const answer = ask(convention);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export const conventionNamed = (notation: string | undefined): Convention | undefined =>
  CONVENTIONS.find(({ name }) => name === notation);

/** The convention in whose notation an item is declared. */
export const notationOf = ({ definition }: Item): Convention | undefined =>
  conventionNamed(definition.declared?.notation);

/** What a tag for an item says. */
export const tagText = (item: Item): string =>
  firstAnswer((convention) => convention.writeTag?.(item)) ?? localId(item);

/** The whole tag for an item, without the comment's marks. */
export const wholeTag = (item: Item, place: TagPlace, id = tagText(item)): string =>
  notationOf(item)?.writeMarker?.(item, place) ?? `${place.isTest ? 'Validates' : 'Implements'}: ${id}`;
