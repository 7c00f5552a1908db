// The names that a script's code uses, leaving out those that a function declares for itself.
import { childrenOf, isNode, nameIn, type Node, startOf } from './estree.js';

/** `limits.TRIES` has a member, and `this.tries` the name `this`. */
export interface Reference {
  name: string;
  member: string | undefined;
  start: number;
}

const FUNCTIONS = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression']);
const MEMBER_ACCESS = new Set(['MemberExpression', 'JSXMemberExpression', 'TSQualifiedName']);

/** The names that a parameter or a declaration binds. */
export function namesBoundBy(pattern: Node | null | undefined): string[] {
  if (!pattern) return [];
  if (pattern.type === 'Identifier') return [pattern.name ?? ''];
  if (pattern.type === 'Property') return namesBoundBy(isNode(pattern.value) ? pattern.value : undefined);
  const parts = pattern.elements ?? pattern.properties ?? [pattern.left ?? pattern.argument];
  return parts.flatMap(namesBoundBy);
}

/** Blocks are not told apart, which is near enough to follow a change. */
function namesDeclaredIn(body: Node): Set<string> {
  const names = new Set(body.params?.flatMap(namesBoundBy));
  const pending = childrenOf(body);
  for (let node; (node = pending.pop());) {
    if (/^(?:VariableDeclarator|(?:Function|Class)Declaration)$/.test(node.type))
      for (const name of namesBoundBy(node.id)) names.add(name);
    if (!FUNCTIONS.has(node.type)) for (const child of childrenOf(node)) pending.push(child);
  }
  return names;
}

interface Scope {
  names: ReadonlySet<string>;
  outer: Scope | undefined;
}

const declares = (scope: Scope | undefined, name: string): boolean =>
  scope !== undefined && (scope.names.has(name) || declares(scope.outer, name));

/** The parts of a node that may use a name. A key and the name of a declaration use none. */
function usingParts(node: Node): Node[] {
  const labels = [
    node.computed ? undefined : (node.key ?? node.property),
    node.id?.type === 'Identifier' ? node.id : undefined,
  ];
  if (node.type === 'JSXAttribute') return isNode(node.value) ? [node.value] : [];
  const parts = childrenOf(node).filter((child) => !labels.includes(child) || child === node.value);
  // The type of a variable hangs on its name.
  return [...parts, ...(labels[1] ? childrenOf(labels[1]) : [])];
}

export function referencesIn(root: Node): Reference[] {
  const references: Reference[] = [];
  const pending: [Node, Scope | undefined][] = [[root, undefined]];
  for (let next; (next = pending.pop());) {
    const [node, outer] = next;
    const isAccess = MEMBER_ACCESS.has(node.type) && !node.computed;
    const named = isAccess ? (node.object ?? node.left) : node;
    const isName = named?.type === 'Identifier' || named?.type === 'JSXIdentifier';
    const name = named?.type === 'ThisExpression' ? 'this' : isName ? named.name : undefined;
    if (name !== undefined && !declares(outer, name))
      references.push({
        name,
        member: isAccess ? nameIn(node.property ?? node.right) : undefined,
        start: startOf(node),
      });
    if (name !== undefined && isAccess) continue;
    const scope = FUNCTIONS.has(node.type) ? { names: namesDeclaredIn(node), outer } : outer;
    for (const part of usingParts(node)) pending.push([part, scope]);
  }
  return references;
}
