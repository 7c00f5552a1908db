import { conventionNamed, notationOf } from '../conventions/index.js';
import { TraceLintError } from '../model/errors.js';
import type { Item } from '../model/project.js';

export function refuse(cause: string): never {
  throw new TraceLintError(`${cause} Nothing was written.`);
}

/** Throws if an item is in a notation that a command cannot write. */
export function assertEditable(command: 'rename' | 'tag', item: Item): void {
  const { role } = item.file;
  const convention = notationOf(item) ?? conventionNamed(role.kind === 'document' ? role.spec : undefined);
  const reason = convention?.refuses?.(command, item);
  if (reason !== undefined) refuse(reason);
}
