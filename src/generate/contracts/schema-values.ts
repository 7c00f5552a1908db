// Values to try a JSON Schema with. Which of them it accepts is for the validating library to say.
import { valueWithin } from '../bounds.js';
import { refuse } from '../refusal.js';
import { likelyStrings, resized } from '../validators/samples.js';

export interface Schema {
  $schema?: string;
  $ref?: string;
  title?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  examples?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

const FORMATS: Record<string, string> = {
  email: 'user@example.com',
  uri: 'https://example.com/',
  uuid: '00000000-0000-4000-8000-000000000000',
  date: '2030-01-31',
  time: '10:00:00Z',
  'date-time': '2030-01-31T10:00:00Z',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
};
const LONGEST = 300;
const DEEPEST = 12;

const defined = (...limits: (number | undefined)[]): number[] => limits.filter((limit) => limit !== undefined);
const round = (limit: number): number[] => [limit - 1, limit, limit + 1];
const sizesRound = (...limits: (number | undefined)[]): number[] =>
  defined(...limits)
    .flatMap(round)
    .filter((size) => size >= 0 && size <= LONGEST);

function numbersFor(schema: Schema, whole: boolean): number[] {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = schema;
  const [low, high] = [exclusiveMinimum ?? minimum, exclusiveMaximum ?? maximum];
  const within = valueWithin(
    {
      whole,
      ...(low !== undefined && { lower: { operator: exclusiveMinimum === undefined ? '>=' : '>', limit: low } }),
      ...(high !== undefined && { upper: { operator: exclusiveMaximum === undefined ? '<=' : '<', limit: high } }),
    },
    1,
  );
  const typical = multipleOf ? Math.ceil(within / multipleOf) * multipleOf : within;
  return [typical, ...defined(low, high).flatMap(round), ...(whole ? [typical + 0.5] : [])];
}

function stringsFor({ format = '', pattern, minLength = 0, maxLength = Infinity }: Schema): string[] {
  const regex = pattern === undefined ? undefined : new RegExp(pattern, 'u');
  const seeds = [FORMATS[format] ?? [], likelyStrings(regex ? [regex] : [])]
    .flat()
    .filter((text) => regex?.test(text) ?? true);
  const ofSize = (size: number): string =>
    [...resized(seeds.slice(0, 3), size)].find((text) => regex?.test(text) ?? true) ?? 'a'.repeat(size);
  const typical =
    seeds.find(({ length }) => minLength <= length && length <= maxLength) ??
    ofSize(Math.min(LONGEST, minLength || maxLength));
  return [
    typical,
    ...sizesRound(minLength || undefined, maxLength).map(ofSize),
    ...(regex || format ? ['not valid!'] : []),
  ];
}

/** The first is meant to be valid. Each other differs from it in one place. */
export function valuesFor(schema: Schema, root: Schema, depth = 0): unknown[] {
  if (depth > DEEPEST) refuse('refers to itself, or is nested too deeply for a type');
  const inner = (each: Schema): unknown[] => valuesFor(each, root, depth + 1);
  if (schema.$ref !== undefined) {
    const steps = schema.$ref.split('/').slice(1);
    return inner(steps.reduce((at: Schema, step) => (at as Record<string, Schema>)[step] ?? {}, root));
  }
  const own = Array.isArray(schema.examples) ? schema.examples : [];
  if ('const' in Object(schema)) return [schema.const, 'not listed'];
  if (schema.enum) return [...schema.enum, 'not listed'];
  const choices = schema.anyOf ?? schema.oneOf;
  const [type] = [schema.type ?? (schema.properties && 'object')].flat();
  if (choices && !schema.properties) return [...own, ...choices.flatMap(inner)];
  if (type === 'string') return [...own, ...stringsFor(schema), 0];
  if (type === 'number' || type === 'integer') return [...own, ...numbersFor(schema, type === 'integer'), 'text'];
  if (type === 'boolean') return [true, 'text'];
  if (type === 'array') {
    const [item, ...others] = inner(schema.items ?? {});
    const listOf = (size: number): unknown[] => Array.from({ length: size }, () => item);
    const typical = listOf(Math.min(LONGEST, schema.minItems || 1));
    return [
      ...own,
      typical,
      ...sizesRound(schema.minItems, schema.maxItems).map(listOf),
      ...others.map((each) => [each, ...typical.slice(1)]),
    ];
  }
  if (type !== 'object') return [...own, null];
  const properties = Object.entries(schema.properties ?? {}).map(([key, each]) => [key, inner(each)] as const);
  const least = properties
    .filter(([key]) => schema.required?.includes(key))
    .map(([key, [value]]) => [key, value] as const);
  const typical = own[0] ?? Object.fromEntries(least);
  const entries = Object.entries(typical);
  return [
    typical,
    ...own.slice(1),
    ...(schema.required ?? []).map((lacking) => Object.fromEntries(entries.filter(([key]) => key !== lacking))),
    ...properties.flatMap(([key, values]) => values.map((value) => ({ ...typical, [key]: value }))),
    { ...typical, unknownProperty: 1 },
  ];
}
