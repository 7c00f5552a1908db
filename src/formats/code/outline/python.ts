// Python, with pytest and unittest.
import { anyOf, isOneOf, sequence } from '../../../model/patterns.js';
import { asClass, type Declared, type Grammar, isAnnotated, NAME, named, naming, type Place } from './grammar.js';
import { byIndentation } from './indentation.js';
import type { Layout, Statement } from './layout.js';

const CLASS = naming(`^class +(${NAME})`);
const FUNCTION = naming(`^(?:async +)?def +(${NAME})`);
/** `test_heats = make_test()` */
const ASSIGNED_TEST = naming(/^(test_\w+) *= *(?:lambda|[\w.]+\s*(?:\(|$))/);
const IMPORT = /^from +(?:[\w.]{0,200}\.)?(\w+) +import +(\([^)]{0,2000}\)|.*)/gm;
const HOOK = isOneOf('(?:async)?set_?up(?:_?(?:class|module|method|function))?');
const FIXTURE = /^@(?:\w+\.)?fixture\b/;

const ALWAYS = /\(\s*(?:condition\s*=\s*)?(?:True|1)\s*[,)]/.source;
const NEVER = /\(\s*(?:False|0)\s*[,)]/.source;
/** No brackets, or only named arguments that are no condition. */
const NO_CONDITION = /(?!\s*\()|\s*\(\s*(?:\)|(?![^]*\bcondition\s*=)\w+\s*=(?!=))/.source;
const SKIP_MARK = anyOf(/skip\b/, `skip[iI]f${ALWAYS}`, `skipUnless${NEVER}`);
const FAIL_MARK = anyOf(/expectedFailure\b/, String.raw`xfail\b${anyOf(NO_CONDITION, ALWAYS)}`);

const DECORATOR = /^@(?:\w+\.)*/;
const PYTESTMARK = /^pytestmark\b[^=]*=(?![^]*[\])]\s+if\s|[^]*\.\w+ if\s)[^]*?\bmark\./;
/** A bare `skip` is pytest's if it is given a reason, or nothing. */
const SKIP_CALL = /^(?:return )?(?:pytest\.skip\(|self\.skipTest\(|skip\(\s*(?:\)|f?["']|reason))/;
const SKIP_RAISE = /^raise (?:\w+\.)*(?:SkipTest|skip\.Exception)\b/;

/** Directly below `if …:` or `except …:`, a skip is not always come to. */
const NOT_IN_BRANCH = /(?<!\n[ \t]*(?:if|elif|else|except)\b.{0,200}:\n[ \t]*(?:\w+\.)?skip)/.source;
const AFTER_SKIP = anyOf(
  String.raw`${NOT_IN_BRANCH}(?:Test)?\(`,
  /(?<=[@.]skip)(?![\w(])|\.| as /,
  String.raw`[iI]f${ALWAYS}|Unless${NEVER}|(?:[iI]f|Unless)\b(?!\()`,
);
const SIGN_OF_SKIP = sequence([anyOf(String.raw`\bskip${AFTER_SKIP}`, /SkipTest|xfail\b|expectedFailure|__test__/)]);

function functionIn(statement: Statement, { isTestCode, owner }: Place): Declared | undefined {
  const declared = named(statement, FUNCTION, 'function');
  if (!declared) return isTestCode && owner ? named(statement, ASSIGNED_TEST, 'function') : undefined;
  if (!isTestCode) return declared;
  if (isAnnotated(statement, FIXTURE))
    return { ...declared, setsUp: isAnnotated(statement, /\bautouse\s*=\s*True/) || declared.name };
  if (HOOK.test(declared.name)) return { ...declared, setsUp: true };
  const uses = statement.head.match(/(?<=[(,]\s{0,80})\w+(?=\s*[:,)])/g) ?? [];
  return declared.name.startsWith('test') ? { ...declared, kind: 'test', uses } : declared;
}

/** `later = pytest.mark.skip(reason="…")` and `import pytest as pt` */
function unalias({ written }: Layout): (text: string) => string {
  const aliases = new Map<string, string>();
  for (const [, name = '', mark = ''] of written.matchAll(
    /^(\w+) *= *((?:pytest|mark|unittest)\.[^]{0,200}?)\n(?![\s)])/gm,
  ))
    if (name !== 'pytestmark') aliases.set(name, mark.replace(/\n$/, ''));
  for (const [, original = '', name = ''] of written.matchAll(/\b(pytest|mark|skip|xfail) as (\w+)/g))
    aliases.set(name, original);
  if (aliases.size === 0) return (text) => text;
  return (text) => text.replace(/(?<![\w.])\w+(?! *=)/g, (name) => aliases.get(name) ?? name);
}

export const python: Grammar = {
  split: byIndentation({ annotation: /@/y, hasLogicalLines: true }),
  declare(statement, place) {
    if (place.inBody) return undefined;
    const declared = named(statement, CLASS, 'class');
    return declared ? asClass(declared, statement, place) : functionIn(statement, place);
  },
  annotations: { skipped: sequence([DECORATOR, SKIP_MARK]), fails: sequence([DECORATOR, FAIL_MARK]) },
  stops: {
    skipped: sequence([anyOf(SKIP_CALL, SKIP_RAISE, PYTESTMARK.source + SKIP_MARK)]),
    fails: sequence([anyOf(/^(?:return )?(?:pytest\.)?xfail\(/, PYTESTMARK.source + FAIL_MARK)]),
  },
  file: { skipped: /^__test__ *= *False\b/m },
  imports: ({ code }) =>
    Array.from(code.matchAll(IMPORT), ([, module = '', names = '']) => ({
      module,
      names: names.match(/\w+|\*/g) ?? [],
    })),
  signOfSkip: SIGN_OF_SKIP,
  inheritsSkips: true,
  unalias,
};
