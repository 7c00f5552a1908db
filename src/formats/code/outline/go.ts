// Go, with the standard library's tests, testify's suites and Ginkgo.
import { anyOf, sequence } from '../../../model/patterns.js';
import { byBraces } from './braces.js';
import { type Declared, type Grammar, NAME, named, naming, STRING } from './grammar.js';
import type { Statement } from './layout.js';

const RECEIVER = /^func\s*\(\s*(?:\w+\s+)?\*?(\w+)/;
const FUNCTION = naming(/^func\s*(?:\([^)]*\)\s*)?/, `(${NAME})`, /\s*[([]/);
const TYPE = naming(`^type\\s+(${NAME})`);
const CONSTANT = naming(`^(?:const|var)\\s+(?!_\\s)(${NAME})`);
const IS_TEST = /^(?:Test(?!Main$)|Fuzz|Example)(?![a-z])/;
const SUBTEST = naming(`^\\w+\\.Run\\(\\s*(${STRING})\\s*,`);
const GINKGO = naming(/^(?:var _ = )?(?:ginkgo\.)?[XPF]?(?:Describe|Context|When|It|Specify)\(\s*/, `(${STRING})`);

function titled(statement: Statement): Declared | undefined {
  const subtest = named(statement, SUBTEST, 'test');
  if (subtest) return { ...subtest, titles: [[subtest.name.replace(/\s/g, '_')]] };
  const spec = named(statement, GINKGO, /^[^(]*(?:It|Specify)\(/.test(statement.head) ? 'test' : 'suite');
  return spec && /^[^(]*\b[XP][A-Z]\w+\(/.test(statement.head) ? { ...spec, inactive: 'skipped' } : spec;
}

function functionIn(statement: Statement, isTestCode: boolean): Declared | undefined {
  const declared = named(statement, FUNCTION, 'function');
  if (!declared) return undefined;
  const { name } = declared;
  const isTest = isTestCode && IS_TEST.test(name);
  const receiver = RECEIVER.exec(statement.head)?.[1];
  if (receiver === undefined) return isTest ? { ...declared, kind: 'test' } : declared;
  // A suite's method is reported below whichever test runs the suite, and that is most often named after it.
  const titles = [[`Test${receiver}/${name}`], ['Test', `/${name}`]];
  if (isTest) return { ...declared, kind: 'test', titles, uses: [receiver] };
  const isHook = /^(?:Setup(?:Test|Suite)|BeforeTest)$/.test(name);
  return { ...declared, kind: 'method', name: `${receiver}.${name}`, ...(isHook && { setsUp: receiver }) };
}

export const go: Grammar = {
  split: byBraces({ endsWithLine: () => true }),
  declare(statement, { inBody, isTestCode, owner }) {
    const test = isTestCode ? titled(statement) : undefined;
    if (test || inBody || owner) return test;
    return (
      functionIn(statement, isTestCode) ?? named(statement, TYPE, 'type') ?? named(statement, CONSTANT, 'constant')
    );
  },
  stops: { skipped: sequence(['^', anyOf(/(?:t|tt|tb|f|\w+\.T\(\))\.Skip(?:f|Now)?\(/, /(?:ginkgo\.)?Skip\(/)]) },
  file: { skipped: /^\/\/go:build ignore$/m },
};
