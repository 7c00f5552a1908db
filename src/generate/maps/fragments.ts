// The types and expressions of a map. Each is parsed by itself and printed anew, so that it cannot reach beyond its
// place, or bring a comment that silences the compiler.
import type * as Ts from 'typescript';
import { typescript } from '../contracts/declarations.js';

export type Fragment = 'expression' | 'type' | 'value';

function nodeIn([statement, other]: readonly Ts.Statement[]): Ts.Node | undefined {
  const ts = typescript();
  if (!statement || other) return undefined;
  if (ts.isTypeAliasDeclaration(statement))
    return ts.isParenthesizedTypeNode(statement.type) ? statement.type.type : undefined;
  if (!ts.isExportAssignment(statement) || !ts.isParenthesizedExpression(statement.expression)) return undefined;
  return statement.expression.expression;
}

/** A literal or a name. As a pattern, `401 | 403` or `400-499` would be worked out to another number. */
function isValue(node: Ts.Node): boolean {
  const ts = typescript();
  if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.MinusToken && isValue(node.operand);
  return ts.isPropertyAccessExpression(node) || ts.isToken(node);
}

/** Nothing, for a text that is not one such fragment. */
export function printed(text: string, kind: Fragment): string | undefined {
  const ts = typescript();
  const wrapped = `${kind === 'type' ? 'type T =' : 'export default'} (${text}\n);`;
  const source = ts.createSourceFile('fragment.ts', wrapped, ts.ScriptTarget.Latest, true);
  const node = nodeIn(source.statements);
  if (!node || ts.transpileModule(wrapped, { reportDiagnostics: true }).diagnostics?.length) return undefined;
  if (kind === 'value' && !isValue(node)) return undefined;
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  return printer.printNode(ts.EmitHint.Unspecified, node, source);
}
