// Writes a missing tag beside a document's other tags, in their style.
import { insertAt, type TextEdit } from '../../src/model/edits.js';
import type { Tag } from '../../src/model/facts.js';
import { rankOf, tagLabel } from '../../src/model/layers.js';
import type { DocumentFile, Item, LayerDocument, Project } from '../../src/model/project.js';
import { lineEnd, lineStart } from '../../src/model/text.js';

/** The tags that a document or an element has itself in a file: from the Traceability section if it has any. */
function ownTags(project: Project, owner: Item, file: DocumentFile): Tag[] {
  const own = project
    .linksIn(file)
    .flatMap(({ tag }) => (tag.kind === 'layer' && project.ownerAt(file, tag.at) === owner ? [tag] : []));
  const inSection = own.filter((tag) => tag.at >= (file.facts.traceability?.start ?? 0));
  return inSection.length > 0 ? inSection : own;
}

/** `tags` are all the IDs of the neighbour's list. */
function besideNeighbour(
  file: DocumentFile,
  tags: readonly Tag[],
  before: boolean,
  layer: string,
  ids: readonly string[],
): TextEdit | undefined {
  const { text } = file;
  const [first, last] = [tags[0] as Tag, tags.at(-1) as Tag];
  const [start, end] = [lineStart(text, first.at), lineEnd(text, last.end)];
  const [prefix, suffix] = [text.slice(start, first.at), text.slice(last.end, end)];
  const asLine = (line: string): TextEdit => (before ? insertAt(start, `${line}\n`) : insertAt(end, `\n${line}`));
  if (text[first.at] !== '@')
    return /^ *$/.test(prefix) && lineStart(text, last.end) === start
      ? asLine(`${prefix}${layer.toLowerCase()}: [${ids.join(', ')}]`)
      : undefined;

  const written = /^@[\w-]+([*_`]*:[*_`]* ?[*_`]*)/.exec(text.slice(first.at, first.at + 40))?.[1] ?? ': ';
  const isGherkin = file.role.format === 'gherkin' && !written.endsWith(' ');
  const tag = isGherkin
    ? ids.map((id) => `${tagLabel(layer)}:${id}`).join(' ')
    : tagLabel(layer) + written + ids.join(', ');
  if (/^[\s>#*_`"'-]*$/.test(prefix) && !suffix.includes('@') && lineStart(text, last.end) === start) {
    return asLine(prefix + tag + (/^[*_`"']*(?:,$| {2}$|\\$)?/.exec(suffix)?.[0] ?? ''));
  }
  if (/^\s*\|/.test(prefix) || /[*_`]$/.test(prefix) || /[*_`]/.test(written)) return undefined;
  const separator = isGherkin ? ' ' : ' | ';
  return before
    ? insertAt(first.at, tag + separator)
    : /^[\])]/.test(suffix)
      ? undefined
      : insertAt(last.end, separator + tag);
}

export function tagInsertion(
  project: Project,
  owner: Item,
  file: DocumentFile,
  layer: string,
  ids: readonly string[],
): TextEdit | undefined {
  const document = owner.document as LayerDocument;
  const tags = ownTags(project, owner, file);
  const rank = rankOf(document, layer);
  // The last list is the one that sums the document up, where tags also stand in its prose.
  const nearest = (side: number): Tag | undefined =>
    tags
      .filter((tag) => (rankOf(document, tag.layer) - rank) * side > 0)
      .sort((a, b) => (rankOf(document, a.layer) - rankOf(document, b.layer)) * side || b.at - a.at)[0];
  for (const side of [1, -1]) {
    const neighbour = nearest(side);
    const edit =
      neighbour &&
      besideNeighbour(
        file,
        tags.filter((tag) => tag.at === neighbour.at),
        side > 0,
        layer,
        ids,
      );
    if (edit) return edit;
  }
  const heading = file.role.format === 'markdown' ? file.facts.traceability : undefined;
  if (!heading || (owner.kind !== 'document' && project.ownerAt(file, heading.start) !== owner)) return undefined;
  const isFollowed = /^\n\S/.test(file.text.slice(heading.end, heading.end + 2));
  return insertAt(heading.end, `\n\n${tagLabel(layer)}: ${ids.join(', ')}${isFollowed ? '\n' : ''}`);
}
