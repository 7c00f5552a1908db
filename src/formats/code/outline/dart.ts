// Dart, with its `test` package and Flutter.
import { byBraces } from './braces.js';
import { type Grammar, interpolated, NAME, named, naming, STRING, typedFunction } from './grammar.js';

const CLASS = naming(/^(?:[a-z]+\s+){0,3}(?:class|mixin|enum|extension)\s+/, `(${NAME})`);
const TITLED = naming(`^(?:group|test|testWidgets|blocTest(?:<[^(]*>)?)\\(\\s*(${STRING})`);

export const dart: Grammar = {
  split: byBraces({ annotation: /@(?!Skip\b)[\w.]+\(?/y, innerAnnotation: /@Skip\(/y }),
  declare(statement, { inBody, isTestCode }) {
    const test = isTestCode
      ? named(statement, TITLED, statement.head.startsWith('group') ? 'suite' : 'test')
      : undefined;
    const isOff = /\bskip:\s*(?:true|" *")\s*,?\s*\);?$/.test(statement.tail);
    if (test) return { ...test, titles: [interpolated(test.name)], ...(isOff && { inactive: 'skipped' }) };
    const declared = inBody ? undefined : (named(statement, CLASS, 'class') ?? typedFunction(statement));
    // The tests in `main` are the file's own.
    return isTestCode && declared?.name === 'main' ? undefined : declared;
  },
  stops: { skipped: /^(?:@Skip|markTestSkipped)\(/ },
};
