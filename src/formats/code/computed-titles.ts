// The titles that a script's test may have in a report: with its table's rows filled in, and with blanks for them.
import { ANY_TITLE, joinTitles, type Title } from '../../model/code-outline.js';
import { isRecord } from '../../model/collections.js';
import { nameIn, type Node, unwrapped } from './estree.js';
import { type Constants, cookedParts, isPrimitive, staticValueOf, UNKNOWN } from './static-values.js';

const PLACEHOLDER = /%[sdifjoOcp#$%]|\$(?:#|[\p{L}\p{N}_][\p{L}\p{N}_.]*)/gu;
const MOST_OPERANDS = 50;
const MOST_ROWS = 2000;
const NO_CONSTANTS: Constants = new Map();

/** `'heats ' + to` and `` `heats ${to}` `` */
function titleOf(outer: Node, constants: Constants, depth = 0): Title {
  const node = unwrapped(outer);
  const value = staticValueOf(node, constants);
  if (isPrimitive(value)) return [String(value)];
  // `describe(Kiln)` and `describe(Kiln.name)`
  const named = node.property?.name === 'name' ? node.object?.name : node.name;
  if (constants !== NO_CONSTANTS && /^[A-Z][a-z]/.test(named ?? '')) return [named ?? ''];
  const inner = (each: Node | undefined): Title =>
    each && depth < MOST_OPERANDS ? titleOf(each, constants, depth + 1) : ANY_TITLE;
  if (node.type === 'BinaryExpression' && node.operator === '+') return joinTitles(inner(node.left), inner(node.right));
  if (node.type !== 'TemplateLiteral') return ANY_TITLE;
  return joinTitles(
    ...cookedParts(node).flatMap((part, index) =>
      index === 0 ? [[part]] : [inner(node.expressions?.[index - 1]), [part]],
    ),
  );
}

/** Puts a text, or a blank, in the place of each placeholder. */
function filled(title: Title, fill: (placeholder: string) => string | undefined): Title {
  return title.flatMap((part) => {
    const [first = '', ...rest] = part.split(PLACEHOLDER);
    const values = (part.match(PLACEHOLDER) ?? []).map((placeholder) =>
      placeholder === '%%' ? '%' : fill(placeholder),
    );
    return joinTitles(
      [first],
      ...values.flatMap((value, index) => [value === undefined ? ANY_TITLE : [value], [rest[index] ?? '']]),
    );
  });
}

function isKnown(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).every(isKnown) : value !== UNKNOWN;
}

/** Runners differ in the quotes that they put round a string for `$name`, `%p` and `%o`. */
const QUOTES = ['', "'", '"'];

function rowTitle(title: Title, row: unknown, index: number, quote: string): Title {
  const cells: unknown[] = Array.isArray(row) ? [...(row as unknown[])] : [row];
  const shown = (value: unknown): string | undefined =>
    typeof value === 'string' ? quote + value + quote : isPrimitive(value) ? String(value) : undefined;
  return filled(title, (placeholder) => {
    if (placeholder === '%#' || placeholder === '$#') return String(index);
    if (placeholder === '%$') return String(index + 1);
    if (placeholder.startsWith('$')) return shown(isRecord(row) ? row[placeholder.slice(1)] : undefined);
    const cell = cells.shift();
    if (placeholder === '%j') return isKnown(cell) ? JSON.stringify(cell) : undefined;
    if (placeholder === '%s') return isPrimitive(cell) ? String(cell) : undefined;
    if (placeholder === '%i') return Number.isInteger(cell) ? String(cell) : undefined;
    return /[df]/.test(placeholder) && typeof cell !== 'number' ? undefined : shown(cell);
  });
}

/** The call or tagged template that gives a test its rows. */
function tableOf(call: Node): Node | undefined {
  for (let node = call.callee; node; node = node.object ?? node.callee ?? node.tag)
    if (/^(?:each|for)$|Each$/.test(nameIn(node.callee ?? node.tag))) return node;
  return undefined;
}

/** The most exact come first. The last always holds, since a constant may be shadowed and a row written otherwise. */
export function titlesOfCall(call: Node, title: Node, constants: Constants, isWrapped: boolean): Title[] {
  if (title === call.arguments?.[0]?.id) return [[nameIn(title)]];
  const [exact, loose] = [titleOf(title, constants), titleOf(title, NO_CONSTANTS)];
  const table = tableOf(call);
  const given = table?.arguments?.[0];
  const rows = given && staticValueOf(given, constants);
  const ofRows = (Array.isArray(rows) ? (rows as unknown[]) : [])
    .slice(0, MOST_ROWS)
    .flatMap((row, index) => QUOTES.map((quote) => rowTitle(exact, row, index, quote)));
  const general = table ? [exact, loose].map((each) => filled(each, () => undefined)) : [];
  // A `$` or `%` that is no placeholder stays as it is.
  const all = [...ofRows, exact, ...general, loose, ...(isWrapped ? [joinTitles(ANY_TITLE, exact, ANY_TITLE)] : [])];
  return [...new Map(all.map((each) => [each.join('\0'), each])).values()];
}
