// Turns each rule of a requirement into a piece of code, or says why not.
import { familyOf, ruleLinesOf, type RuleField } from '../conventions/business-rules/fields.js';
import type { Item } from '../model/project.js';
import { hasSeveralValues, severalValues } from './conditions.js';
import { formula } from './formulas/formula.js';
import { LIMIT_FIELD, LOCK_FIELD, lockout, rateLimit } from './limiters.js';
import { type Exported, Namer } from './naming.js';
import type { Piece, RuleKind } from './piece.js';
import { type LeftOut, Refusal, withinTimeLimit } from './refusal.js';
import { template, transform, TRANSFORM_FIELD } from './texts.js';
import { validator } from './validators/validator.js';

export interface Made {
  rule: Item;
  name: string;
  piece: Piece;
}

/** Beside a transformation, these check its result. */
const CHECK_FIELD = /^(?:format|pattern|required|length|m(?:in|ax)(?:imum)?(?: length)?|allowed|unique|check)$/;

function kindOf(family: string, fields: readonly RuleField[]): RuleKind {
  const has = (pattern: RegExp): boolean => fields.some(({ name }) => pattern.test(name));
  if (family === 'F') return formula;
  if (has(LIMIT_FIELD)) return has(LOCK_FIELD) ? lockout : rateLimit;
  if (has(TRANSFORM_FIELD)) return has(CHECK_FIELD) ? validator : transform;
  if (hasSeveralValues(fields)) return severalValues;
  return has(/^template$/) ? template : validator;
}

function whyNotMeant(rule: Item, fields: readonly RuleField[]): string | undefined {
  if (rule.retired) return 'is retired';
  if (familyOf(rule) === 'C') return 'is a constraint, and only business rules and formulas become code';
  return fields.some(({ name, value }) => name === 'autogenerate' && /^(?:no|false)\b/i.test(value))
    ? 'says "Autogenerate: No"'
    : undefined;
}

export function piecesOf(rules: readonly Item[], exported: readonly Exported[]): { made: Made[]; leftOut: LeftOut[] } {
  const [made, leftOut]: [Made[], LeftOut[]] = [[], []];
  const namer = new Namer(rules, exported);
  for (const rule of rules) {
    const fields = ruleLinesOf(rule);
    const place = { what: rule.id, file: rule.file, at: rule.definition.start };
    const reason = whyNotMeant(rule, fields);
    if (reason) {
      leftOut.push({ ...place, reason, isFault: false });
      continue;
    }
    const kind = kindOf(familyOf(rule), fields);
    const naming = namer.nameOf(rule, kind, fields);
    try {
      made.push({ rule, name: naming.name, piece: withinTimeLimit(() => kind.make(naming, fields)) });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      leftOut.push({ ...place, reason: error.message, isFault: true });
    }
  }
  return { made, leftOut };
}

/** Why some lines would not become code, if they would not. */
export function whyRefused(family: string, fields: readonly RuleField[]): string | undefined {
  try {
    kindOf(family, fields).make({ title: '', subject: '', name: 'tried', prefix: 'TRIED' }, fields);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
