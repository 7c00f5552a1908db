// Elixir with ExUnit, Lua with busted, and shell with Bats.
import { type Grammar, interpolated, named, naming, STRING } from './grammar.js';
import { byIndentation } from './indentation.js';

const MODULE = naming(/^defmodule\s+([\w.]+)/);
const DEF = naming(/^def(?:p|macrop?)?\s+(\w+[?!]?)/);
const EXUNIT = naming(`^(?:describe|test)[ (]+(${STRING})`);
const SKIP_TAG = String.raw`tag\s+(?::skip\b|skip:\s*(?:true|"))`;

export const elixir: Grammar = {
  split: byIndentation({ annotation: /@(?:tag|spec|impl)\b/y, closer: /(?:end|else|rescue|after|do)\b|[)\]}]/y }),
  declare(statement, { inBody, isTestCode }) {
    if (inBody) return undefined;
    const module = named(statement, MODULE, 'class');
    if (module) return { ...module, titles: [[`Elixir.${module.name}`], [module.name]] };
    const test = isTestCode
      ? named(statement, EXUNIT, statement.head.startsWith('test') ? 'test' : 'suite')
      : undefined;
    if (!test) return named(statement, DEF, 'function');
    return { ...test, titles: [interpolated(test.name), interpolated(`test ${test.name}`)] };
  },
  annotations: { skipped: new RegExp(`^@${SKIP_TAG}`) },
  stops: { skipped: new RegExp(`^@(?:module|describe)${SKIP_TAG}`) },
};

const LUA_FUNCTION = naming(/^(?:local\s+)?function\s+([\w.:]+)/);
const BUSTED = naming(`^(?:describe|context|it|test|pending)\\(\\s*(${STRING})\\s*,`);

export const lua: Grammar = {
  split: byIndentation({ closer: /(?:end|else|elseif|until)\b|[)\]}]/y }),
  declare(statement, { inBody, isTestCode }) {
    if (inBody) return undefined;
    const test = isTestCode
      ? named(statement, BUSTED, /^(?:describe|context)/.test(statement.head) ? 'suite' : 'test')
      : undefined;
    if (!test) return named(statement, LUA_FUNCTION, 'function');
    return statement.head.startsWith('pending') ? { ...test, inactive: 'skipped' } : test;
  },
};

const SHELL_FUNCTION = naming(/^function\s+([\w:.-]+)|^([\w:.-]+)\s*\(\)/);
const BATS = naming(`^@test\\s+(${STRING})`);

export const shell: Grammar = {
  // Braces do not show where an `if` ends.
  split: byIndentation({ closer: /(?:fi|else|elif|done|esac|then|do)\b|[{})]/y }),
  declare(statement, { inBody }) {
    if (inBody) return undefined;
    const declared = named(statement, SHELL_FUNCTION, 'function');
    return declared?.name === 'setup' ? { ...declared, setsUp: true } : (declared ?? named(statement, BATS, 'test'));
  },
  stops: { skipped: /^skip(?:\s+["'].*["'])?\s*$/ },
};
