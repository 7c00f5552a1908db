// A conversion between two types of one parameter. It is made only where just one keeps every held value, in order,
// and invents nothing.
import { camelCase } from '../names.js';
import { refuse } from '../refusal.js';
import { type Adt, type AdtType, type Field, typeCode, type Variant } from './adt-parser.js';
import type { Contract } from './contract.js';
import { mentions, samplesOf } from './functor.js';

/** The built-in list. */
const LIST: Adt = {
  name: 'List',
  parameters: ['T'],
  variants: [],
  alias: { name: '[]', args: [{ name: 'T', args: [] }] },
};

/** `Maybe`, or `Maybe<T>` with any letter. `Maybe<string>` is one type, and not the family. */
function containerNamed(text: string, adts: readonly Adt[]): Adt | undefined {
  const [, name, parameter] = /^([\p{L}\p{Nd}_]+)(?: ?[<[(](\p{L})[>\])])?$/u.exec(text) ?? [];
  const declared = adts.find((adt) => adt.name === name);
  if (adts.some((adt) => adt.name === parameter)) return undefined;
  if (!declared) return name === 'List' || name === 'Array' ? LIST : undefined;
  return declared.parameters.length === 1 ? declared : undefined;
}

export const isContainer = (text: string, adts: readonly Adt[]): boolean => containerNamed(text, adts) !== undefined;

type Holding = 'one' | 'array' | 'rest' | 'other';

function holdingOf({ name, parameters: [parameter] }: Adt, type: AdtType): Holding {
  if (type.name === parameter) return 'one';
  if (type.args[0]?.name !== parameter) return 'other';
  return type.name === '[]' ? 'array' : type.name === name ? 'rest' : 'other';
}

const heldIn = (adt: Adt, { fields }: Variant): Field[] =>
  fields.filter(({ type }) => mentions(type, adt.parameters[0] ?? ''));

/** Such as `one rest`, for the head and tail of a list. */
const shapeOf = (adt: Adt, variant: Variant): string =>
  heldIn(adt, variant)
    .map(({ type }) => holdingOf(adt, type))
    .join(' ');

const isArray = (adt: Adt): boolean => adt.alias !== undefined && holdingOf(adt, adt.alias) === 'array';
const typeOf = (adt: Adt, held: string): string => (adt === LIST ? `${held}[]` : `${adt.name}<${held}>`);
const objectOf = ({ tag }: Variant, fields: readonly string[]): string =>
  `{ ${[...(tag ? [`kind: '${tag}'`] : []), ...fields].join(', ')} }`;

function bodyOver({ name, variants }: Adt, resultOf: (variant: Variant) => string): string[] {
  const [first = refuse(`converts ${name}, which is neither a list nor a sum or product`)] = variants;
  if (!first.tag) return [`return ${resultOf(first)};`];
  return [
    'switch (value.kind) {',
    ...variants.flatMap((each) => [`  case '${each.tag}':`, `    return ${resultOf(each)};`]),
    '}',
  ];
}

/** `self` is the name of the function that these lines are the body of. */
function listing(source: Adt, self: string): string[] {
  if (isArray(source)) return ['return [...value];'];
  return bodyOver(source, (variant) => {
    if (!/^(?:|one|array|(?:one )?rest|one array)$/.test(shapeOf(source, variant)))
      refuse(`has more than one way to list the values of ${variant.tag ?? source.name}`);
    const parts = heldIn(source, variant).map(({ name, type }) => {
      const holding = holdingOf(source, type);
      return holding === 'one'
        ? `value.${name}`
        : holding === 'array'
          ? `...value.${name}`
          : `...${self}(value.${name})`;
    });
    return `[${parts.join(', ')}]`;
  });
}

/** For a list that is declared as `Nil + Cons(head, tail)`. */
function linking(source: Adt, target: Adt): string[] | undefined {
  const end = target.variants.find(({ fields }) => fields.length === 0);
  const link = target.variants.find((each) => each.fields.length === 2 && shapeOf(target, each) === 'one rest');
  if (!end || !link || target.variants.length > 2) return undefined;
  const [head, tail] = link.fields.map(({ name }) => name);
  return [
    `const listed = (value: ${typeOf(source, 'Held')}): Held[] => {`,
    ...listing(source, 'listed').map((line) => `  ${line}`),
    '};',
    `return listed(value).reduceRight<${typeOf(target, 'Held')}>((rest, each) => (${objectOf(link, [`${head}: each`, `${tail}: rest`])}), ${objectOf(end, [])});`,
  ];
}

/** Each variant goes to the one that holds as many values, and whose other fields it can fill. */
function pairing(source: Adt, target: Adt): string[] {
  if (isArray(source)) refuse(`has more than one way to fit a list into ${target.name}`);
  return bodyOver(source, (variant) => {
    const [held, shape] = [heldIn(source, variant), shapeOf(source, variant)];
    const isFilled = ({ name, type }: Field): boolean =>
      variant.fields.some((own) => own.name === name && !held.includes(own) && typeCode(own.type) === typeCode(type));
    const fitting = target.variants.filter(
      (each) =>
        /^(?:|one|array)$/.test(shape) &&
        shapeOf(target, each) === shape &&
        each.fields.every((field) => heldIn(target, each).includes(field) || isFilled(field)),
    );
    const [only, other] = fitting;
    const chosen = other ? fitting.find(({ tag }) => tag === variant.tag) : only;
    if (!chosen)
      refuse(
        `has ${other ? 'more than one' : 'no'} natural way to turn ${variant.tag ?? source.name} into ${target.name}`,
      );
    return objectOf(
      chosen,
      chosen.fields.map((field) => `${field.name}: value.${isFilled(field) ? field.name : held[0]?.name}`),
    );
  });
}

export function conversionOf(given: string | undefined, from: string, to: string, adts: readonly Adt[]): Contract {
  const [source, target] = [from, to].map((text) => containerNamed(text, adts)) as [Adt, Adt];
  const name = given ?? `${camelCase(source.name)}To${target.name}`;
  const body = isArray(target) ? listing(source, name) : (linking(source, target) ?? pairing(source, target));
  const head = `export function ${name}<Held>(value: ${typeOf(source, 'Held')}): ${typeOf(target, 'Held')} {`;

  const mapped = (adt: Adt, value: string, change: string): string =>
    adt === LIST ? `${value}.map(${change})` : `map${adt.name}(${value}, ${change})`;
  const samples = samplesOf(source, adts, '\0').join(', ');
  let count = 0;
  const values = `const values: ${typeOf(source, 'number')}[] = [${samples.replaceAll('\0', () => String(++count))}];`;
  const [converted, change] = [`${name}(value)`, '(n) => n + 1'];
  const tests = [
    {
      title: 'keeps each held value, in order',
      assertions: [
        values,
        'const [before, after]: [number[], number[]] = [[], []];',
        `for (const value of values) ${mapped(source, 'value', '(n) => before.push(n)')};`,
        `for (const value of values) ${mapped(target, converted, '(n) => after.push(n)')};`,
        'expect(after).toEqual(before);',
      ],
    },
    {
      title: 'keeps the naturality law',
      assertions: [
        values,
        `for (const value of values) expect(${name}(${mapped(source, 'value', change)})).toEqual(${mapped(target, converted, change)});`,
      ],
    },
  ];
  const declared = [source, target].filter((adt) => adt !== LIST);
  return {
    declarations: [[head, ...body.map((line) => `  ${line}`), '}'].join('\n')],
    suites: [
      { name, functions: declared.map((adt) => `map${adt.name}`), types: source === LIST ? [] : [source.name], tests },
    ],
  };
}
