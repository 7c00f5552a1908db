// What a hover says of an ID.
import { count, markdownText } from '../model/words.js';
import { printable, printableLines } from '../reporters/terminal.js';
import type { EvidenceView, ItemDetail } from '../session/views.js';

const MOST_ITEMS = 3;
const MOST_LINES = 30;
const MOST_CHARACTERS = 3000;
const MOST_PLACES = 3;

interface Style {
  words: (text: string) => string;
  bold: (text: string) => string;
  quoted: (text: string) => string;
}

const PLAIN: Style = { words: printable, bold: printable, quoted: printableLines };

const MARKDOWN: Style = {
  words: markdownText,
  bold: (text) => `**${markdownText(text)}**`,
  // In a fence, a document's images load nothing and its links run nothing.
  quoted(text) {
    const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
    const fence = '`'.repeat(longest + 1);
    return `${fence}text\n${printableLines(text)}\n${fence}`;
  },
};

function opening(text: string): string {
  const shown = text.slice(0, MOST_CHARACTERS).split('\n').slice(0, MOST_LINES).join('\n');
  return shown === text ? text : `${shown.trimEnd()}\n…`;
}

const placeText = ({ path, line, symbol }: EvidenceView): string => `${path}:${line}${symbol ? ` (${symbol})` : ''}`;

function evidenceLine(label: string, places: readonly EvidenceView[], { words }: Style): string {
  const more = places.length > MOST_PLACES ? [`${places.length - MOST_PLACES} more`] : [];
  return `- ${label}: ${words([...places.slice(0, MOST_PLACES).map(placeText), ...more].join(', ') || 'none')}`;
}

function itemText(item: ItemDetail, style: Style): string {
  const { id, home, status, code, tests } = item;
  const facts = [item.retired ? 'retired' : status, `${home.path}:${home.line}`].filter(Boolean).join(' · ');
  const hasEvidence = status !== undefined || code.length + tests.length > 0;
  const evidence = hasEvidence ? [`${evidenceLine('Code', code, style)}\n${evidenceLine('Tests', tests, style)}`] : [];
  return [`${style.bold(id)} · ${style.words(facts)}`, style.quoted(opening(item.text)), ...evidence].join('\n\n');
}

export function hoverText(items: readonly ItemDetail[], isMarkdown: boolean): string {
  const shown = items.slice(0, MOST_ITEMS).map((item) => itemText(item, isMarkdown ? MARKDOWN : PLAIN));
  const more = items.length > MOST_ITEMS ? [`And ${count(items.length - MOST_ITEMS, 'other')}.`] : [];
  return [...shown, ...more].join('\n\n---\n\n');
}
