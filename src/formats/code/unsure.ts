/** Stops the sketching of a script that has something rare in it, which only a parser reads right. */
export class Unsure extends Error {}

/** Nothing, where only a parser can say. */
export function ifSure<T>(sketch: () => T): T | undefined {
  try {
    return sketch();
  } catch (error) {
    if (error instanceof Unsure) return undefined;
    throw error;
  }
}
