import type * as Saxes from 'saxes';
import { causeOf, TraceLintError } from '../model/errors.js';
import { lazyLibrary } from '../support/lazy.js';

const saxes = lazyLibrary<typeof Saxes>('saxes');

export interface TestCase {
  name: string;
  className: string;
  /** The names of the suites round it, outermost first. */
  suites: string[];
  /** The `file` attribute of the case or of a suite round it. */
  file: string | undefined;
  result: 'passed' | 'failed' | 'skipped';
}

type Attributes = Partial<Record<string, string>>;

// Node's own reporter escapes quotes twice.
const unescaped = (text = ''): string => text.replaceAll('&quot;', '"');

/** The test cases of a JUnit XML report. Entities that the report declares are not expanded. */
export function readJunit(xml: string, name: string): TestCase[] {
  const cases: TestCase[] = [];
  const suites: Attributes[] = [];
  let [open, root]: [TestCase | undefined, string | undefined] = [undefined, undefined];
  const parser = new (saxes().SaxesParser)();
  parser.on('opentag', (tag) => {
    const attributes = tag.attributes as Attributes;
    root ??= tag.name;
    if (tag.name === 'testsuite') suites.push(attributes);
    if (tag.name === 'testcase') {
      const file = attributes.file ?? suites.findLast((suite) => suite.file)?.file;
      open = {
        name: unescaped(attributes.name),
        className: attributes.classname ?? '',
        suites: suites.map((suite) => unescaped(suite.name)),
        file,
        result: 'passed',
      };
      cases.push(open);
    }
    // A todo test may fail without failing the run, so a skip outranks a failure.
    if (open && tag.name === 'skipped') open.result = 'skipped';
    if (open?.result === 'passed' && (tag.name === 'failure' || tag.name === 'error')) open.result = 'failed';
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
