// Holds a map's code to the compiler, and leads each fault back to the map.
import type * as Ts from 'typescript';
import { partitionPoint } from '../../model/collections.js';
import { applyEdits, type TextEdit } from '../../model/edits.js';
import { listOf } from '../../model/words.js';
import { typescript } from '../contracts/declarations.js';
import { MapFault } from './map-file.js';
import { messageOf } from './program.js';
import type { Line } from './steps.js';

export const textOfLines = (lines: readonly Line[]): string => lines.map(({ code }) => `${code}\n`).join('');

/** The values that a `switch` has no case for. Where they cannot be listed, as for any string, that is their type. */
function casesLeftOut(checker: Ts.TypeChecker, { expression, caseBlock }: Ts.SwitchStatement): string[] {
  const ts = typescript();
  if (caseBlock.clauses.some(ts.isDefaultClause)) return [];
  const typeOf = (node: Ts.Node): Ts.Type => checker.getTypeAtLocation(node);
  const cases = caseBlock.clauses.filter(ts.isCaseClause).map((each) => typeOf(each.expression));
  const taken = new Set(
    cases.filter(({ flags }) => flags & ts.TypeFlags.Unit).map((type) => checker.typeToString(type)),
  );
  const matched = typeOf(expression);
  const members = matched.isUnion() ? matched.types : [matched];
  return members.map((type) => checker.typeToString(type)).filter((name) => !taken.has(name));
}

function mayBePromise(checker: Ts.TypeChecker, type: Ts.Type): boolean {
  return (type.isUnion() ? type.types : [type]).some((each) => checker.getApparentType(each).getProperty('then'));
}

/** The call of a `call` step, with its `await` if it has one. */
function outerCallOf(node: Ts.Node): Ts.Expression | undefined {
  const ts = typescript();
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]?.initializer;
  return ts.isExpressionStatement(node) ? node.expression : undefined;
}

/** Gives the faults, and the text without the `await` of each call that gives no promise. */
export function verify(
  program: Ts.Program,
  file: string,
  lines: readonly Line[],
): { faults: MapFault[]; text: string } {
  const ts = typescript();
  const source = program.getSourceFile(file) as Ts.SourceFile;
  const checker = program.getTypeChecker();
  let end = 0;
  const ends = lines.map(({ code }) => (end += code.length + 1));
  const indexAt = (offset: number): number => partitionPoint(ends, (each) => each <= offset);
  const faultAt = (offset: number, message: string): MapFault => new MapFault(lines[indexAt(offset)]?.at ?? 0, message);

  const unparsed = program.getSyntacticDiagnostics(source);
  const errors = unparsed.length > 0 ? unparsed : program.getSemanticDiagnostics(source);
  const faults = errors.map((error) => faultAt(error.start ?? 0, messageOf(error)));
  const edits: TextEdit[] = [];

  const checkCall = (call: Ts.Expression): void => {
    const isAwaited = ts.isAwaitExpression(call);
    const result = checker.getTypeAtLocation(isAwaited ? call.expression : call);
    const isPromise = mayBePromise(checker, result);
    if (!isAwaited && isPromise)
      faults.push(faultAt(call.getStart(), 'This call gives a promise, so its function must return "Promise<…>".'));
    if (isAwaited && !isPromise && !(result.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)))
      edits.push({ start: call.getStart(), end: call.expression.getStart(), text: '' });
  };
  const visit = (node: Ts.Node): void => {
    const leftOut = ts.isSwitchStatement(node) ? casesLeftOut(checker, node) : [];
    if (leftOut.length > 0)
      faults.unshift(
        faultAt(node.getStart(), `This match leaves out ${listOf(leftOut)}. Add a case, or the pattern "_".`),
      );
    const call = outerCallOf(node);
    // The statements inside a step's arguments are the user's own.
    if (call && lines[indexAt(node.getStart())]?.isCall) checkCall(call);
    else ts.forEachChild(node, visit);
  };
  if (unparsed.length === 0) visit(source);
  return { faults, text: applyEdits(source.text, edits) };
}
