import { isRecord } from '../model/collections.js';
import { causeOf, TraceLintError } from '../model/errors.js';

/** Opens a versioned file that trace-lint wrote. `read` returns nothing for content that is not of its form. */
export function parseStored<T>(
  text: string,
  name: string,
  latest: number,
  read: (value: Record<string, unknown>, version: number) => T | undefined,
): T {
  const refuse = (cause: string, advice = 'Restore it from version control, or delete it to start again.'): never => {
    throw new TraceLintError(`${name} ${cause}, and was left as it is. ${advice}`);
  };
  if (/^<{7} /m.test(text)) refuse('has a merge conflict', 'Resolve the conflict.');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    refuse(`is damaged (${causeOf(error)})`);
  }
  if (!isRecord(value) || typeof value.version !== 'number') return refuse('is damaged (it has no version)');
  const { version } = value;
  if (version > latest)
    refuse(`has version ${version}, newer than the ${latest} that this trace-lint reads`, 'Upgrade trace-lint.');
  const isKnown = Number.isInteger(version) && version >= 1;
  return (isKnown ? read(value, version) : undefined) ?? refuse('is damaged (an entry is not of the right form)');
}
