// A JSON Schema as a type, by json-schema-to-ts, and a validator, by Ajv.
import { Ajv } from 'ajv';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { unique } from '../../model/collections.js';
import { causeOf } from '../../model/errors.js';
import { shorten } from '../../model/words.js';
import { jsonLiteral } from '../literals.js';
import { camelCase, constantCase, pascalCase } from '../names.js';
import { refuse } from '../refusal.js';
import type { Contract } from './contract.js';
import { type Schema, valuesFor } from './schema-values.js';

const DRAFTS = [
  { mark: '2020-12', name: 'Ajv2020', from: 'ajv/dist/2020.js', Validator: Ajv2020 },
  { mark: '2019-09', name: 'Ajv2019', from: 'ajv/dist/2019.js', Validator: Ajv2019 },
];
const DRAFT_7 = { name: 'Ajv', from: 'ajv', Validator: Ajv };
/** Without a precision, 19.99 is no multiple of 0.01. */
const OPTIONS = { strictTypes: false, strictTuples: false, multipleOfPrecision: 6 };

function orRefuse<T>(what: string, attempt: () => T): T {
  try {
    return attempt();
  } catch (error) {
    return refuse(`${what} (${shorten(causeOf(error), 120)})`);
  }
}

export function schemaContract(code: string, heading: string): Contract {
  const schema = orRefuse('is no JSON', () => JSON.parse(code) as Schema | null);
  if (typeof schema !== 'object' || !schema || /"(?:__proto__|\$async)"/.test(JSON.stringify(schema)))
    refuse('is no schema that can be written as code');
  const draft = DRAFTS.find(({ mark }) => String(schema.$schema).includes(mark)) ?? DRAFT_7;
  const accepts = orRefuse('is no schema that Ajv takes', () =>
    new draft.Validator({ ...OPTIONS, formats: fullFormats, logger: false }).compile(schema),
  );
  const values = valuesFor(schema, schema);
  if (!values.some((value) => accepts(value))) refuse('accepts no value that could be found; give it "examples"');

  const title = /^\p{L}/u.test(schema.title ?? '') ? (schema.title ?? '') : heading.replace(/ (?:JSON )?schema$/i, '');
  const [type, constant, compiled] = [pascalCase(title), `${constantCase(title)}_SCHEMA`, `${camelCase(title)}Check`];
  const name = `is${type}`;
  const hasFormats = /"format":"/.test(JSON.stringify(schema));
  const settings = Object.entries({ ...OPTIONS, ...(hasFormats && { formats: 'fullFormats' }) });
  const options = `{ ${settings.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
  const tried = (isValid: boolean): string[] =>
    unique(values.filter((value) => accepts(value) === isValid).map((value) => jsonLiteral(value))).map(
      (value) => `expect(${name}(${value})).toBe(${isValid});`,
    );
  const tests = [
    { title: 'accepts the values at its limits', assertions: tried(true) },
    { title: 'refuses the values past its limits', assertions: tried(false) },
    { title: 'refuses a missing value', assertions: [`expect(${name}(undefined)).toBe(false);`] },
  ];
  return {
    imports: [
      `import { ${draft.name} } from '${draft.from}';`,
      ...(hasFormats ? ["import { fullFormats } from 'ajv-formats/dist/formats.js';"] : []),
      "import type { FromSchema } from 'json-schema-to-ts';",
    ],
    declarations: [
      `export const ${constant} = ${jsonLiteral(schema, 2)} as const;`,
      `export type ${type} = FromSchema<typeof ${constant}, { keepDefaultedPropertiesOptional: true }>;`,
      `const ${compiled} = new ${draft.name}(${options}).compile(${constant});`,
      `export function ${name}(value: unknown): value is ${type} {\n  return value !== undefined && ${compiled}(value);\n}`,
    ],
    suites: [{ name, tests: tests.filter(({ assertions }) => assertions.length > 0) }],
  };
}
