// Tagged unions and records.
import { type Adt, type Field, parseAdts, typeCode, type Variant } from './adt-parser.js';
import { refuse } from '../refusal.js';
import { compositionsIn, splitCompositions } from './compositions.js';
import type { Contract } from './contract.js';
import { functorOf } from './functor.js';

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
  const { types, lines } = splitCompositions(code.replace(/(?:\/\/|#|--).*/g, ''));
  const adts = parseAdts(types);
  if (adts.length + lines.length === 0) refuse('declares no type');
  const composed = compositionsIn(lines, adts);
  const functors = new Map(
    adts.filter(({ parameters }) => parameters.length === 1).map((adt) => [adt, functorOf(adt, adts)]),
  );
  return {
    declarations: [
      ...adts.flatMap((adt) => [declarationOf(adt), functors.get(adt)?.declaration ?? []].flat()),
      ...composed.flatMap(({ declarations }) => declarations),
    ],
    suites: [...[...functors.values()].map(({ suite }) => suite), ...composed.flatMap(({ suites }) => suites)],
  };
}
