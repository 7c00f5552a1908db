import type { Definition } from './facts.js';

/** Walks forward through definitions, and says which of them hold an offset. */
export function enclosing<T extends Pick<Definition, 'start' | 'from' | 'to'>>(
  definitions: readonly T[],
): (offset: number) => readonly T[] {
  const open: T[] = [];
  let next = 0;
  const closeBefore = (offset: number): void => {
    while ((open.at(-1)?.to ?? Infinity) <= offset) open.pop();
  };
  return (offset) => {
    for (let definition; (definition = definitions[next]) && definition.start < offset; next++) {
      closeBefore(definition.from);
      open.push(definition);
    }
    closeBefore(offset);
    return open;
  };
}

/** The innermost of some definitions, but one with a built-in prefix before any other. */
export const likeliestParent = (round: readonly Definition[]): Definition | undefined =>
  round.findLast(({ hasOwnPrefix }) => !hasOwnPrefix) ?? round.at(-1);
