import type { Definition } from './facts.js';

/** Walks forward through definitions, and says which of them hold an offset. */
export function enclosing(definitions: readonly Definition[]): (offset: number) => readonly Definition[] {
  const open: Definition[] = [];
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
