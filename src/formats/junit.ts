import { causeOf, TraceLintError } from '../model/errors.js';
import { isOneOf } from '../model/patterns.js';
import { saxes } from './xml.js';

export interface TestCase {
  name: string;
  className: string;
  /** The names of the suites round it, outermost first. */
  suites: string[];
  /** The `file` attribute of the case or of a suite round it. */
  file: string | undefined;
  /** The same for all cases in one outermost suite. Most runners write one of those for each file. */
  group: object | undefined;
  result: 'passed' | 'failed' | 'skipped';
}

type Attributes = Partial<Record<string, string>>;

// Node's own reporter escapes quotes twice.
const unescaped = (text = ''): string => text.replaceAll('&quot;', '"');

const DEEPEST = 100;
const FAILED = isOneOf('fail failed failure error broken timedout');
const RAN = isOneOf('run pass passed success successful completed ok');

/** GoogleTest, CTest and Cucumber say in an attribute what became of a case. A word that is not known is no pass. */
function statedResult({ status, result }: Attributes): TestCase['result'] {
  const words = [status, result].filter((word): word is string => Boolean(word));
  if (words.some((word) => FAILED.test(word))) return 'failed';
  return words.every((word) => RAN.test(word)) ? 'passed' : 'skipped';
}

/** What an element inside a case makes of its result. */
function resultWith(before: TestCase['result'], element: string, { name }: Attributes): TestCase['result'] {
  // A todo test may fail without failing the run, so a skip outranks a failure.
  if (element === 'skipped') return 'skipped';
  if (element === 'error' || (element === 'failure' && before === 'passed')) return 'failed';
  // Playwright's mark of a test that was expected to fail, and did.
  return element === 'property' && name === 'fail' && before === 'passed' ? 'skipped' : before;
}

export interface JunitReport {
  cases: TestCase[];
  /** The runner's own count of failures is not zero, though no case failed. */
  hidesFailure: boolean;
}

/** A suite that is being read. `isExplained` says that something in it failed. */
interface OpenSuite {
  attributes: Attributes;
  isExplained: boolean;
}

function readDocument(xml: string, name: string, report: JunitReport): void {
  const suites: OpenSuite[] = [];
  let [open, root]: [TestCase | undefined, string | undefined] = [undefined, undefined];
  let group: object | undefined;
  const add = (attributes: Attributes, result: TestCase['result']): TestCase => {
    const added = {
      name: unescaped(attributes.name),
      className: unescaped(attributes.classname),
      suites: suites.map((suite) => unescaped(suite.attributes.name)),
      file: attributes.file || suites.findLast((suite) => suite.attributes.file)?.attributes.file,
      group: suites.length > 0 ? group : undefined,
      result,
    };
    report.cases.push(added);
    return added;
  };
  const explain = (): void => suites.forEach((suite) => (suite.isExplained = true));

  const parser = new (saxes().SaxesParser)();
  parser.on('opentag', (tag) => {
    const attributes = tag.attributes as Attributes;
    const isFailure = tag.name === 'failure' || tag.name === 'error';
    root ??= tag.name;
    if (tag.name === 'testsuite' && suites.push({ attributes, isExplained: false }) === 1) group = {};
    if (suites.length > DEEPEST) throw new Error(`its suites nest more than ${DEEPEST} deep`);
    if (tag.name === 'testcase') open = add(attributes, statedResult(attributes));
    else if (open) open.result = resultWith(open.result, tag.name, attributes);
    else if (isFailure) add({}, 'failed');
    if (isFailure || (open && open.result !== 'passed')) explain();
  });
  parser.on('closetag', (tag) => {
    if (tag.name === 'testcase') open = undefined;
    if (tag.name !== 'testsuite') return;
    const { attributes, isExplained } = suites.at(-1) as OpenSuite;
    // The suite itself failed, outside any of its cases.
    if (!isExplained && (Number(attributes.failures) > 0 || Number(attributes.errors) > 0)) {
      add({}, 'failed');
      explain();
    }
    suites.pop();
  });
  // Node ends its report with its counts.
  parser.on('comment', (text) => (report.hidesFailure ||= /^ fail [1-9]/.test(text)));
  try {
    parser.write(xml).close();
  } catch (error) {
    throw new TraceLintError(`${name} is not well-formed XML: ${causeOf(error)}`);
  }
  if (root !== 'testsuites' && root !== 'testsuite')
    throw new TraceLintError(`${name} is not a JUnit report: its root element is <${root}>.`);
}

/** Cargo writes a document for each test program into the one file. */
const NEXT_DOCUMENT = /(?<=<\/testsuites>)\s*(?=<\?xml [^>]{0,80}><testsuites>)/;

/** The test cases of a JUnit XML report. Entities that the report declares are not expanded. */
export function readJunit(xml: string, name: string): JunitReport {
  const report: JunitReport = { cases: [], hidesFailure: false };
  // Runners copy terminal colour codes into failure messages, which XML does not allow.
  for (const document of xml.replace(/(?![\t\n])\p{Cc}/gu, ' ').split(NEXT_DOCUMENT))
    readDocument(document, name, report);
  report.hidesFailure &&= !report.cases.some(({ result }) => result === 'failed');
  return report;
}
