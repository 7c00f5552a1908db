// What became of the tags in one file, as short strings that fit in a table.

const RESOLVING = /^(?:unknown-|ambiguous-id|invalid-tag|outdated-tag)/;

/** Bytes that are no text, so that nothing of the file is read. */
export const UNREADABLE = Buffer.alloc(64);

/** The findings about tags that do not resolve, each as `severity rule`. */
export const faultsIn = (p, path) =>
  p
    .lint()
    .findings.filter(({ file, rule }) => file === path && RESOLVING.test(rule))
    .map(({ severity, rule }) => `${severity} ${rule}`);

/** Where each reference leads, as `file:line`, or `?` if nowhere. */
export async function targetsIn(p, path) {
  return (await p.json('show')).references
    .filter(({ file }) => file === path)
    .map(({ target }) => (target ? `${target.file}:${target.line}` : '?'));
}

/** The targets and then the faults, in one string. */
export const outcomeIn = async (p, path) => [...(await targetsIn(p, path)), ...faultsIn(p, path)].join(', ');
