import type * as Saxes from 'saxes';
import { causeOf, TraceLintError } from '../model/errors.js';
import { isOneOf } from '../model/patterns.js';
import { lazyLibrary } from '../support/lazy.js';

const saxes = lazyLibrary<typeof Saxes>('saxes');

export interface TestCase {
  name: string;
  className: string;
  /** The names of the suites round it, outermost first. */
  suites: string[];
  /** The `file` attribute of the case or of a suite round it. */
  file: string | undefined;
  /** The number of the outermost suite round it. Most runners write one for each file. */
  group: number | undefined;
  result: 'passed' | 'failed' | 'skipped';
}

type Attributes = Partial<Record<string, string>>;

// Node's own reporter escapes quotes twice.
const unescaped = (text = ''): string => text.replaceAll('&quot;', '"');

const FAILED = isOneOf('fail failed failure error broken timedout');
const RAN = isOneOf('run pass passed success successful completed ok');

/** GoogleTest, CTest and Cucumber say in an attribute what became of a case. A word that is not known is no pass. */
function statedResult({ status, result }: Attributes): TestCase['result'] {
  const words = [status, result].filter((word): word is string => Boolean(word));
  if (words.some((word) => FAILED.test(word))) return 'failed';
  return words.every((word) => RAN.test(word)) ? 'passed' : 'skipped';
}

/** What an element inside a case makes of its result. */
function resultWith(before: TestCase['result'], element: string, { name, type }: Attributes): TestCase['result'] {
  // A todo test may fail without failing the run, so a skip outranks a failure.
  if (element === 'skipped' && (before !== 'failed' || type !== undefined)) return 'skipped';
  if (element === 'error' || (element === 'failure' && before === 'passed')) return 'failed';
  // Playwright's mark of a test that was expected to fail, and did.
  return element === 'property' && name === 'fail' && before === 'passed' ? 'skipped' : before;
}

/** The test cases of a JUnit XML report. Entities that the report declares are not expanded. */
export function readJunit(xml: string, name: string): TestCase[] {
  const cases: TestCase[] = [];
  const suites: Attributes[] = [];
  let [open, root]: [TestCase | undefined, string | undefined] = [undefined, undefined];
  let groups = 0;
  const caseOf = (attributes: Attributes, result: TestCase['result']): TestCase => ({
    name: unescaped(attributes.name),
    className: unescaped(attributes.classname),
    suites: suites.map((suite) => unescaped(suite.name)),
    file: attributes.file || suites.findLast((suite) => suite.file)?.file,
    group: suites.length > 0 ? groups : undefined,
    result,
  });
  const parser = new (saxes().SaxesParser)();
  parser.on('opentag', (tag) => {
    const attributes = tag.attributes as Attributes;
    root ??= tag.name;
    if (tag.name === 'testsuite' && suites.push(attributes) === 1) groups++;
    if (tag.name === 'testcase') cases.push((open = caseOf(attributes, statedResult(attributes))));
    else if (open) open.result = resultWith(open.result, tag.name, attributes);
    // The suite itself failed, outside any of its cases.
    else if (tag.name === 'failure' || tag.name === 'error') cases.push(caseOf({}, 'failed'));
  });
  parser.on('closetag', (tag) => {
    if (tag.name === 'testsuite') suites.pop();
    if (tag.name === 'testcase') open = undefined;
  });
  try {
    // Runners copy terminal colour codes into failure messages, which XML does not allow.
    parser.write(xml.replace(/(?![\t\n])\p{Cc}/gu, ' ')).close();
  } catch (error) {
    throw new TraceLintError(`${name} is not well-formed XML: ${causeOf(error)}`);
  }
  if (root !== 'testsuites' && root !== 'testsuite')
    throw new TraceLintError(`${name} is not a JUnit report: its root element is <${root}>.`);
  return cases;
}
