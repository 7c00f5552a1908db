// A service that reads a config: the Reader of functional programming, with tests of its laws.
import { type AdtType, typeCode } from './adt-parser.js';
import type { Contract } from './contract.js';
import type { TestCase } from '../piece.js';

export function readerOf(name: string, configType: AdtType): Contract {
  const config = typeCode(configType);
  const [of, ask, map, flatMap] = [`of${name}`, `ask${name}`, `map${name}`, `flatMap${name}`];
  const declarations = [
    `export type ${name}<Result> = (config: ${config}) => Result;`,
    `export function ${of}<Result>(value: Result): ${name}<Result> {\n  return () => value;\n}`,
    `export function ${ask}(): ${name}<${config}> {\n  return (config) => config;\n}`,
    `export function ${map}<From, To>(service: ${name}<From>, change: (held: From) => To): ${name}<To> {\n  return (config) => change(service(config));\n}`,
    `export function ${flatMap}<From, To>(service: ${name}<From>, next: (held: From) => ${name}<To>): ${name}<To> {\n  return (config) => next(service(config))(config);\n}`,
  ];
  // The laws hold for any config, so a marker stands in for one.
  const given = [
    "const config = 'the config' as never;",
    `const service: ${name}<string> = (read) => \`read \${String(read)}\`;`,
  ];
  const step = (each: string): string =>
    `const ${each} = (held: string): ${name}<string> => (read) => \`\${held}, ${each} \${String(read)}\`;`;
  const law = (title: string, left: string, right: string, ...more: string[]): TestCase => ({
    title: `keeps the ${title}`,
    assertions: [
      ...given.filter((_, at) => at === 0 || left.includes('service')),
      ...more,
      `expect(${left}(config)).toBe(${right}(config));`,
    ],
  });
  const tests = [
    { title: 'hands its config on', assertions: [given[0] ?? '', `expect(${ask}()(config)).toBe(config);`] },
    law('identity law', `${map}(service, (held) => held)`, 'service'),
    law(
      'composition law',
      `${map}(${map}(service, (held) => held + 1), (held) => held + 2)`,
      `${map}(service, (held) => held + 1 + 2)`,
    ),
    law('left identity law', `${flatMap}(${of}('a'), first)`, "first('a')", step('first')),
    law('right identity law', `${flatMap}(service, ${of})`, 'service'),
    law(
      'associative law',
      `${flatMap}(${flatMap}(service, first), second)`,
      `${flatMap}(service, (held) => ${flatMap}(first(held), second))`,
      step('first'),
      step('second'),
    ),
  ];
  return { declarations, suites: [{ name: map, functions: [of, ask, flatMap], types: [name], tests }] };
}
