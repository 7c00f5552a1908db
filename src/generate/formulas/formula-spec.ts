// A formula of numbers: its arithmetic and its rounding.
import { shorten } from '../../model/words.js';
import { isWithin } from '../bounds.js';
import { QUALIFIER } from '../lines.js';
import { refuse } from '../refusal.js';
import { parseArithmetic } from './arithmetic-parser.js';
import { type Expression, valueOf } from './arithmetic.js';
import { type Input, SAYS_PERCENT } from './inputs.js';
import { rounded, type Rounding, roundingIn, withoutRounding } from './rounding.js';
import type { Statement } from './statement.js';

export interface FormulaSpec extends Omit<Statement, 'rounding'> {
  tree: Expression;
  rounding: { mode: Rounding; decimals: number } | undefined;
}

const LIMIT_ON_RESULT =
  /[<>≤≥]|(?<![\p{L}\d])\d|\b(?:cap(?:ped)?|clamp\w*|limited|at (?:least|most)|positive|negative|absolute)\b/iu;

function isWhole(node: Expression, inputs: readonly Input[]): boolean {
  switch (node.kind) {
    case 'number':
      return Number.isInteger(node.value);
    case 'input':
      return inputs[node.index]?.range.whole === true;
    case 'negation':
      return isWhole(node.operand, inputs);
    case 'call':
      if (node.name === 'round') return node.operands.length === 1;
      return node.name !== 'sqrt' && node.operands.every((each) => isWhole(each, inputs));
    case 'binary':
      return node.operator !== '/' && isWhole(node.left, inputs) && isWhole(node.right, inputs);
  }
}

export function formulaSpec(statement: Statement): FormulaSpec {
  const { inputs, output } = statement;
  const other = inputs.find(({ type }) => type === 'string' || type === 'Date');
  if (other) refuse(`has the input "${other.name}", which is no number`);
  const tree = parseArithmetic(
    statement.formula,
    inputs.map(({ name }) => name),
  );
  const stated = statement.rounding.replace(/^(?!round|$)/i, 'rounded ');
  const [onLine, inOutput] = [roundingIn(stated), roundingIn(output)];
  if (/[\p{L}\d]/u.test(withoutRounding(stated)))
    refuse(`has "rounding: ${shorten(statement.rounding)}", which says more than a rounding`);
  if (onLine && inOutput && onLine.decimals !== inOutput.decimals) refuse('states two roundings');
  const rest = withoutRounding(output);
  if (LIMIT_ON_RESULT.test(rest) || QUALIFIER.test(rest))
    refuse(`has "${shorten(output.trim())}" in its output; put a limit into the formula, with min or max`);
  if (/\b(?:cents|pence)\b/i.test(rest) && /\b(?:cent|penny)\b/i.test(`${stated} ${output}`))
    refuse('counts in cents and rounds to the cent; write "rounded to a whole number"');
  const isInPercent = SAYS_PERCENT.test(rest) || inputs.some((input) => input.isInPercent);
  const passesPercent = SAYS_PERCENT.test(rest) && inputs.some((input) => input.isInPercent);
  if (isInPercent && !passesPercent && !/%|\b(?:100|1200|0\.01)\b/.test(statement.formula))
    refuse('has a value in percent, and no "%" or 100 in its formula; say whether 5% is 5 or 0.05');
  const rounding = onLine ?? inOutput;
  if (/\b(?:int(?:eger)?|whole)\b/i.test(rest) && rounding?.decimals !== 0 && !isWhole(tree, inputs))
    refuse('has a whole number as its output, and does not say how to round');
  return { ...statement, tree, rounding };
}

/** Nothing, where the generated function throws. */
export function resultOf({ tree, inputs, rounding }: FormulaSpec, values: readonly number[]): number | undefined {
  const result = valueOf(tree, values);
  if (!Number.isFinite(result) || inputs.some(({ range }, index) => !isWithin(values[index] ?? NaN, range)))
    return undefined;
  return rounding ? rounded(rounding.mode, result, rounding.decimals) : result;
}
