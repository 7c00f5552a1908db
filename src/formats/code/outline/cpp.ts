// C and C++, with GoogleTest, Catch2, doctest, Boost.Test and Unity.
import type { Title } from '../../../model/code-outline.js';
import { anyOf, sequence } from '../../../model/patterns.js';
import { byBraces } from './braces.js';
import {
  type Declared,
  type Grammar,
  NAME,
  named,
  naming,
  type Place,
  STRING,
  switchOf,
  typedFunction,
} from './grammar.js';
import type { Statement } from './layout.js';
import { neverCompiled, sometimesCompiled, withoutDirectives } from './preprocessor.js';

const TEMPLATE = /^(?:template\s*<[^]*?>\s*)?(?:typedef\s+)?/;
const CLASS = naming(
  TEMPLATE,
  /(?:class|struct|union|enum(?: class)?)\s+(?:[A-Z_]+\s+)?/,
  `(${NAME})`,
  /\s*(?:final\s*)?(?::|$)/,
);
const ACCESS = /(?:public|protected|private|signals)(?: \w+)?\s*:(?!:)/y;
/** `Q_OBJECT` and `BOOST_AUTO_TEST_SUITE(kiln)` take no semicolon. */
const LONE_MACRO = /^[A-Z][A-Z\d]*_[A-Z\d_]+(?:\(.*\))?$/;

const GOOGLE_MACRO = /^(?:TYPED_|GTEST_)?TEST(?:_[FP])?\s*\(\s*(\w+)/;
const GOOGLE_TEST = naming(/^\w+\s*\(\s*\w+\s*,\s*/, `(${NAME})`);
const CATCH_MACRO = /^(?:CATCH_|DOCTEST_|TEMPLATE_)?(?:TEST_CASE|SCENARIO)(?:_METHOD|_FIXTURE)?/;
const CATCH_TEST = naming(CATCH_MACRO, `\\s*\\([^"]*(${STRING})`);
const SECTION = naming(`^(?:SECTION|SUBCASE)\\s*\\(\\s*(${STRING})`);
const BOOST_TEST = naming(`^BOOST_\\w+_TEST_CASE\\s*\\(\\s*(${NAME})`);
/** Catch2's tags, and doctest's and Boost's decorators. */
const DECORATED = {
  skipped: /\[(?:\.[^\]]*|!hide)\]|::(?:skip\((?:true)?\)|disabled\(\))/,
  fails: /\[!(?:should|may)fail\]|::(?:should|may)_fail\((?:true)?\)/,
};

function googleTest(statement: Statement): Declared | undefined {
  const suite = GOOGLE_MACRO.exec(statement.head)?.[1];
  const declared = suite === undefined ? undefined : named(statement, GOOGLE_TEST, 'test');
  if (!declared || suite === undefined) return undefined;
  const { name } = declared;
  const isOff = [suite, name].some((each) => each.startsWith('DISABLED_'));
  // `Sizes/Kiln.Heats/0` for values, and `Kiln/0.Heats` for types.
  const titles: Title[] = [[`${suite}.${name}`]];
  if (/^\w+_P\b/.test(statement.head)) titles.push(['', `/${suite}.${name}`], ['', `/${suite}/`, `.${name}`]);
  if (statement.head.startsWith('TYPED')) titles.push([`${suite}/`, `.${name}`]);
  return { ...declared, name: `${suite}.${name}`, titles, uses: [suite], ...(isOff && { inactive: 'skipped' }) };
}

function titledTest(statement: Statement): Declared | undefined {
  const declared = named(statement, CATCH_TEST, 'test') ?? named(statement, BOOST_TEST, 'test');
  if (!declared) return undefined;
  const inactive = switchOf(DECORATED, statement.written.slice(declared.label.end - statement.at));
  const titles = [[statement.head.includes('SCENARIO') ? `Scenario: ${declared.name}` : declared.name]];
  return { ...declared, titles, ...(inactive && { inactive }) };
}

function functionIn(statement: Statement, { owner, isTestCode }: Place): Declared | undefined {
  const declared = typedFunction(statement);
  if (!declared || !isTestCode) return declared;
  const [name = '', holder = owner?.name] = declared.name.split('::').reverse();
  if (/^set_?up(?:TestSuite|TestCase)?$/i.test(name)) return { ...declared, setsUp: holder ?? true };
  return /^test/i.test(name) && statement.blocks.length > 0 ? { ...declared, kind: 'test' } : declared;
}

export const cpp: Grammar = {
  split: byBraces({ annotation: /\[(?=\[)/y, innerAnnotation: ACCESS, endsWithLine: (line) => LONE_MACRO.test(line) }),
  declare(statement, place) {
    if (place.inBody) return named(statement, SECTION, 'test');
    const test = place.isTestCode ? (googleTest(statement) ?? titledTest(statement)) : undefined;
    const type = statement.blocks.length > 0 ? named(statement, CLASS, 'class') : undefined;
    return test ?? type ?? functionIn(statement, place);
  },
  stops: { skipped: sequence(['^', anyOf('GTEST_SKIP', 'Q?SKIP', 'TEST_IGNORE(?:_MESSAGE)?'), /\s*\(/]) },
  prepare: withoutDirectives,
  disabled: neverCompiled,
  optional: sometimesCompiled,
};
