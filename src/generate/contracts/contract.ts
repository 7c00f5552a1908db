import type { TestCase } from '../piece.js';

export interface Suite {
  /** The function under test. */
  name: string;
  /** What else its tests import from the module. */
  functions?: string[];
  types?: string[];
  tests: TestCase[];
}

export interface Stub {
  /** Of each signature. */
  names: string[];
  /** Nothing, where no stub can be written and only the tests are to do. */
  code: string | undefined;
}

/** What one fence adds to the module. None of it carries a tag: a type does not do what a requirement asks. */
export interface Contract {
  declarations: string[];
  imports?: string[];
  suites: Suite[];
  stubs?: Stub[];
}
