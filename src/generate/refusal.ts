/** A rule cannot become code as it stands. The message goes on from "it …" and says what the rule lacks. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
