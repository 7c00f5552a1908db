// What the lines of any formula say, whatever it computes.
import { ERROR_FIELD, type RuleField } from '../../conventions/business-rules/fields.js';
import { shorten } from '../../model/words.js';
import { errorOf, examplesIn, QUALIFIER, refuseOthers, soleValue } from '../lines.js';
import { refuse } from '../refusal.js';
import { entriesOf, unquoted, withoutCodeSpan } from '../values.js';
import { type Input, inputsIn } from './inputs.js';

export interface Statement {
  /** What stands after the `=`. */
  formula: string;
  inputs: Input[];
  /** The `Output:` line, after the output's name. */
  output: string;
  rounding: string;
  /** The message for an input that is out of range, if the formula gives one. */
  error: string | undefined;
  examples: string[];
}

const KNOWN_FIELD = /^(?:formula|inputs?|outputs?|rounding|constraints?)$/;
const LEFT_SIDE = /^([\p{L}_][\p{L}\p{N}_ ]*)(?:\([^()]*\) *)?=(?!=)/u;

/** Makes one word of each input that has several, such as `unit price`, wherever the rule names it. */
function withJoinedNames(fields: readonly RuleField[]): RuleField[] {
  const entries = fields.filter(({ name }) => /^inputs?$/.test(name)).flatMap(entriesOf);
  const parts = entries.flatMap((entry) => entry.replace(/\([^()]*\)|:.*/g, '').split(/[,;]/));
  const formula = soleValue(fields, /^formula$/) ?? '';
  const names = parts
    .map((part) => part.trim())
    .filter((name) => /^\p{L}+(?: \p{L}+){1,3}$/u.test(name) && !QUALIFIER.test(name) && formula.includes(name));
  names.sort((a, b) => b.length - a.length);
  const joined = (text: string): string =>
    names.reduce(
      (done, name) => done.replace(new RegExp(`(?<![\\p{L}_])${name}(?![\\p{L}_])`, 'gu'), name.replaceAll(' ', '_')),
      text,
    );
  return fields.map((field) =>
    ERROR_FIELD.test(field.name) ? field : { ...field, value: joined(field.value), lines: field.lines.map(joined) },
  );
}

export function statementOf(asWritten: readonly RuleField[]): Statement {
  const fields = withJoinedNames(asWritten);
  refuseOthers(fields, [KNOWN_FIELD, ERROR_FIELD], 'a formula');
  const written = withoutCodeSpan(soleValue(fields, /^formula$/) ?? '');
  const lines = fields.filter(({ name }) => name === 'formula').flatMap(entriesOf);
  if (lines.some((line, index) => index > 0 && !/^[+*/]/.test(line) && !/[-+*/=(]$/.test(lines[index - 1] ?? '')))
    refuse('has a formula of several lines; write it on one');
  const [side = '', result = ''] = LEFT_SIDE.exec(written) ?? [];
  if (/\S \S/.test(result) && QUALIFIER.test(result)) refuse(`has a condition in "${shorten(side)}"`);
  const formula = written.slice(side.length).trim();
  if (!formula) refuse('lacks a "Formula:" line');
  return {
    formula,
    inputs: inputsIn(fields),
    output: (soleValue(fields, /^outputs?$/) ?? '').replace(/^`?[\p{L}_][\p{L}\d_]*`?(?= *[(,:]|$)/u, (word) =>
      /^(?:int(?:eger)?|base64)$/i.test(word) ? word : '',
    ),
    rounding: (soleValue(fields, /^rounding$/) ?? '').replace(/^none$/i, ''),
    error: errorOf(fields),
    examples: examplesIn(fields),
  };
}

/** The texts in `name = a, b → c`, for a formula that is not all numbers. */
export function exampleOf(entry: string, inputs: readonly Input[]): { given: string[]; outcome: string } {
  const [left = '', right, more] = entry.split(/ (?:→|->|=>) /);
  const parts = left.match(/(?:"[^"]*"|[^,])+/g)?.map((part) => /^(?:(\w+) *= *)?(.*)$/.exec(part.trim()) ?? []) ?? [];
  const given = inputs.flatMap(
    ({ name }, at) => (parts.find(([, key]) => key === name) ?? (parts[at]?.[1] ? undefined : parts[at]))?.[2] ?? [],
  );
  if (right === undefined || more !== undefined || given.length !== inputs.length || parts.length !== inputs.length)
    refuse(`has the example "${shorten(entry)}"; write it as "name = value → result", or make it a "Note:"`);
  return { given: given.map(unquoted), outcome: unquoted(right.replace(/^\w+ *= */, '')) };
}
