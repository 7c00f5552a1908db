/** Stops the skimming of a text that has something rare in it, which only a parser reads right. */
export class Unsure extends Error {}

/** Nothing, where only a parser can say. */
export function ifSure<T>(skim: () => T): T | undefined {
  try {
    return skim();
  } catch (error) {
    if (error instanceof Unsure) return undefined;
    throw error;
  }
}
