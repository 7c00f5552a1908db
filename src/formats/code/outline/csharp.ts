// C#, with xUnit, NUnit and MSTest.
import { anyOf, sequence } from '../../../model/patterns.js';
import { byBraces } from './braces.js';
import { asClass, type Grammar, isAnnotated, NAME, named, naming, typedFunction } from './grammar.js';
import { neverCompiled, sometimesCompiled, withoutDirectives } from './preprocessor.js';

const CLASS = naming(/^(?:[a-z]+\s+){0,6}(?:class|interface|struct|enum|record(?! class| struct))\s+/, `(${NAME})`);
const PROPERTY = naming(`^[^=(]+\\s(${NAME})\\s*(?:$|=>)`);

/** An attribute opens a list, or follows another in it. */
const ATTRIBUTE = /(?:^\[|,)\s*(?:\w+\.)*/;
const TEST = sequence([ATTRIBUTE, /(?:\w*Fact|\w*Theory|Test|TestCase|TestCaseSource|\w*TestMethod)\b/]);
const HOOK = sequence([ATTRIBUTE, /(?:(?:OneTime)?SetUp|(?:Test|Class)Initialize)\b/]);
const SHOWN_AS = /(?:\b(?:DisplayName|TestName)\s*=|TestMethod\()\s*"((?:[^"\\]|\\.)*)"/g;

/** A row's own `Skip` leaves the other rows, and `SkipWhen` makes it a condition. */
const SKIP_ARGUMENT =
  /(?:\w*Fact|\w*Theory|TestFixture)\((?![^]*Skip(?:When|Unless))[^]*\b(?:Skip|Ignore)\s*=\s*(?!null)\S/;
const STOP = anyOf(/Assert\.(?:Ignore|Inconclusive|Skip)\(/, /Skip\.If\(\s*true\s*[,)]/, /throw new SkipException\b/);

const ONLY_STOPS = sequence([/^[^=]*\)\s*=>\s*/, STOP]);

export const csharp: Grammar = {
  split: byBraces({ annotation: /\[/y, innerAnnotation: /\[(?=\s*assembly:)/y }),
  declare(statement, place) {
    if (place.inBody) return undefined;
    const type = named(statement, CLASS, 'class');
    if (type) return asClass(type, statement, place);
    const declared = typedFunction(statement);
    if (!declared) return statement.blocks.length > 0 ? named(statement, PROPERTY, 'function') : undefined;
    if (!place.isTestCode) return declared;
    if (isAnnotated(statement, HOOK) || declared.name === place.owner?.name) return { ...declared, setsUp: true };
    if (!isAnnotated(statement, TEST)) return declared;
    const shown = [...statement.annotations.join('').matchAll(SHOWN_AS)].map(([, name = '']) => name);
    const names = [declared.name, declared.name.replaceAll('_', ' '), ...shown];
    return {
      ...declared,
      kind: 'test',
      titles: names.map((name) => [name]),
      ...(ONLY_STOPS.test(statement.head) && { inactive: 'skipped' }),
    };
  },
  annotations: { skipped: sequence([ATTRIBUTE, anyOf(/(?:Ignore|Explicit)\s*[(,\]]/, SKIP_ARGUMENT)]) },
  stops: { skipped: sequence(['^', STOP]) },
  namespace: /^namespace\s+([\w.]+)/,
  prepare: withoutDirectives,
  disabled: neverCompiled,
  optional: sometimesCompiled,
};
