import type { RuleField } from '../conventions/business-rules/fields.js';
import { literal } from './literals.js';

export interface TestCase {
  /** Never holds users' text: an ID in a title would be read as a tag. */
  title: string;
  assertions: string[];
}

export interface Naming {
  title: string;
  /** The title without words such as "validation". */
  subject: string;
  /** Of the function or class. */
  name: string;
  /** Of the constants. */
  prefix: string;
}

/** What one rule adds to the module and to its tests. */
export interface Piece {
  constants: string[];
  /** The sentences of the function's comment. */
  summary: string[];
  declaration: string;
  /** Lines for the top of the module, and private functions for its end. Pieces may share them. */
  imports?: string[];
  helpers?: string[];
  tests: TestCase[];
}

export interface RuleKind {
  /** What stands before and after the subject in the name. */
  affixes: [verb: string, noun: string];
  /** The words of a title that the name would say twice. */
  saidByName: RegExp;
  hasConstants?: true;
  make: (naming: Naming, fields: readonly RuleField[]) => Piece;
}

export class Constants {
  readonly lines: string[] = [];
  readonly #prefix: string;

  constructor({ prefix }: Naming) {
    this.#prefix = prefix;
  }

  /** Returns its name. */
  define(suffix: string, code: string, type?: string): string {
    const name = `${this.#prefix}_${suffix}`;
    this.lines.push(`export const ${name}${type ? `: ${type}` : ''} = ${code};`);
    return name;
  }

  of(suffix: string, value: string | number): string {
    return this.define(suffix, literal(value));
  }
}
