// Swift, with XCTest and Swift Testing.
import { byBraces } from './braces.js';
import { asClass, type Grammar, isAnnotated, NAME, named, naming, STRING } from './grammar.js';

const MODIFIERS = /^(?:[a-z]+(?:\(set\))?\s+){0,5}/;
const FUNCTION = naming(MODIFIERS, `func\\s+(${NAME}|${STRING})`);
const CLASS = naming(MODIFIERS, `(?:class|struct|enum|actor|protocol|extension)\\s+(?!var\\b|let\\b)(${NAME})`);

export const swift: Grammar = {
  split: byBraces({ annotation: /@\w+\(?/y, endsWithLine: () => true }),
  declare(statement, place) {
    if (place.inBody) return undefined;
    const declared = named(statement, FUNCTION, 'function');
    if (!declared) {
      const type = named(statement, CLASS, 'class');
      // A report puts the module's name before the class's.
      return type && { ...asClass(type, statement, place), titles: [[type.name], ['', `.${type.name}`]] };
    }
    if (!place.isTestCode) return declared;
    if (declared.name.startsWith('setUp')) return { ...declared, setsUp: true };
    return declared.name.startsWith('test') || isAnnotated(statement, /^@Test\b/)
      ? { ...declared, kind: 'test' }
      : declared;
  },
  annotations: { skipped: /\.disabled\((?!\s*if:)/ },
  stops: { skipped: /^(?:throw XCTSkip\(|try XCTSkipIf\(\s*true\s*[,)])/, fails: /^XCTExpectFailure\([^{]*\)\s*$/ },
};
