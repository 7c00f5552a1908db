// The inputs that a formula is tested with.
import { shorten } from '../../model/words.js';
import { edgesOf, valueWithin } from '../bounds.js';
import { type FormulaSpec, resultOf } from './formula-spec.js';
import { refuse } from '../refusal.js';
import { numberIn } from '../values.js';

export interface FormulaCase {
  title: string;
  values: number[];
  /** Nothing, where the function throws. */
  result: number | undefined;
  /** How many decimals of the result are compared, if not all. */
  decimals?: number;
}

const WISHED = [100, 2, 3, 0.5, 12, 1];

function amountIn(text: string): number | undefined {
  const value = numberIn(text.replace(/%\s*$/, ''));
  return value !== undefined && text.includes('%') ? value / 100 : value;
}

/** `amount = 100 → 2.25`, `100, 3 -> fee = 2.25` or `fee(100) = 2.25`. */
function exampleCase(spec: FormulaSpec, entry: string, index: number): FormulaCase {
  const plain = entry.replace(/[`"]|\.$/g, '');
  const [, given = '', outcome = ''] =
    /^\w*\((.*)\) *(?:==?|→|->|=>) *(.+)$/.exec(plain) ??
    /^(.+?) *(?:→|->|=>| gives | returns )(.+)$/.exec(plain) ??
    [];
  const parts = given.split(/[,;] +|,(?!\d{3}\b)| and /).map((part) => part.split(/[=:]/).map((side) => side.trim()));
  const values = spec.inputs
    .map(({ name }, at) =>
      amountIn(parts.find(([key]) => key === name)?.[1] ?? (parts[at]?.length === 1 ? parts[at][0] : '') ?? ''),
    )
    .filter((value) => value !== undefined);
  const written = outcome.replace(/^.*[=:]/, '').trim();
  const result = amountIn(written);
  if (result === undefined || values.length !== parts.length || values.length !== spec.inputs.length)
    return refuse(`has the example "${shorten(entry)}"; write it as "name = 100 → 2.25", or make it a "Note:"`);
  const decimals = /\.(\d+)/.exec(written)?.[1]?.length ?? 0;
  const actual = resultOf(spec, values);
  if (actual === undefined || Math.abs(actual - result) >= (spec.rounding ? 1e-9 : 10 ** -decimals / 2))
    refuse(`gives ${actual ?? 'no result'} for its own example "${shorten(entry)}"`);
  return { title: `gives the result of example ${index + 1}`, values, result, ...(actual !== result && { decimals }) };
}

export function formulaCases(spec: FormulaSpec, names: readonly string[]): FormulaCase[] {
  const examples = spec.examples.map((entry, index) => exampleCase(spec, entry, index));
  const guesses = WISHED.map((_, shift) =>
    spec.inputs.map(({ range }, at) => valueWithin(range, WISHED[(at + shift) % WISHED.length] ?? 1)),
  );
  const typical =
    [...examples.map(({ values }) => values), ...guesses].find((values) => resultOf(spec, values) !== undefined) ??
    refuse('gives a finite result for no inputs that could be found; add an "Example:"');

  const caseOf = (subject: string, values: number[]): FormulaCase => {
    const result = resultOf(spec, values);
    const title = `${result === undefined ? 'refuses' : 'calculates with'} ${subject}`;
    if (result === undefined || spec.rounding) return { title, values, result };
    const decimals = Math.min(9, 11 - Math.ceil(Math.log10(Math.abs(result) + 1)));
    return { title, values, result: Number(result.toPrecision(13)), decimals };
  };
  return [
    ...(examples.length > 0 ? examples : [caseOf('typical inputs', typical)]),
    ...spec.inputs.flatMap(({ range }, at) => {
      const name = names[at] ?? '';
      const varied = (subject: string, value: number): FormulaCase =>
        caseOf(
          `${name} ${subject}`,
          typical.map((each, index) => (index === at ? value : each)),
        );
      const edges = edgesOf(range);
      return [
        ...edges.flatMap(({ side, inside, outside }) => [
          varied(`at its ${side}`, inside),
          varied(`past its ${side}`, outside),
        ]),
        ...(edges.length === 0 ? [varied('at zero', 0)] : []),
        ...(range.whole ? [varied('as a fraction', (typical[at] ?? 0) + 0.5)] : []),
        varied('as NaN', NaN),
      ];
    }),
  ];
}
