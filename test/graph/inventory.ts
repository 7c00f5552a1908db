// What a project was found to hold, as short strings that fit in a table.
import { project } from '../helpers/project.js';

const nameOf = ({ scope, id }) => (scope ? `${scope}/${id}` : id);

/** A bullet that defines each ID. No two IDs have words in common, so none restates another. */
export const bullets = (...ids) => ids.map((id) => `- **${id}**: Topic${id.replace(/\W/g, '')}\n`).join('');

/** Each home as `scope/ID file:line`. */
export async function homes(p) {
  return (await p.json('show')).definitions.map((each) => `${nameOf(each)} ${each.file}:${each.line}`);
}

/** The defined IDs, with `!` after those that need coverage. */
export async function defined(p) {
  return (await p.json('show')).definitions.map((each) => nameOf(each) + (each.isRequirement ? '!' : '')).join(' ');
}

/** Likewise, for files that may hold no requirement. A run with none is refused, so one is added and not listed. */
export async function definedIn(files) {
  const ids = await defined(project({ ...files, 'other/srs.md': bullets('NFR-900') }));
  return ids.replace('NFR-900!', '').replace('  ', ' ').trim();
}

/** The references outside Markdown, each as `kind scope/ID`, or as `kind ID?` where it has no target. */
export async function references(p) {
  return (await p.json('show')).references
    .filter(({ file }) => !file.endsWith('.md'))
    .map(({ kind, id, target }) => `${kind} ${target ? nameOf(target) : `${id}?`}`)
    .join(', ');
}

/** The requirements that tests, or another side, cover. */
export async function covered(p, side = 'validatedBy') {
  const { requirements } = await p.json('coverage');
  return requirements
    .filter((each) => each[side].length > 0)
    .map(({ scope, id }) => `${scope}/${id}`)
    .join(' ');
}
