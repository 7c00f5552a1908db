// The edits that add, cancel and log tasks in a TASKS document.
import type { DocumentDrift } from '../../analysis/drift.js';
import { typeCodeOf } from '../../conventions/layered/ids.js';
import { MAIN_TYPE_CODES } from '../../conventions/layered/layers.js';
import { upstreamLinks } from '../../model/citations.js';
import { unique } from '../../model/collections.js';
import { appendBlock, insertAt, type TextEdit } from '../../model/edits.js';
import { tagLabel } from '../../model/layers.js';
import { headingTitle } from '../../model/outline.js';
import type { DocumentFile, Item, LayerDocument, Project } from '../../model/project.js';
import { lineEnd } from '../../model/text.js';
import { listOf, markdownText, today } from '../../model/words.js';
import { elementNumberer } from './numbering.js';
import type { FileEdit } from './version-bump.js';

const TASK_TYPE = MAIN_TYPE_CODES.TASKS ?? '';

const isHeading = ({ file, definition }: Item): boolean => file.text[definition.from] === '#';
const before = (file: DocumentFile, offset: number, block: string): TextEdit =>
  offset >= file.text.length ? appendBlock(file.text, block) : insertAt(offset, `${block}\n`);
const fileOf = (document: LayerDocument, item: Item | undefined): DocumentFile =>
  document.files.find((file) => file === item?.file) ?? document.main;

/** A task for each new requirement, after the last task. */
export function newTasks(project: Project, { document, added }: DocumentDrift): { ids: string[]; edits: FileEdit[] } {
  const nextId = elementNumberer(project);
  const last = document.elements.findLast((item) => typeCodeOf(item.id) === TASK_TYPE && isHeading(item));
  const file = fileOf(document, last);
  const marks = last ? /^#+/.exec(file.text.slice(last.definition.from, last.definition.start))?.[0] : '###';
  const ids = added.map(() => nextId(document, TASK_TYPE));
  const blocks = added.map(
    ({ id, definition, document: source }, index) =>
      `${marks} ${ids[index]}: ${markdownText(`Implement ${definition.title || id}`)}\n\n${tagLabel(source?.layer.name ?? '')}: ${id}\n\nStatus: pending\n`,
  );
  const offset = last?.definition.to ?? file.facts.traceability?.start ?? file.text.length;
  return {
    ids,
    edits: added.length > 0 ? [[file, before(file, offset, (last ? '' : '## New tasks\n\n') + blocks.join('\n'))]] : [],
  };
}

function cancellation(task: Item, reason: string): TextEdit[] {
  const { file, definition } = task;
  if (!isHeading(task)) {
    const [closing = ''] = /^[*_`]*/.exec(file.text.slice(definition.end, definition.end + 4)) ?? [];
    return [insertAt(definition.end + closing.length, ` [CANCELLED: ${reason}]`)];
  }
  const end = lineEnd(file.text, definition.start);
  const status = /^([-*> ]*[*_]*Status[*_]*:[*_ ]*)(.*)/im.exec(file.text.slice(end, definition.to));
  const record = [...(status ? [] : ['Status: cancelled']), `Cancelled: ${today()}`, `Cancel-Reason: ${reason}`]
    .map((line) => `- ${line}`)
    .join('\n');
  const start = end + (status?.index ?? 0) + (status?.[1]?.length ?? 0);
  const gap = /^\n\S/.test(file.text.slice(end, end + 2)) ? '\n' : '';
  return [insertAt(end, ` [CANCELLED]\n\n${record}${gap}`), ...(status ? [insertAt(start, 'cancelled; was ')] : [])];
}

/** Cancels each task that has nothing left to stand on in some layer. Nothing is deleted. */
export function cancelledTasks(
  project: Project,
  { document, removed }: DocumentDrift,
): { ids: string[]; edits: FileEdit[] } {
  const gone = new Set(removed);
  const cancelled = document.elements.flatMap((task) => {
    const links = task.retired ? [] : upstreamLinks(project, task);
    const lost = links.filter(
      (link) => gone.has(link) && links.every((other) => other.tag.layer !== link.tag.layer || gone.has(other)),
    );
    return lost.length > 0
      ? [{ task, reason: `${listOf(unique(lost.map(({ tag }) => tag.id)))} no longer stands upstream` }]
      : [];
  });
  return {
    ids: cancelled.map(({ task }) => task.id),
    edits: cancelled.flatMap(({ task, reason }) =>
      cancellation(task, reason).map((edit): FileEdit => [fileOf(document, task), edit]),
    ),
  };
}

/** The newest entry goes first. Its lines open with words, so that they define nothing. */
export function changelogEntry(
  project: Project,
  { document, tier, percent, modified, removed }: DocumentDrift,
  version: string,
  added: readonly string[],
  cancelled: readonly string[],
): FileEdit {
  const { main } = document;
  const facts = {
    'Tasks added': added,
    'Tasks cancelled': cancelled,
    'Changed upstream': modified.map(({ id }) => id),
    'Removed upstream': unique(removed.map(({ tag }) => tag.id)),
  };
  const lines = Object.entries(facts).flatMap(([label, ids]) =>
    ids.length > 0 ? [`- ${label}: ${ids.join(', ')}\n`] : [],
  );
  const headings = project.surroundings.outlineOf(main.path)?.headings ?? [];
  const log = headings.find(({ text }) => /^change ?log$/i.test(headingTitle(text)));
  const entry = `${'#'.repeat((log?.depth ?? 2) + 1)} v${version} (${today()}): upstream changes merged\n\nTier ${tier}: ${percent}% of the upstream references changed.\n\n${lines.join('')}`;
  if (log) return [main, before(main, headings[headings.indexOf(log) + 1]?.start ?? main.text.length, entry)];
  const last = /^\d+(?=\. )/.exec(headings.findLast(({ depth }) => depth === 2)?.text ?? '')?.[0];
  return [main, appendBlock(main.text, `## ${last ? `${Number(last) + 1}. ` : ''}Changelog\n\n${entry}`)];
}
