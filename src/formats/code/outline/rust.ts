// Rust, whose tests may stand in the file that they test.
import { anyOf, sequence } from '../../../model/patterns.js';
import { byBraces } from './braces.js';
import { type Declared, type Grammar, isAnnotated, NAME, named, type Naming, naming } from './grammar.js';
import type { Statement } from './layout.js';

const MODIFIERS = /^(?:(?:pub(?:\s*\([^)]*\))?|async|unsafe|const|default|extern|" *")\s+){0,5}/;
const item = (keywords: string): Naming => naming(MODIFIERS, `(?:${keywords})\\s+(?:r#)?(${NAME})`);

const FORMS: [Naming, Declared['kind']][] = [
  [item('fn'), 'function'],
  [item('mod'), 'module'],
  [item('trait'), 'class'],
  [item('struct|enum|union|type'), 'type'],
  [item('const|static(?: mut)?'), 'constant'],
  [naming(`^macro_rules!\\s*(${NAME})`), 'function'],
];
const IMPL = naming(/^(?:unsafe\s+)?impl\s+(?:[^]*\sfor\s+)?&?(?:dyn\s+)?(?:\w+::)*/, `(${NAME})`);

/** `#[test]`, `#[tokio::test]`, `#[rstest]`, `#[test_case(…)]` */
const TEST = /^#\[\s*(?:\w+::)*(?:\w*test|test_case|test_matrix|quickcheck)\b/;
/** `#[cfg(test)]` and `#[cfg(all(unix, test))]`; not `any` or `not`, since those are built without tests too. */
const ONLY_FOR_TESTS = /^#\[\s*cfg\(\s*(?:test|all\((?:[^()]|\([^()]*\))*?\btest\b)/;
const NEVER_BUILT = /cfg\(\s*(?:any\(\s*\)|false|FALSE)\s*\)/;

const SKIPS = sequence([/^#\[\s*/, anyOf(/ignore\b/, NEVER_BUILT)]);

/** Whether a file may hold test code. */
export const SIGN_OF_RUST_TESTS = /#!?\[[^\]\n]{0,200}(?:test|quickcheck)/;

function implIn(statement: Statement): Declared | undefined {
  if (!/^(?:unsafe\s+)?impl\b/.test(statement.head)) return undefined;
  let { head } = statement;
  for (let depth = 0; depth < 4; depth++)
    head = head.replace(/<(?:[^<>]|->)*?(?<!-)>/g, (list) => ' '.repeat(list.length));
  return named({ ...statement, head }, IMPL, 'class');
}

export const rust: Grammar = {
  split: byBraces({ annotation: /#\[/y, innerAnnotation: /#!\[/y }),
  declare(statement, { inBody, isTestCode }) {
    if (inBody) return undefined;
    const declared = implIn(statement) ?? FORMS.map(([form, kind]) => named(statement, form, kind)).find(Boolean);
    if (!declared) return undefined;
    const isTest = declared.kind === 'function' && isAnnotated(statement, TEST);
    const opensTestCode = !isTestCode && (isTest || isAnnotated(statement, ONLY_FOR_TESTS));
    // With rstest, what stands before a case is about that case alone.
    const own = statement.annotations.slice(statement.annotations.findLastIndex((each) => /^#\[case\b/.test(each)) + 1);
    const isOff = (isTestCode || opensTestCode) && own.some((each) => SKIPS.test(each));
    return {
      ...declared,
      ...(isOff && { inactive: 'skipped' }),
      ...(isTest && { kind: 'test' }),
      ...(opensTestCode && { isTestCode: true }),
    };
  },
  stops: { skipped: sequence([/^#!\[\s*/, NEVER_BUILT]) },
};
