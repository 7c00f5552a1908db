/** The strongly connected components of a graph, by Tarjan's method. It uses no recursion, so chains may be long. */
export function stronglyConnected<T>(nodes: readonly T[], successorsOf: (node: T) => readonly T[]): T[][] {
  interface Visit {
    node: T;
    index: number;
    lowest: number;
    /** Its place on the stack, while its component is still open. */
    stackedAt: number | undefined;
    pending: T[];
  }
  const visits = new Map<T, Visit>();
  const [stack, path, components]: [Visit[], Visit[], T[][]] = [[], [], []];
  const begin = (node: T): void => {
    const visit = {
      node,
      index: visits.size,
      lowest: visits.size,
      stackedAt: stack.length,
      pending: [...successorsOf(node)],
    };
    visits.set(node, visit);
    stack.push(visit);
    path.push(visit);
  };

  for (const root of nodes) {
    if (!visits.has(root)) begin(root);
    for (let current; (current = path.at(-1));) {
      const next = current.pending.pop();
      if (next !== undefined) {
        const seen = visits.get(next);
        if (!seen) begin(next);
        else if (seen.stackedAt !== undefined) current.lowest = Math.min(current.lowest, seen.index);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, current.lowest);
      if (current.lowest < current.index) continue;
      const members = stack.splice(current.stackedAt ?? 0);
      for (const member of members) member.stackedAt = undefined;
      components.push(members.map(({ node }) => node));
    }
  }
  return components;
}
