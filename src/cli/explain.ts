import { RULES } from '../../rules/index.js';
import { UNCHECKED_CODES } from '../../rules/unchecked-codes.js';
import { ruleNames, unknownRule } from '../engine/rule-settings.js';
import { TraceLintError } from '../model/errors.js';
import { newCommand, parse } from './arguments.js';
import type { ExitCode, Io } from './io.js';
import { docOfRule } from './rule-docs.js';

export function run(args: string[], io: Io): ExitCode {
  const command = newCommand('explain', io, 'explain unknown-id', 'explain XDOC-002').argument(
    '[rule-or-code]',
    'without one, the rules are listed',
  );
  const [name] = parse(command, args).operands;
  if (name === undefined) {
    io.out(RULES.map((rule) => `${rule.name.padEnd(30)}${rule.level.padEnd(7)}${rule.description}\n`).join(''));
    return 0;
  }
  const unchecked = UNCHECKED_CODES.find(({ codes }) => codes.includes(name.toUpperCase()));
  if (unchecked) {
    io.out(`# ${name.toUpperCase()}\n\n${unchecked.about}. No rule checks this. ${unchecked.reason}.\n`);
    return 0;
  }
  const rules = ruleNames(RULES).get(name.toLowerCase().replace(/^trace-lint\//, ''));
  if (!rules) throw new TraceLintError(unknownRule(name, RULES));
  io.out(rules.map((rule) => docOfRule(rule.name)).join('\n'));
  return 0;
}
