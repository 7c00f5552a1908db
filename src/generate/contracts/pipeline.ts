// Declared functions, and a pipeline of them whose types must meet.
import { unique } from '../../model/collections.js';
import { parameterNames, pascalCase } from '../names.js';
import type { TestCase } from '../piece.js';
import { refuse } from '../refusal.js';
import { type Adt, type AdtType, typeCode } from './adt-parser.js';
import type { Contract } from './contract.js';

export interface Step {
  name: string;
  input: AdtType;
  output: AdtType;
}

const typeNameOf = ({ name }: Step): string => `${pascalCase(name)}Step`;

export const stepDeclaration = (step: Step): string =>
  `export type ${typeNameOf(step)} = (input: ${typeCode(step.input)}) => ${typeCode(step.output)};`;

const isAsync = ({ output }: Step): boolean => output.name === 'Promise';
const resultOf = (step: Step): AdtType => (isAsync(step) ? (step.output.args[0] ?? step.output) : step.output);

/** Two names for one type meet, and two records that only look alike do not. */
function withoutAliases(type: AdtType, adts: readonly Adt[]): AdtType {
  const adt = adts.find(({ name, parameters }) => name === type.name && parameters.length === 0);
  const others = adts.filter((each) => each !== adt);
  if (adt?.alias) return withoutAliases(adt.alias, others);
  return { name: type.name, args: type.args.map((each) => withoutAliases(each, adts)) };
}

/** Each step is stood in for by a function that adds its name to a text. */
function testsOf(compose: string, steps: readonly Step[], isAwaited: boolean): TestCase[] {
  const distinct = unique(steps);
  const order = steps.map(({ name }) => ` ${name}`).join('');
  const run = (title: string, added: (step: Step, index: number) => string, result: string): TestCase => {
    const functions = distinct.map(
      (step, index) => `((text: string) => text${added(step, index) && ` + '${added(step, index)}'`}) as never`,
    );
    const call = `expect(${compose}(${functions.join(', ')})('input' as never))`;
    return { title, assertions: [`${isAwaited ? `return ${call}.resolves` : call}.toBe('input${result}');`] };
  };
  const groupings =
    distinct.length === steps.length
      ? [run('keeps the associative law', (_, index) => (index === 0 ? order : ''), order)]
      : [];
  return [
    run('runs its steps in order', ({ name }) => ` ${name}`, order),
    run('keeps the identity law', () => '', ''),
    ...groupings,
  ];
}

export function pipelineOf(name: string, steps: readonly Step[], adts: readonly Adt[]): Contract {
  const [first, last] = [steps[0], steps.at(-1)] as [Step, Step];
  steps.slice(1).forEach((next, index) => {
    const step = steps[index] as Step;
    const [given, taken] = [resultOf(step), next.input];
    if (typeCode(withoutAliases(given, adts)) !== typeCode(withoutAliases(taken, adts)))
      refuse(
        `has types that do not meet in ${name}: ${step.name} gives ${typeCode(given)}, and ${next.name} takes ${typeCode(taken)}`,
      );
  });
  const distinct = unique(steps);
  const [, ...names] = parameterNames(['input', ...distinct.map((step) => step.name)]);
  const calls = steps.reduce(
    (code, step) => `${isAsync(step) ? 'await ' : ''}${names[distinct.indexOf(step)]}(${code})`,
    'input',
  );
  const isAwaited = steps.some(isAsync);
  const result = isAwaited ? `Promise<${typeCode(resultOf(last))}>` : typeCode(last.output);
  const compose = `compose${pascalCase(name)}`;
  const parameters = distinct.map((step, index) => `${names[index]}: ${typeNameOf(step)}`).join(', ');
  const declaration = `export function ${compose}(${parameters}): (input: ${typeCode(first.input)}) => ${result} {\n  return ${isAwaited ? 'async ' : ''}(input) => ${calls};\n}`;
  return { declarations: [declaration], suites: [{ name: compose, tests: testsOf(compose, steps, isAwaited) }] };
}
