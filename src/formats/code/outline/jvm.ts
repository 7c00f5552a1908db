// Java, Kotlin, Scala and Groovy, with JUnit, TestNG, Spock and Kotest.
import type { Title } from '../../../model/code-outline.js';
import { anyOf, sequence } from '../../../model/patterns.js';
import { type BraceStyle, byBraces } from './braces.js';
import {
  annotatedWith,
  asClass,
  type Declared,
  type Grammar,
  interpolated,
  isAnnotated,
  NAME,
  named,
  naming,
  type Place,
  STRING,
  typedFunction,
} from './grammar.js';
import type { Statement } from './layout.js';

const ANNOTATION = /@(?!interface\b)(?:\w+:)?[\w.]+(?: ?\()?/y;
const MODIFIERS = /^(?:[a-z-]+\s+){0,8}/;
const CLASS = naming(MODIFIERS, /(?:class|@?interface|enum(?! class)|record|object|trait)\s+/, `(${NAME}|${STRING})`);
const RECEIVER = /(?:<[^(]{0,80}?>\s+)?(?:[\w.<>?*, ]{1,80}\.)?/;
const KEYWORD_FUNCTION = naming(MODIFIERS, /(?:fun|def|void)\s+/, RECEIVER, `(${NAME}|${STRING})`, /\s*(?:[(:[{]|$)/);

const QUALIFIED = /^@(?:\w+\.)*/;
const TEST = sequence([QUALIFIED, /(?:\w*Test|TestFactory|TestTemplate|Property|Example|Theory)\b/]);
const HOOK = sequence([QUALIFIED, /Before(?:Each|All|Class|Method|Test)?\b/]);
const DISPLAY_NAME = /DisplayName\(\s*"((?:[^"\\]|\\.)*)"/;
const ROW_NAME = /\bname\s*=\s*"((?:[^"\\]|\\.)*)"/;

/** Gradle names each row of a test by a pattern alone, as in `[1] 900`. */
function rowTitles(statement: Statement, shown: string): Title[] {
  const given = annotatedWith(statement, ROW_NAME);
  const usual = isAnnotated(statement, /RepeatedTest/) ? 'repetition {0} of {1}' : '[{index}] {0}';
  const patterns = isAnnotated(statement, /(?:Parameterized|Repeated)Test/) ? [given[0] ?? usual] : [];
  return patterns.map((pattern) => pattern.replace('{displayName}', () => shown).split(/\{[^}]*\}/));
}

function method(statement: Statement, declared: Declared, place: Place): Declared {
  if (!place.isTestCode) return declared;
  const { name } = declared;
  if (isAnnotated(statement, HOOK) || /^(?:setUp|setup|setupSpec)$/.test(name)) return { ...declared, setsUp: true };
  if (!isAnnotated(statement, TEST) && !/^test[A-Z_]| /.test(name)) return declared;
  const shown = annotatedWith(statement, DISPLAY_NAME);
  // JUnit can turn underscores into spaces, and Spock fills in `#degrees`.
  const names = [name, name.replaceAll('_', ' '), ...shown].map((each) => [each]);
  return {
    ...declared,
    kind: 'test',
    titles: [...names, name.split(/#[\w.]+/), ...rowTitles(statement, shown[0] ?? name)],
  };
}

const BLOCK_WORD = /x?(?:test|it|should|expect|scenario|describe|context|feature)/;
/** `test("heats") { … }` and `"heats" { … }` */
const BLOCK = naming(
  '^',
  anyOf(`${BLOCK_WORD.source}\\s*\\(\\s*(${STRING})`, `(${STRING})(?:\\s+(?:in|ignore))?\\s*$`),
);

function titledBlock(statement: Statement): Declared | undefined {
  const kind = /^x?(?:describe|context|feature)/.test(statement.head) ? 'suite' : 'test';
  const declared = statement.blocks.length > 0 ? named(statement, BLOCK, kind) : undefined;
  if (!declared) return undefined;
  const isOff = /^x|" +ignore\b|\benabled\s*=\s*false/.test(statement.head) || declared.name.startsWith('!');
  return { ...declared, titles: [interpolated(declared.name)], ...(isOff && { inactive: 'skipped' }) };
}

const ASSUMES = /assumeTrue\(\s*(?:"[^"]*",\s*)?false\s*[,)]|assumeFalse\(\s*true\s*[,)]/;
const ABORTS = /Assumptions\.(?:<\w+>)?abort\b|abort\(|throw (?:new )?(?:Skip|TestAborted)Exception/;

function grammarOf(style: BraceStyle, hasKeyword: boolean): Grammar {
  return {
    split: byBraces({ ...style, annotation: ANNOTATION, innerAnnotation: /@file:[\w.]+\(?/y }),
    declare(statement, place) {
      const block = place.isTestCode && style.endsWithLine && !place.inBody ? titledBlock(statement) : undefined;
      if (block || place.inBody) return block;
      const type = named(statement, CLASS, 'class');
      if (type) return asClass(type, statement, place, annotatedWith(statement, DISPLAY_NAME));
      const declared =
        named(statement, KEYWORD_FUNCTION, 'function') ?? (hasKeyword ? undefined : typedFunction(statement));
      return declared && method(statement, declared, place);
    },
    annotations: {
      skipped: sequence([QUALIFIED, anyOf(/(?:Disabled|Ignored?)\b/, /Test\([^]*\benabled\s*=\s*false/)]),
      fails: sequence([QUALIFIED, /(?:PendingFeature|ExpectedToFail|NotYetImplemented)\b/]),
    },
    stops: { skipped: sequence(['^', anyOf(/@file:Ignore\b/, `(?:\\w+\\.)*${anyOf(ASSUMES, ABORTS)}`)]) },
    namespace: /^package\s+(?!object\b)([\w.]+)/,
  };
}

export const java = grammarOf({}, false);
export const groovy = grammarOf({ endsWithLine: () => true }, false);
/** Also Scala. */
export const kotlin = grammarOf({ endsWithLine: () => true }, true);
