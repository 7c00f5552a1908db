import { type Item, qualifiedId } from '../model/project.js';
import { businessRules } from './business-rules/index.js';
import type { Convention } from './convention.js';
import { keyed } from './keyed/index.js';
import { kiro } from './kiro/index.js';
import { layered } from './layered/index.js';
import { specKit } from './spec-kit/index.js';

/** In order of precedence. Business rules come last, since they build on what the others found. */
export const CONVENTIONS: readonly Convention[] = [layered, kiro, specKit, keyed, businessRules];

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
  firstAnswer((convention) => convention.writeTag?.(item)) ?? qualifiedId(item);
