// Ruby, with RSpec and Minitest.
import { ANY_TITLE } from '../../../model/code-outline.js';
import { anyOf, sequence } from '../../../model/patterns.js';
import { asClass, type Declared, type Grammar, interpolated, named, naming, STRING } from './grammar.js';
import { byIndentation } from './indentation.js';
import type { Statement } from './layout.js';

const CLASS = naming(/^(?:class|module)\s+([A-Z][\w:]*)/);
const METHOD = naming(/^(?:private\s+)?def\s+(?:self\.)?(\w+[?!=]?)/);
const GROUP_WORD = /^(?:RSpec\.)?[xf]?(?:describe|context|feature|shared_examples(?:_for)?)/;
const GROUP = naming(GROUP_WORD, `[ (]+(${STRING}|[A-Z][\\w:]*)`);
const EXAMPLE = naming(/^(?:[xf]?(?:it|specify|example|scenario)|test|should)[ (]+/, `(${STRING})`);
/** `it { is_expected.to be_hot }` gets its title as it runs. */
const UNTITLED = naming(/^(x?(?:it|specify))\s*(?:\{|do\b)/);
const HOOK = naming(/^(before|setup)\b/);
const OFF = /^(?:RSpec\.)?x|,\s*(?::skip\b|skip:\s*(?:true|"))/;
const PENDING = /,\s*(?::pending\b|pending:\s*(?:true|"))/;

function titled(statement: Statement): Declared | undefined {
  const { head, blocks } = statement;
  const untitled = named(statement, UNTITLED, 'test');
  const declared = untitled ?? named(statement, GROUP, 'suite') ?? named(statement, EXAMPLE, 'test');
  if (!declared) return undefined;
  const hasNoBody = blocks.length === 0 && !/\bdo\b|\{/.test(head);
  const inactive = OFF.test(head) || hasNoBody ? 'skipped' : PENDING.test(head) ? 'fails' : undefined;
  // Rails makes a method of `test "heats up"`.
  const asMethod = head.startsWith('test') ? [[`test_${declared.name.replace(/\s+/g, '_')}`]] : [];
  const titles = untitled ? [ANY_TITLE] : [interpolated(declared.name), ...asMethod];
  // Shared examples run below whichever group takes them in, as the tests in a function do.
  const kind = head.includes('shared_examples') ? 'function' : declared.kind;
  return { ...declared, kind, titles, ...(inactive && { inactive }) };
}

const UNCONDITIONAL = /(?:\s*\(?\s*(?:"[^"]*"|'[^']*')?\s*\)?)\s*$/;

export const ruby: Grammar = {
  split: byIndentation({ closer: /(?:end|else|elsif|when|rescue|ensure)\b|[)\]}]/y }),
  declare(statement, place) {
    if (place.inBody) return place.owner?.kind === 'test' ? undefined : titled(statement);
    const type = named(statement, CLASS, 'class');
    if (type) return asClass(type, statement, place);
    const method = named(statement, METHOD, 'function');
    if (!place.isTestCode) return method;
    const hook = method?.name === 'setup' ? method : named(statement, HOOK, 'function');
    if (hook)
      return { ...hook, setsUp: true, ...(/\{\s*skip\b[ (")]*\}/.test(statement.head) && { inactive: 'skipped' }) };
    return method?.name.startsWith('test_') ? { ...method, kind: 'test' } : (method ?? titled(statement));
  },
  stops: {
    skipped: sequence(['^', anyOf('skip', 'omit'), UNCONDITIONAL]),
    fails: sequence([/^pending/, UNCONDITIONAL]),
  },
};
