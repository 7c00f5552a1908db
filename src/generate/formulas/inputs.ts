// A formula's inputs, with their types and limits.
import type { RuleField } from '../../conventions/business-rules/fields.js';
import { anyOf, sequence } from '../../model/patterns.js';
import { shorten } from '../../model/words.js';
import {
  boundsIn,
  boundsOf,
  clausesOf,
  describeRange,
  narrow,
  numberCheck,
  type Range,
  statementIn,
} from '../bounds.js';
import { QUALIFIER } from '../lines.js';
import { literal } from '../literals.js';
import { refuse } from '../refusal.js';
import { entriesOf } from '../values.js';

export interface Input {
  name: string;
  /** Nothing, where the rule does not say. */
  type: 'number' | 'string' | 'Date' | undefined;
  range: Range;
  /** Its description says that 5% is given as 5. */
  isInPercent?: boolean;
}

export const SAYS_PERCENT = /\bpercent(?:age)?\b|%/i;

const LIMITING_WORD = /\b(?:must|between|at least|at most|non-?zero|positive|negative|even|odd|multiple of)\b/;
const SIGN_OF_LIMIT = sequence([anyOf(/[<>≤≥]|!=/, LIMITING_WORD, /\d.*\bto\b.*\d/)], 'i');
/** In these, a number only describes. */
const ILLUSTRATION = /\b(?:e\.g\b|for example|such as).*|\b(?:per|last|first) \d+/i;

function typeIn(part: string): Input['type'] {
  if (/^(?:str(?:ing)?|text)$/i.test(part)) return 'string';
  if (/^(?:date ?(?:time)?)$/i.test(part)) return 'Date';
  return /\b(?:int(?:eger)?|whole number|float|number|decimal)\b/i.test(part) ? 'number' : undefined;
}

/** `amount (float, at least 0)` or `rate: yearly interest (0 to 1)`. */
function inputOf(entry: string): Input {
  const [, name, rest = ''] = /^[`*]*([\p{L}_][\p{L}\p{Nd}_]*)[`*]*\s*([:(–—-].*)?$/u.exec(entry) ?? [];
  if (!name) return refuse(`has the input "${shorten(entry)}", which needs a one-word name`);
  const input: Input = { name, type: undefined, range: {} };
  const parts = rest
    .replace(/^[–—-] /, '')
    .split(/[():]/)
    .map((part) => part.replace(ILLUSTRATION, ''));
  for (const part of parts.flatMap(clausesOf)) {
    if (/^(?:bool(?:ean)?|list|array)\b/i.test(part))
      refuse(`has the input "${name}", which is no number, text or time`);
    input.type ??= typeIn(part);
    if (input.type === 'number' && /\b(?:int(?:eger)?|whole number)\b/i.test(part)) input.range.whole = true;
    const untyped = part.replace(/\b(?:int(?:eger)?|whole number|float|number|decimal)\b/i, '').trim();
    const statement = statementIn(untyped);
    const bounds = boundsIn(untyped) ?? (statement?.subject === name ? statement.bounds : undefined);
    if (bounds) narrow(input.range, bounds);
    else if (SIGN_OF_LIMIT.test(part) || QUALIFIER.test(part) || /(?<![\p{L}\d])\d/u.test(part))
      refuse(`has a limit on "${name}" that is not understood: "${shorten(part)}"`);
  }
  const isFraction = /decimal|fraction/i.test(rest) || (input.range.upper?.limit ?? Infinity) <= 1;
  return { ...input, isInPercent: !isFraction && parts.some((part) => SAYS_PERCENT.test(part)) };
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

export function inputsIn(fields: readonly RuleField[]): Input[] {
  const named = (name: RegExp): RuleField[] => fields.filter((field) => name.test(field.name));
  const listed = named(/^inputs?$/).flatMap(({ value, lines }) => [
    ...(value.match(/(?:\([^()]*\)|[^,;])+/g) ?? []),
    ...lines,
  ]);
  if (listed.length === 0) refuse('lacks an "Inputs:" line that names its inputs in order');
  const inputs = listed.filter((entry) => !/^none$/i.test(entry)).map((entry) => inputOf(entry.trim()));
  if (new Set(inputs.map(({ name }) => name)).size < inputs.length) refuse('lists an input twice');
  for (const entry of named(/^constraints?$/).flatMap(entriesOf)) if (!/^none$/i.test(entry)) constrain(inputs, entry);
  for (const input of inputs.filter(({ range }) => boundsOf(range).length > 0))
    if ((input.type ??= 'number') !== 'number') refuse(`has a limit on "${input.name}", which is no number`);
  return inputs;
}

const OPPOSITE = { '>=': '<', '>': '<=', '<=': '>', '<': '>=' };

function faultOf({ type, range }: Input, name: string): [code: string, wanted: string] {
  if (type === 'string') return [`typeof ${name} !== 'string'`, 'a text'];
  if (type === 'Date') return [`!(${name} instanceof Date) || Number.isNaN(${name}.getTime())`, 'a valid time'];
  const past = boundsOf(range).map(({ operator, limit }) => `${name} ${OPPOSITE[operator]} ${limit}`);
  return [[`!${numberCheck(name, range)}`, ...past].join(' || '), describeRange(range)];
}

/** The first lines of the function: its signature, and a guard for each input. */
export function openingOf(
  name: string,
  { inputs, error }: { inputs: readonly Input[]; error: string | undefined },
  names: readonly string[],
  result: string,
): string[] {
  const guards = inputs.flatMap((input, index) => {
    const [fault, wanted] = faultOf(input, names[index] ?? '');
    return [
      `  if (${fault}) {`,
      `    throw new RangeError(${literal(error ?? `${names[index]} must be ${wanted}`)});`,
      '  }',
    ];
  });
  const parameters = inputs.map(({ type = 'number' }, index) => `${names[index]}: ${type}`);
  return [`export function ${name}(${parameters.join(', ')}): ${result} {`, ...guards];
}
