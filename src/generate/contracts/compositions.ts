// The lines of an `adt` fence that are no sums or products: services, conversions, functions and pipelines.
import { camelCase } from '../names.js';
import { refuse } from '../refusal.js';
import { type Adt, parseType } from './adt-parser.js';
import type { Contract } from './contract.js';
import { conversionOf, isContainer } from './conversion.js';
import { pipelineOf, type Step, stepDeclaration } from './pipeline.js';
import { readerOf } from './reader.js';

const NAME = String.raw`[\p{L}_][\p{L}\p{Nd}_]*`;
/** `Priced<T> = Reader<Config, T>`, or just `Priced = Reader<Config>`. */
const READER = new RegExp(
  String.raw`^(${NAME})(?:[<[(](${NAME})[>\])])? ?= ?Reader ?[<[(](.+?)(?:, ?(${NAME}))?[>\])]$`,
  'u',
);
const PIPELINE = new RegExp(String.raw`^(${NAME}) ?= ?(${NAME}(?: ?(?:>>|\|>|->|→|∘) ?${NAME})+)$`, 'u');
const ARROW = new RegExp(String.raw`^(?:(${NAME}) ?: ?)?([^=:]+?) ?(?:->|→|=>|⇒) ?(.+)$`, 'u');

export function splitCompositions(code: string): { types: string; lines: string[] } {
  const hasOwnReader = /^\s*(?:data |type )?Reader\b.*=/m.test(code);
  const tidy = (line: string): string => line.replace(/\s+/g, ' ').trim();
  const isComposition = (line: string): boolean =>
    PIPELINE.test(line) || ARROW.test(line) || (!hasOwnReader && READER.test(line));
  const all = code.split('\n');
  return {
    types: all.filter((line) => !isComposition(tidy(line))).join('\n'),
    lines: all.map(tidy).filter(isComposition),
  };
}

export function compositionsIn(lines: readonly string[], adts: readonly Adt[]): Contract[] {
  const made: Contract[] = [];
  const steps = new Map<string, Step>();
  for (const line of lines.filter((each) => !PIPELINE.test(each))) {
    const [, service, parameter, config = '', held] = READER.exec(line) ?? [];
    const [, name, from = '', to = ''] = ARROW.exec(line) ?? [];
    if (service !== undefined) {
      if (parameter !== held) refuse(`has "${line}"; write it as ${service}<T> = Reader<${config}, T>`);
      made.push(readerOf(service, parseType(config, adts)));
    } else if (isContainer(from, adts) && isContainer(to, adts)) {
      made.push(conversionOf(name && camelCase(name), from, to, adts));
    } else {
      if (name === undefined) refuse(`has "${line}", a function with no name; write "name: ${line}"`);
      if (steps.has(name)) refuse(`declares ${name} twice`);
      const step = { name, input: parseType(from, adts), output: parseType(to, adts) };
      steps.set(name, step);
      made.push({ declarations: [stepDeclaration(step)], suites: [] });
    }
  }
  for (const [, name = '', body = ''] of lines.map((each) => PIPELINE.exec(each)).filter((each) => each !== null)) {
    const isBackwards = body.includes('∘');
    if (isBackwards && /[>→]/.test(body)) refuse(`mixes ∘, which reads backwards, with an arrow in ${name}`);
    const named = body.match(new RegExp(NAME, 'gu')) ?? [];
    const used = named.map(
      (each) => steps.get(each) ?? refuse(`does not declare ${each}; write "${each}: Input -> Output"`),
    );
    made.push(pipelineOf(name, isBackwards ? used.reverse() : used, adts));
  }
  return made;
}
