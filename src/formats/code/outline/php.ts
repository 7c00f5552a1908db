// PHP, with PHPUnit and Pest.
import { byBraces } from './braces.js';
import { asClass, type Grammar, isAnnotated, NAME, named, naming, STRING } from './grammar.js';

const MODIFIERS = /^(?:[a-z]+\s+){0,5}/;
const CLASS = naming(MODIFIERS, `(?:class|interface|trait|enum)\\s+(${NAME})`);
const FUNCTION = naming(MODIFIERS, `function\\s+&?(${NAME})`);
const PEST = naming(`^(?:it|test|describe)\\(\\s*(${STRING})`);

export const php: Grammar = {
  split: byBraces({ annotation: /#\[/y }),
  declare(statement, place) {
    if (place.inBody) return undefined;
    const type = named(statement, CLASS, 'class');
    if (type) return asClass(type, statement, place);
    const declared = named(statement, FUNCTION, 'function');
    if (!place.isTestCode) return declared;
    if (declared && /^setUp/.test(declared.name)) return { ...declared, setsUp: true };
    if (declared && !declared.name.startsWith('test') && !isAnnotated(statement, /\bTest\b/)) return declared;
    if (declared) return { ...declared, kind: 'test' };
    const test = named(statement, PEST, statement.head.startsWith('describe') ? 'suite' : 'test');
    const isOff = /->(?:skip|todo)\((?:" *")?\);$/.test(statement.tail);
    return test && { ...test, titles: [[test.name], [`it ${test.name}`]], ...(isOff && { inactive: 'skipped' }) };
  },
  stops: { skipped: /^(?:\$this->|self::|static::)markTest(?:Skipped|Incomplete)\(/ },
  namespace: /^namespace\s+([\w\\]+)/,
  // The page before the code, with its `<?php`, counts as a string.
  prepare: (code) => code.replace(/^" *"/, (page) => ' '.repeat(page.length)),
};
