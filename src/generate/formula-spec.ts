// What a formula's lines say: the arithmetic, its inputs with their limits, and the rounding.
import { isErrorField, isRemarkField, type RuleField } from '../conventions/business-rules/fields.js';
import { anyOf, sequence } from '../model/patterns.js';
import { shorten } from '../model/words.js';
import { parseArithmetic } from './arithmetic-parser.js';
import { type Expression, valueOf } from './arithmetic.js';
import { boundsIn, clausesOf, isWithin, narrow, type Range, statementIn } from './bounds.js';
import { refuse } from './refusal.js';
import { rounded, type Rounding, roundingIn } from './rounding.js';
import { entriesOf, unquoted, withoutCodeSpan } from './values.js';

export interface Input {
  name: string;
  range: Range;
}

export interface FormulaSpec {
  tree: Expression;
  inputs: Input[];
  rounding: { mode: Rounding; decimals: number } | undefined;
  /** The message for an input that is out of range, if the formula gives one. */
  error: string | undefined;
}

const KNOWN_FIELD = /^(?:formula|inputs?|outputs?|rounding|constraints?)$/;

const LIMITING_WORD = /\b(?:must|between|at least|at most|non-?zero|positive|negative)\b/;
const SIGN_OF_LIMIT = sequence([anyOf(/[<>≤≥]|!=/, LIMITING_WORD, /\d.*\bto\b.*\d/)], 'i');

/** `amount (float, at least 0)` or `rate: yearly interest (0 to 1)`. */
function inputOf(entry: string): Input {
  const [, name, rest = ''] = /^[`*]*([\p{L}_][\p{L}\p{Nd}_]*)[`*]*\s*([:(–—-].*)?$/u.exec(entry) ?? [];
  if (!name) return refuse(`has the input "${shorten(entry)}", which needs a one-word name`);
  const range: Range = {};
  for (const part of rest
    .replace(/^[–—-] /, '')
    .split(/[():]/)
    .flatMap(clausesOf)) {
    if (/^(?:str(?:ing)?|text|date(?:time)?|bool(?:ean)?|list|array)(?:\[.*)?$/i.test(part))
      refuse(`has the input "${name}", which is no number`);
    const untyped = part
      .replace(/\b(?:int(?:eger)?|whole number)\b/i, () => ((range.whole = true), ''))
      .replace(/\b(?:float|number|decimal)\b/i, '');
    const bounds = boundsIn(untyped) ?? statementIn(untyped.trim())?.bounds;
    if (bounds) narrow(range, bounds);
    else if (SIGN_OF_LIMIT.test(part)) refuse(`has a limit on "${name}" that is not understood: "${shorten(part)}"`);
  }
  return { name, range };
}

function constrain(inputs: readonly Input[], entry: string): void {
  let input: Input | undefined;
  for (const clause of clausesOf(entry)) {
    const statement = boundsIn(clause) ? undefined : statementIn(clause);
    if (statement) input = inputs.find(({ name }) => name === statement.subject);
    const bounds = statement?.bounds ?? boundsIn(clause);
    if (!input || !bounds)
      refuse(`has the constraint "${shorten(clause)}", which does not set an input against numbers`);
    narrow(input.range, bounds);
  }
}

export function formulaSpec(fields: readonly RuleField[]): FormulaSpec {
  const stray = fields.find((field) => !KNOWN_FIELD.test(field.name) && !isRemarkField(field) && !isErrorField(field));
  if (stray)
    refuse(`has "${shorten(stray.name || stray.value)}", which is no formula, input, output, constraint or example`);
  const named = (name: RegExp): RuleField[] => fields.filter((field) => name.test(field.name));
  const text = (name: RegExp): string => named(name).flatMap(entriesOf).join(' ');
  const formula = withoutCodeSpan(text(/^formula$/)).replace(/^[\p{L}_][\p{L}\p{N}_ ]*(?:\([^()]*\) *)?=(?!=)/u, '');
  if (!formula.trim()) refuse('lacks a "Formula:" line');

  const listed = named(/^inputs?$/).flatMap(({ value, lines }) => [
    ...(value.match(/(?:\([^()]*\)|[^,;])+/g) ?? []),
    ...lines,
  ]);
  if (listed.length === 0) refuse('lacks an "Inputs:" line that names its inputs in order');
  const inputs = listed.filter((entry) => !/^none$/i.test(entry)).map((entry) => inputOf(entry.trim()));
  const names = inputs.map(({ name }) => name);
  if (new Set(names).size < names.length) refuse('lists an input twice');
  for (const entry of named(/^constraints?$/).flatMap(entriesOf)) if (!/^none$/i.test(entry)) constrain(inputs, entry);

  const stated = text(/^rounding$/)
    .replace(/^(?!round|none|$)/i, 'rounded ')
    .replace(/^none$/i, '');
  const error = unquoted(fields.filter(isErrorField).flatMap(entriesOf).join(' ')) || undefined;
  return {
    tree: parseArithmetic(formula, names),
    inputs,
    rounding: roundingIn(stated) ?? roundingIn(text(/^outputs?$/)),
    error,
  };
}

/** Nothing, where the generated function throws. */
export function resultOf({ tree, inputs, rounding }: FormulaSpec, values: readonly number[]): number | undefined {
  const result = valueOf(tree, values);
  if (!Number.isFinite(result) || inputs.some(({ range }, index) => !isWithin(values[index] ?? NaN, range)))
    return undefined;
  return rounding ? rounded(rounding.mode, result, rounding.decimals) : result;
}
