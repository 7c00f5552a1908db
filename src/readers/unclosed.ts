// Finds what a fence or comment hides because it was left open. Markdown has no syntax errors, so the text is read
// again without the opener, and the two readings are compared.
import type { Blocks } from '../formats/markdown/blocks.js';
import type { FileFacts, ReadProblem, Tag } from '../model/facts.js';
import type { Fence } from '../model/outline.js';
import { byStart, contains, lineAt, replacing, type Span, textOf } from '../model/text.js';

interface Suspect extends Span {
  what: 'code fence' | 'comment' | 'HTML block';
  /** It may well be closed as meant, so the tags and links in it may be examples. */
  isUnsure?: boolean;
}

const FENCE_LINE = /^[ \t>]*(?:`{3,}|~{3,}).*/gm;
/** The HTML blocks that no blank line ends. */
const RAW_HTML = /^\s*<(pre|script|style|textarea)\b/i;

const markOf = (fence: Fence, text: string): string | undefined =>
  /^(?:`{3,}|~{3,})/.exec(text.slice(fence.start, fence.code.start))?.[0];

/** A fence that is left open runs to the end of the file, or takes a line of the next fence for its own end. */
function suspectFences({ fences }: Blocks, text: string): Suspect[] {
  const marked = fences.filter((fence) => markOf(fence, text) !== undefined);
  const last = marked.at(-1);
  const open = last && last.code.end === last.end && text.slice(last.end).trim() === '' ? last : undefined;
  return marked.flatMap((fence): Suspect[] => {
    const { start, end, language, code } = fence;
    if (fence === open) return [{ start, end, what: 'code fence' }];
    // An example of Markdown holds fences and definitions on purpose.
    if (/^(?:mdx?|markdown)$/.test(language)) return [];
    const holdsOpener = textOf(text, code).includes(`\n${markOf(fence, text)}`);
    return open || holdsOpener ? [{ start, end, what: 'code fence', isUnsure: true }] : [];
  });
}

function suspectHtml({ html }: Blocks, comments: readonly Span[], text: string): Suspect[] {
  const isOpenComment = (comment: string): boolean =>
    comment.startsWith('<!--') && (!comment.endsWith('-->') || comment.includes('<!--', 1));
  const isOpenBlock = (block: string): boolean => {
    const name = RAW_HTML.exec(block)?.[1]?.toLowerCase();
    return name !== undefined && !block.toLowerCase().includes(`</${name}>`);
  };
  const openComments = comments.filter((span) => isOpenComment(textOf(text, span)));
  const openBlocks = html.filter((span) => isOpenBlock(textOf(text, span)));
  return [
    ...openComments.map(({ start, end }): Suspect => ({ start, end, what: 'comment' })),
    ...openBlocks.map(({ start, end }): Suspect => ({ start, end, what: 'HTML block' })),
  ];
}

export const suspectsIn = (blocks: Blocks, comments: readonly Span[], text: string): Suspect[] =>
  [...suspectFences(blocks, text), ...suspectHtml(blocks, comments, text)].sort(byStart);

/** The text as prose, with the same offsets. */
function withoutOpeners(text: string, suspects: readonly Suspect[]): string {
  const apart = suspects.filter((each, index) => each.start >= (suspects[index - 1]?.end ?? 0));
  return replacing(text, apart, (suspect) => {
    const inside = textOf(text, suspect);
    const opener = suspect.what === 'code fence' ? FENCE_LINE : /<!--|<\w+>?/;
    return inside.replace(opener, (found) => ' '.repeat(found.length));
  });
}

function onlyIn<T extends Span>(mended: readonly T[] = [], read: readonly T[] = []): T[] {
  const known = new Set(read.map(({ start }) => start));
  return mended.filter(({ start }) => !known.has(start));
}

const firmTags = ({ tags }: FileFacts): Tag[] => tags.filter(({ inProse, bare }) => !inProse && !bare);

/** Nothing, if the suspects hide nothing that is checked. */
export function unclosedProblem(
  text: string,
  suspects: readonly Suspect[],
  facts: FileFacts,
  read: (text: string) => FileFacts,
): ReadProblem | undefined {
  const mended = read(withoutOpeners(text, suspects));
  const definitions = onlyIn(mended.definitions, facts.definitions);
  const tags = onlyIn(firmTags(mended), firmTags(facts));
  const references = [...tags, ...onlyIn(mended.hyperlinks, facts.hyperlinks)];
  const holds = (suspect: Suspect, spans: readonly Span[]): boolean =>
    spans.some(({ start }) => contains(suspect, start));
  const culprit =
    suspects.find((each) => holds(each, definitions)) ??
    suspects.find((each) => !each.isUnsure && holds(each, references));
  if (!culprit) return undefined;

  const defines = definitions.some(({ hasOwnPrefix, saysMust }) => !hasOwnPrefix || saysMust);
  const hides = defines ? 'definitions' : holds(culprit, tags) ? 'tags' : undefined;
  const cause = culprit.isUnsure
    ? 'A code fence here or above is not closed before the next one opens'
    : `This ${culprit.what} is never closed`;
  return {
    ...lineAt(text, culprit.start),
    kind: 'unclosed',
    message: `${cause}, so what follows it was not checked. Close it.`,
    ...(hides && { hides }),
  };
}
