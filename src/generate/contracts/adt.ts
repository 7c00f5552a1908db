// Tagged unions and records.
import { type Adt, type AdtType, type Field, parseAdts, type Variant } from './adt-parser.js';
import type { Contract } from './contract.js';
import { functorOf } from './functor.js';

function typeCode({ name, args }: AdtType): string {
  const inner = args.map(typeCode).join(', ');
  if (name === '?') return `${inner} | undefined`;
  if (name === '[]') return inner.includes(' | ') ? `(${inner})[]` : `${inner}[]`;
  return args.length > 0 ? `${name}<${inner}>` : name;
}

const fieldCode = ({ name, type }: Field): string => `${name}${type.name === '?' ? '?' : ''}: ${typeCode(type)}`;
const variantCode = ({ tag, fields }: Variant): string =>
  `{ ${[`kind: '${tag}'`, ...fields.map(fieldCode)].join('; ')} }`;

function declarationOf({ name, parameters, variants, alias }: Adt): string {
  const head = parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name;
  if (alias) return `export type ${head} = ${typeCode(alias)};`;
  const [first] = variants;
  if (first && first.tag === undefined)
    return `export interface ${head} {\n${first.fields.map((field) => `  ${fieldCode(field)};\n`).join('')}}`;
  return `export type ${head} =${variants.map((variant) => `\n  | ${variantCode(variant)}`).join('')};`;
}

export function adtContract(code: string): Contract {
  const adts = parseAdts(code);
  const functors = new Map(
    adts.filter(({ parameters }) => parameters.length === 1).map((adt) => [adt, functorOf(adt, adts)]),
  );
  return {
    declarations: adts.flatMap((adt) => [declarationOf(adt), functors.get(adt)?.declaration ?? []].flat()),
    suites: [...functors.values()].map(({ suite }) => suite),
  };
}
