// What the outliner asks of a language, and the parts that the languages share.
import type { Declarations, OutlinedSymbol, Title } from '../../../model/code-outline.js';
import type { CodeSymbol, Inactivity } from '../../../model/facts.js';
import { sequence } from '../../../model/patterns.js';
import type { Span } from '../../../model/text.js';
import { once } from '../../../support/lazy.js';
import type { Layout, Splitter, Statement } from './layout.js';

export interface Declared extends Omit<OutlinedSymbol, keyof Span | 'parent'> {
  /** It runs before tests: those beside it, or those that use the fixture of this name. */
  setsUp?: true | string;
  /** The names of the fixtures that it uses. */
  uses?: string[];
}

export interface Place {
  owner: OutlinedSymbol | undefined;
  /** It lies in a function or a test. */
  inBody: boolean;
  isTestCode: boolean;
  /** The package or namespace, with dots. */
  namespace: string;
}

/** The first pattern that matches says why a test is inactive. */
export type Switches = Partial<Record<Inactivity, RegExp>>;

export interface Grammar {
  split: Splitter;
  declare(statement: Statement, place: Place): Declared | undefined;
  /** For one annotation, as written. */
  annotations?: Switches;
  /** For the head of a statement, as written, that switches off the test, class or file that it stands in. */
  stops?: Switches;
  /** For the whole file, as written. */
  file?: Switches;
  /** Matches in any file that may hold a skip. Without it, each file may. */
  signOfSkip?: RegExp;
  /** For the head of a statement that names the package of what follows it, or lies in it. The name is its group. */
  namespace?: RegExp;
  imports?: (layout: Layout) => Declarations['imports'];
  /** A class is skipped with the one that it extends. */
  inheritsSkips?: true;
  /** Blanks what would upset the brackets. */
  prepare?: (code: string) => string;
  /** The stretches that are never compiled. */
  disabled?: (layout: Layout) => Span[];
  /** The stretches that are compiled only at times. */
  optional?: (layout: Layout) => Span[];
  /** Spells out the names that a file gives to skips, in an annotation or a statement. */
  unalias?: (layout: Layout) => (written: string) => string;
}

export function switchOf(switches: Switches | undefined, written: string): Inactivity | undefined {
  if (switches?.skipped?.test(written)) return 'skipped';
  return switches?.fails?.test(written) ? 'fails' : undefined;
}

export const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
/** As the head of a statement shows it. */
export const STRING = '" *"';

/** Its first group that matches is the name. Making one takes long, so that waits until a file needs it. */
export type Naming = () => RegExp;

export const naming = (...parts: (string | RegExp)[]): Naming => once(() => sequence(parts, 'du'));

/** The symbol whose name or title a pattern finds in a statement's head. */
export function named(statement: Statement, pattern: Naming, kind: CodeSymbol['kind']): Declared | undefined {
  const found = pattern().exec(statement.head)?.indices?.slice(1).find(Boolean);
  if (!found) return undefined;
  const isQuoted = statement.head[found[0]] === '"';
  const [start, end] = isQuoted ? [found[0] + 1, found[1] - 1] : found;
  const written = statement.written.slice(start, end);
  const name = isQuoted ? written.replace(/\\(["'\\])/g, '$1') : written;
  return { name, kind, label: { start: statement.at + start, end: statement.at + end } };
}

/** `heats to ${degrees}`, `heats to #{degrees}` and `heats to $degrees` */
export const interpolated = (name: string): Title => name.split(/[#$]\{[^}]{0,200}\}|\$[A-Za-z_]\w*/);

export const isAnnotated = ({ annotations }: Statement, pattern: RegExp): boolean =>
  annotations.some((annotation) => pattern.test(annotation));

/** The first groups of a pattern in a statement's annotations, which are the insides of strings. */
export const annotatedWith = ({ annotations }: Statement, pattern: RegExp): string[] =>
  annotations.flatMap((annotation) => pattern.exec(annotation)?.[1]?.replace(/\\(["\\])/g, '$1') ?? []);

/** The names of the classes that follow a class's own name, without their packages and arguments. */
function basesOf({ head, at }: Statement, { label }: Declared): string[] {
  const rest = head.slice(label.end - at).replace(/<[^<>]*>|\[[^[\]]*\]/g, '');
  return rest.match(/\b[A-Z_]\w*\b(?![.\\]|::)/g) ?? [];
}

/** A class, with the titles and bases by which its tests are found. */
export function asClass(declared: Declared, statement: Statement, place: Place, shown: string[] = []): Declared {
  if (!place.isTestCode) return declared;
  const isOutermost = place.namespace !== '' && !place.owner;
  const names = [...(isOutermost ? [`${place.namespace}.${declared.name}`] : []), declared.name, ...shown];
  return { ...declared, titles: names.map((name) => [name]), includes: basesOf(statement, declared) };
}

const NOT_A_NAME = new Set(
  'if for foreach while switch catch return new using lock throw typeof sizeof decltype __attribute__ __declspec'.split(
    ' ',
  ),
);
const CALL = naming(`((?:${NAME}::)*~?${NAME})`, /(?:<[^<>()]{0,80}>)?\s*\(/);

/** A function in a language that has no keyword for one: the first name with brackets, after a type or before a body. */
export function typedFunction(statement: Statement): Declared | undefined {
  const head = statement.head.replace(/\b(?:public|private|internal|static|async) (?=\()/g, (word) =>
    ' '.repeat(word.length),
  );
  const declared = named({ ...statement, head }, CALL, 'function');
  if (!declared || NOT_A_NAME.has(declared.name)) return undefined;
  const before = head.slice(0, declared.label.start - statement.at);
  if (/[="]|^\S*\.\s*$/.test(before)) return undefined;
  return before !== '' || statement.blocks.length > 0 ? declared : undefined;
}
