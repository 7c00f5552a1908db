import { type Item, localId } from '../model/project.js';
import { businessRules } from './business-rules/index.js';
import type { Convention } from './convention.js';
import { decisionRecords } from './decision-records/index.js';
import { keyed } from './keyed/index.js';
import { kiro } from './kiro/index.js';
import { layered } from './layered/index.js';
import { specKit } from './spec-kit/index.js';
import { unsupported } from './unsupported/index.js';

/** In order of precedence. Keyed requirements take any ID that the others leave. */
export const CONVENTIONS: readonly Convention[] = [
  layered,
  decisionRecords,
  kiro,
  specKit,
  businessRules,
  keyed,
  unsupported,
];

/** The answer of the first convention that has one. */
export function firstAnswer<T>(ask: (convention: Convention) => T | undefined): T | undefined {
  for (const convention of CONVENTIONS) {
    const answer = ask(convention);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** What a tag for an item says. */
export const tagText = (item: Item): string =>
  firstAnswer((convention) => convention.writeTag?.(item)) ?? localId(item);
