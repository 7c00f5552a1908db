/** trace-lint could not run. The message names the cause and is meant for the user. */
export class TraceLintError extends Error {
  override name = 'TraceLintError';
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EEXIST: 'it already exists',
  ELOOP: 'its symbolic links form a loop',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** One line that says why something failed. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return SYSTEM_CAUSES[errorCode(error) ?? ''] ?? message.split('\n', 1)[0] ?? message;
}

/** What to tell the user of any error. */
export const explanationOf = (error: unknown): string =>
  error instanceof TraceLintError ? error.message : `stopped by an unexpected error: ${causeOf(error)}`;
