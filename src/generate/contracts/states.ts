// A Mermaid state diagram as its states and a table of their transitions.
import { shorten } from '../../model/words.js';
import { constantCase, pascalCase } from '../names.js';
import { refuse } from '../refusal.js';
import type { Contract } from './contract.js';

const END = '[*]';
const STATE = String.raw`([\p{L}\d_]+|\[\*\])(?::::\w+)?`;
const TRANSITION = new RegExp(String.raw`^${STATE} *--> *${STATE} *(?::.*)?$`, 'u');
const NAMED = /^(?:state +(?:"[^"]*" +as +)?)?([\p{L}\d_]+) *(?::.*)?$/u;
const DRAWING = /^(?:stateDiagram(?:-v2)?$|%%|(?:direction|note|classDef|class|style|hide) |acc(?:Title|Descr) *:)/;
const NOTE = /^\s*note [^:\n]*$[^]*?^\s*end note\s*$/gm;
/** There is a test for each pair. */
const MOST_STATES = 50;

/** Each state, and `[*]`, with where it leads. */
function transitionsIn(code: string): Map<string, Set<string>> {
  const next = new Map<string, Set<string>>();
  const targetsOf = (state: string): Set<string> =>
    next.get(state) ?? next.set(state, new Set()).get(state) ?? new Set();
  const lines = code
    .replace(/^\s*---\n[^]*?\n\s*---\n/, '')
    .replace(NOTE, '')
    .split('\n');
  for (const line of lines.map((each) => each.trim()).filter((each) => each !== '' && !DRAWING.test(each))) {
    const [, from, to] = TRANSITION.exec(line) ?? NAMED.exec(line) ?? [];
    if (!from || from === '__proto__' || to === '__proto__')
      refuse(`has "${shorten(line)}"; nested states, forks and choices have no place in a table`);
    targetsOf(from);
    if (!to) continue;
    targetsOf(from).add(to);
    targetsOf(to);
  }
  return next;
}

const listOf = (states: Iterable<string>): string =>
  `[${[...states]
    .filter((state) => state !== END)
    .map((state) => `'${state}'`)
    .join(', ')}]`;

export function statesContract(code: string, title: string): Contract {
  const next = transitionsIn(code);
  const states = [...next.keys()].filter((state) => state !== END);
  if (states.length === 0 || states.length > MOST_STATES) refuse(`needs 1 to ${MOST_STATES} states`);
  const subject = title.replace(/ (?:states?|status|life ?cycle)(?: (?:machine|diagram))?$/i, '');
  const [type, prefix, name] = [
    `${pascalCase(subject)}State`,
    constantCase(subject),
    `canChange${pascalCase(subject)}`,
  ];
  const leads = (from: string, to: string): boolean => next.get(from)?.has(to) === true;
  const rows = states.map(
    (state) => `  ${/^\p{L}/u.test(state) ? state : `'${state}'`}: ${listOf(next.get(state) ?? [])},\n`,
  );
  const constant = (suffix: string, held: Iterable<string>): string =>
    `export const ${prefix}_${suffix}: readonly ${type}[] = ${listOf(held)};`;
  const declarations = [
    `export type ${type} = ${states.map((state) => `'${state}'`).join(' | ')};`,
    [
      constant('STATES', states),
      constant('INITIAL_STATES', next.get(END) ?? []),
      constant(
        'FINAL_STATES',
        states.filter((state) => leads(state, END)),
      ),
    ].join('\n'),
    `export const ${prefix}_TRANSITIONS: Readonly<Record<${type}, readonly ${type}[]>> = {\n${rows.join('')}};`,
    `export function ${name}(from: ${type}, to: ${type}): boolean {\n  return ${prefix}_TRANSITIONS[from].includes(to);\n}`,
  ];
  // `FR_7` in a title would be read as an ID.
  const shown = (state: string): string => (/\d/.test(state) ? `state ${states.indexOf(state) + 1}` : state);
  const tests = states.flatMap((from) =>
    states.map((to) => ({
      title: `${leads(from, to) ? 'allows' : 'refuses'} ${shown(from)} to ${shown(to)}`,
      assertions: [`expect(${name}('${from}', '${to}')).toBe(${leads(from, to)});`],
    })),
  );
  return { declarations, suites: [{ name, tests }] };
}
