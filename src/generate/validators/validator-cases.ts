// The values that a validator is tested with.
import type { RuleField } from '../../conventions/business-rules/fields.js';
import { unique } from '../../model/collections.js';
import { shorten } from '../../model/words.js';
import { edgesOf, valueWithin } from '../bounds.js';
import { refuse } from '../refusal.js';
import { likelyStrings, nearMisses, resized } from './samples.js';
import { accepts, type ValidatorSpec, type Value } from './validator-spec.js';
import { entriesOf, isQuoted, itemsIn, numberIn, unquoted } from '../values.js';

export interface ValueCase {
  title: string;
  values: Value[];
  isValid: boolean;
}

const LONGEST_SAMPLE = 1_000_000;

/** The examples of a list, by their lengths. */
function lengthsIn(text: string): string[] {
  const list = /\[[^[\]]*\]/g;
  if (/[^\s,`]/.test(text.replace(list, ''))) refuse(`has the example "${shorten(text)}"; write a list as ["a", "b"]`);
  return (text.match(list) ?? []).map((each) => String(itemsIn(each).length));
}

/** `Valid: "a", "b"`, `Invalid example: c`, or below `Examples:` the lines `valid: a` and `c → invalid`. */
function examplesOf(spec: ValidatorSpec, fields: readonly RuleField[]): { value: Value; isValid: boolean }[] {
  return fields
    .filter(({ name }) => /examples?$|valid$/.test(name))
    .flatMap((field) => entriesOf(field).map((entry) => ({ name: field.name, entry })))
    .flatMap(({ name, entry }) => {
      const verdict = /^(?:in)?valid: *| *(?:(?:→|->|=>|is) *|\()(?:in)?valid\)?$/i;
      const isValid = !/invalid/i.test(verdict.exec(entry)?.[0] ?? name);
      const list = entry.replace(verdict, '');
      const items =
        spec.type === 'list'
          ? lengthsIn(list)
          : numberIn(list) !== undefined || !(list.includes(', ') || isQuoted(list) || list.startsWith('['))
            ? [list]
            : itemsIn(list);
      return items.map(unquoted).map((text) => {
        const value = spec.type === 'string' ? text : (numberIn(text) ?? NaN);
        // An invalid example of a uniqueness rule may be one that is taken.
        if (accepts(spec, value) !== isValid && !(spec.isUnique && !isValid))
          refuse(`${isValid ? 'refuses its own valid' : 'accepts its own invalid'} example "${shorten(text)}"`);
        return { value, isValid };
      });
    })
    .filter(({ value, isValid }) => accepts(spec, value) === isValid);
}

function firstOf(texts: Iterable<string>, isRight: (text: string) => boolean): string[] {
  for (const text of texts) if (isRight(text)) return [text];
  return [];
}

/** `valid` is a value that the rule accepts. A case for which no value was found is left out. */
export function validatorCases(
  spec: ValidatorSpec,
  fields: readonly RuleField[],
): { valid: Value; cases: ValueCase[] } {
  const examples = examplesOf(spec, fields);
  const own = (isValid: boolean): Value[] =>
    examples.filter((each) => each.isValid === isValid).map(({ value }) => value);
  const fitsPatterns = (text: string): boolean => spec.patterns.every(({ pattern }) => pattern.test(text));
  const samples = spec.patterns.flatMap((each) => each.samples ?? []);
  const seeds = [...own(true).map(String), ...samples, ...likelyStrings(spec.patterns.map(({ pattern }) => pattern))]
    .filter(fitsPatterns)
    .slice(0, 20);
  const ofSize = (size: number): Value[] => {
    if (spec.type !== 'string') return spec.type === 'list' && size < 0 ? [] : [size];
    if (size <= 0 || size > LONGEST_SAMPLE) return size === 0 ? [''] : [];
    return firstOf(resized(['a', ...seeds], size), fitsPatterns);
  };
  const { step } = spec;
  const edges = edgesOf(spec.range);
  const multiplesNear = (value: number): number[] =>
    step === undefined
      ? []
      : [Math.ceil, Math.floor].map((round) => Number((round(value / step) * step).toPrecision(15)));
  const typical = (): Value[] => [
    ...(spec.type === 'string' ? seeds : []),
    ...ofSize(valueWithin(spec.range, 10)),
    ...edges.flatMap(({ inside }) => ofSize(inside)),
    ...multiplesNear(valueWithin(spec.range, 10)),
  ];
  const isFilled = (value: Value): boolean => value !== '' || !spec.isOptional;
  const valid =
    own(true).find((value) => isFilled(value)) ??
    (spec.allowed ?? typical()).find((value) => isFilled(value) && accepts(spec, value)) ??
    refuse('accepts no value that could be found; check its lines against each other, or add a "Valid example:"');

  const misses: Value[] =
    typeof valid === 'string' ? nearMisses(valid) : [Math.max(...(spec.allowed ?? []).map(Number)) + 1];
  const accepted = (title: string, values: Value[]): ValueCase => ({
    title: `accepts ${title}`,
    values,
    isValid: true,
  });
  const refused = (title: string, values: Value[]): ValueCase => ({
    title: `refuses ${title}`,
    values,
    isValid: false,
  });
  const noun = spec.type === 'number' ? '' : ' length';
  const empty = spec.type === 'string' ? '' : NaN;
  const cases = [
    spec.allowed
      ? accepted('each allowed value', spec.allowed)
      : accepted('a valid value', own(true).length > 0 ? [] : [valid]),
    accepted("the rule's valid examples", own(true)),
    refused("the rule's invalid examples", own(false)),
    refused('a value of the wrong format', [
      ...spec.patterns.flatMap(({ pattern }) => firstOf(misses.map(String), (text) => !pattern.test(text))),
      ...samples,
    ]),
    refused(
      'a value that is not listed',
      misses.filter((value) => spec.allowed?.includes(value) === false).slice(0, 1),
    ),
    ...edges.flatMap(({ side, inside, outside }) => [
      accepted(`a value at the ${side}${noun}`, ofSize(inside)),
      refused(
        `a value past the ${side}${noun}`,
        [
          ...ofSize(outside),
          ...(spec.type === 'string' && outside > 0 && outside <= LONGEST_SAMPLE ? ['a'.repeat(outside)] : []),
        ].slice(0, 1),
      ),
    ]),
    refused('a value between two steps', step === undefined ? [] : [Number(valid) + step / 2]),
    refused('a fraction', typeof valid === 'number' && spec.type === 'number' && spec.range.whole ? [valid + 0.5] : []),
    (accepts(spec, empty) ? accepted : refused)(
      empty === '' ? 'the empty string' : 'NaN',
      spec.type === 'list' ? [] : [empty],
    ),
  ];
  return {
    valid,
    cases: cases
      .map((each) => ({
        ...each,
        values: unique(each.values).filter((value) => accepts(spec, value) === each.isValid),
      }))
      .filter(({ values }) => values.length > 0),
  };
}
