// The steps of a function as lines of code.
import { didYouMean } from '../../support/spelling.js';
import { literal } from '../literals.js';
import type { Entry } from './map-file.js';

/** Code, with the place in the map that it comes from. */
export interface Line {
  code: string;
  at: number;
  /** It is a call, which is awaited in an async function until the compiler says that it need not be. */
  isCall?: true;
}

interface Block {
  lines: Line[];
  /** Every way through it returns. */
  returns: boolean;
}

export const line = (code: string, { at }: Entry): Line => ({ code, at });

export const indented = (lines: readonly Line[]): Line[] =>
  lines.map((each) => ({ ...each, code: each.code && `  ${each.code}` }));

const argumentsOf = (args: Entry | undefined): string =>
  (args?.list() ?? [])
    .map((each) => (each.has('value') ? each.fields(['value'], ['name']).value : each).code('expression'))
    .join(', ');

function call(step: Entry, isAsync: boolean): Block {
  const { target, args, returns } = step.fields(['action', 'target'], ['args', 'returns']);
  const { bind, type } = returns?.fields([], ['bind', 'type']) ?? {};
  const binding = bind ? `const ${bind.name()}${type ? `: ${type.code('type')}` : ''} = ` : '';
  const code = `${binding}${isAsync ? 'await ' : ''}${target.code('expression')}(${argumentsOf(args)});`;
  return { lines: [{ ...line(code, step), isCall: true }], returns: false };
}

/** Named arguments make an object, and a list of them goes to a constructor. */
function construct(step: Entry): Block {
  const { type, args, bind } = step.fields(['action', 'type', 'bind'], ['args']);
  if (!args || args.isList)
    return {
      lines: [line(`const ${bind.name()} = new ${type.code('type')}(${argumentsOf(args)});`, step)],
      returns: false,
    };
  const properties = args.pairs().map(([name, value]) => {
    const [key, code] = [name.text(), value.code('expression')];
    const spelled = /^[a-z_$][\w$]*$/i.test(key) ? key : literal(key);
    return line(spelled === code ? `${key},` : `${spelled}: ${code},`, name);
  });
  const head = line(`const ${bind.name()}: ${type.code('type')} = {`, step);
  return { lines: [head, ...indented(properties), line('};', step)], returns: false };
}

function condition(step: Entry, isAsync: boolean): Block {
  const { test, if_true, if_false } = step.fields(['action', 'test', 'if_true'], ['if_false']);
  const [yes, no] = [blockOf(if_true, isAsync), if_false && blockOf(if_false, isAsync)];
  const otherwise = no ? [line('} else {', step), ...indented(no.lines)] : [];
  return {
    lines: [line(`if (${test.code('expression')}) {`, test), ...indented(yes.lines), ...otherwise, line('}', step)],
    returns: yes.returns && no?.returns === true,
  };
}

function match(step: Entry, isAsync: boolean): Block {
  const { on, cases } = step.fields(['action', 'on', 'cases']);
  const seen = new Set<string>();
  const branches = cases.list().map((each): Block => {
    const { pattern, body } = each.fields(['pattern', 'body']);
    const labels = pattern.list().map((value) => {
      const label = /^(?:_|default)$/.test(value.text()) ? 'default' : `case ${value.code('value')}`;
      if (seen.has(label) || seen.has('default')) value.refuse('An earlier case takes all that this one would.');
      seen.add(label);
      return line(`${label}:`, value);
    });
    const last = labels.pop() ?? pattern.refuse('"pattern" needs a value.');
    const { lines, returns } = blockOf(body, isAsync);
    const inner = indented(returns ? lines : [...lines, line('break;', each)]);
    return { lines: [...labels, { ...last, code: `${last.code} {` }, ...inner, line('}', each)], returns };
  });
  const head = line(`switch (${on.code('expression')}) {`, step);
  return {
    lines: [head, ...indented(branches.flatMap(({ lines }) => lines)), line('}', step)],
    returns: branches.length > 0 && branches.every(({ returns }) => returns),
  };
}

function returning(step: Entry): Block {
  const { value } = step.fields(['action'], ['value']);
  return { lines: [line(value ? `return ${value.code('expression')};` : 'return;', step)], returns: true };
}

const ACTIONS = new Map(Object.entries({ call, condition, construct, match, return: returning }));

function stepOf(step: Entry, isAsync: boolean): Block {
  const action = step.pairs().find(([name]) => name.text() === 'action')?.[1] ?? step.refuse('A step lacks "action".');
  const hint = didYouMean(action.text(), ACTIONS.keys()) || ` There are: ${[...ACTIONS.keys()].join(', ')}.`;
  const make = ACTIONS.get(action.text()) ?? action.refuse(`"${action.text()}" is no action.${hint}`);
  return make(step, isAsync);
}

/** A body is one step, a list of steps, or that list under `steps`. */
export function blockOf(body: Entry, isAsync: boolean): Block {
  const block: Block = { lines: [], returns: false };
  for (const step of (body.has('steps') ? body.fields(['steps']).steps : body).list()) {
    if (block.returns) step.refuse('This step is never reached, since the one before it returns.');
    const { lines, returns } = stepOf(step, isAsync);
    block.lines.push(...lines);
    block.returns = returns;
  }
  return block;
}
