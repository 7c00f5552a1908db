// Turns each rule of a requirement into a piece of code, or says why not.
import { runInNewContext } from 'node:vm';
import { familyOf, ruleLinesOf, type RuleField } from '../conventions/business-rules/fields.js';
import type { Item } from '../model/project.js';
import { formulaPiece } from './formula.js';
import { pascalCase } from './names.js';
import type { Piece } from './piece.js';
import { Refusal, refuse } from './refusal.js';
import { validatorPiece } from './validator.js';

export interface Made {
  rule: Item;
  piece: Piece;
}

export interface LeftOut {
  rule: Item;
  reason: string;
  /** The rule is at fault, as against not meant to become code. */
  isFault: boolean;
}

const TIME_LIMIT_MS = 10_000;

/** A rule's pattern is matched against sample values, and only `vm` can stop a match that never ends. */
function withinTimeLimit(make: () => Piece): Piece {
  try {
    return runInNewContext('make()', { make }, { timeout: TIME_LIMIT_MS }) as Piece;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      refuse('has a pattern that takes too long to match');
    throw error;
  }
}

function whyNotMeant(rule: Item, fields: readonly RuleField[]): string | undefined {
  if (rule.retired) return 'is retired';
  if (familyOf(rule) === 'C') return 'is a constraint, and only business rules and formulas become code';
  return fields.some(({ name, value }) => name === 'autogenerate' && /^(?:no|false)\b/i.test(value))
    ? 'says "Autogenerate: No"'
    : undefined;
}

export function piecesOf(rules: readonly Item[]): { made: Made[]; leftOut: LeftOut[] } {
  const [made, leftOut]: [Made[], LeftOut[]] = [[], []];
  const names = new Set<string>();
  for (const rule of rules) {
    const fields = ruleLinesOf(rule);
    const reason = whyNotMeant(rule, fields);
    if (reason) {
      leftOut.push({ rule, reason, isFault: false });
      continue;
    }
    const { title } = rule.definition;
    const name = familyOf(rule) + pascalCase(title).toLowerCase();
    const distinct = names.has(name) || !pascalCase(title) ? `${title} (${rule.id})`.trim() : title;
    names.add(name);
    try {
      made.push({
        rule,
        piece: withinTimeLimit(() => (familyOf(rule) === 'F' ? formulaPiece : validatorPiece)(distinct, fields)),
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      leftOut.push({ rule, reason: error.message, isFault: true });
    }
  }
  return { made, leftOut };
}
