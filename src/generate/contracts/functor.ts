// `map` for a type with one parameter, and tests of the functor laws.
import { refuse } from '../refusal.js';
import type { Adt, AdtType, Variant } from './adt-parser.js';
import type { Suite } from './contract.js';

export const mentions = (type: AdtType, parameter: string): boolean =>
  type.name === parameter || type.args.some((each) => mentions(each, parameter));

function mapDeclaration({ name, parameters: [parameter = ''], variants, alias }: Adt, all: readonly Adt[]): string {
  function mapped(type: AdtType, code: string): string {
    const [inner] = type.args;
    if (!mentions(type, parameter)) return code;
    if (!inner) return `change(${code})`;
    if (type.name === '?') return `${code} === undefined ? undefined : ${mapped(inner, code)}`;
    const step = `(each) => ${mapped(inner, 'each')}`;
    if (type.name === '[]') return `${code}.map(${step})`;
    if (!all.some((adt) => adt.name === type.name && adt.parameters.length === 1))
      refuse(`cannot map ${name} through ${type.name}, which is no type of one parameter in this fence`);
    return `map${type.name}(${code}, ${step})`;
  }
  const rebuilt = ({ tag, fields }: Variant): string => {
    const parts = fields.map(({ name: field, type }) => `${field}: ${mapped(type, `value.${field}`)}`);
    return `{ ${[...(tag ? [`kind: '${tag}'`] : []), ...parts].join(', ')} }`;
  };
  const cases = variants.map((variant) => `    case '${variant.tag}':\n      return ${rebuilt(variant)};\n`);
  const [first] = variants;
  const body = first?.tag
    ? `  switch (value.kind) {\n${cases.join('')}  }`
    : `  return ${alias ? mapped(alias, 'value') : first && rebuilt(first)};`;
  if (!body.includes('change(')) refuse(`never uses the parameter ${parameter} of ${name}`);
  return `export function map${name}<From, To>(value: ${name}<From>, change: (held: From) => To): ${name}<To> {\n${body}\n}`;
}

const PLAIN = new Map(Object.entries({ string: "'text'", number: '7', boolean: 'true', Date: 'new Date(0)' }));
const DEEPEST = 6;

/** The code of a value for each variant, with `held` wherever the parameter stands. */
export function samplesOf(adt: Adt, all: readonly Adt[], held: string): string[] {
  type Bound = ReadonlyMap<string, string | undefined>;
  /** Nothing, where no value is found within the depth. */
  function sample(type: AdtType, bound: Bound, depth: number): string | undefined {
    if (bound.has(type.name)) return bound.get(type.name);
    const args = type.args.map((each) => sample(each, bound, depth));
    if (type.name === '[]') return `[${args[0] ?? ''}]`;
    if (type.name === '?') return args[0] ?? 'undefined';
    const declared = all.find(({ name }) => name === type.name);
    if (!declared) return PLAIN.get(type.name) ?? '{} as never';
    if (depth === 0) return undefined;
    const inner = new Map(declared.parameters.map((each, index) => [each, args[index]]));
    const found = valuesOf(declared, inner, depth - 1);
    return found.find((code) => code.includes(held)) ?? found[0];
  }
  function valuesOf({ variants, alias }: Adt, bound: Bound, depth: number): string[] {
    if (alias) return [sample(alias, bound, depth) ?? []].flat();
    return variants.flatMap(({ tag, fields }) => {
      const values = fields.map(({ type }) => sample(type, bound, depth));
      const parts = [...(tag ? [`kind: '${tag}'`] : []), ...fields.map(({ name }, at) => `${name}: ${values[at]}`)];
      return values.includes(undefined) ? [] : [`{ ${parts.join(', ')} }`];
    });
  }
  for (let depth = 1; depth <= DEEPEST; depth++) {
    const found = valuesOf(adt, new Map([[adt.parameters[0] ?? '', held]]), depth);
    if (found.length >= Math.max(1, adt.variants.length)) return found;
  }
  return refuse(`has no finite value of ${adt.name}`);
}

export function functorOf(adt: Adt, all: readonly Adt[]): { declaration: string; suite: Suite } {
  const name = `map${adt.name}`;
  const declaration = mapDeclaration(adt, all);
  const marked = samplesOf(adt, all, '\0');
  const listed = (held: number): string => `[${marked.join(', ').replaceAll('\0', String(held))}]`;
  const values = `const values: ${adt.name}<number>[] = ${listed(3)};`;
  const each = (assertion: string): string[] => [values, `for (const value of values) ${assertion};`];
  const tests = [
    {
      title: 'changes each held value, and nothing else',
      assertions: [values, `expect(values.map((value) => ${name}(value, (n) => n + 1))).toEqual(${listed(4)});`],
    },
    { title: 'keeps the identity law', assertions: each(`expect(${name}(value, (n) => n)).toEqual(value)`) },
    {
      title: 'keeps the composition law',
      assertions: each(
        `expect(${name}(${name}(value, (n) => n + 1), (n) => n * 2)).toEqual(${name}(value, (n) => (n + 1) * 2))`,
      ),
    },
  ];
  return { declaration, suite: { name, types: [adt.name], tests } };
}
