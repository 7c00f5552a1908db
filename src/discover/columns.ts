// What a table's header says that its IDs stand for.
import { TEST_COLUMN } from '../formats/markdown/sites.js';
import { REQUIREMENT_WORD } from '../formats/words.js';
import type { Definition } from '../model/facts.js';
import { anyOf, sequence } from '../model/patterns.js';

const NOTE = anyOf(
  'risks?|decisions?|questions?|assumptions?',
  'riesgos?|riscos?|risiko|risque|риск|リスク|风险',
  'decisi[oó]n|decisão|décision|entscheidung|решение|決定(?:事項)?|决策',
  'pregunta|pergunta|frage|вопрос|supuesto|annahme',
);
/** `Risk`, `Analyst decision`, `Risk / Ambiguity`, `Risk ID` */
const ABOUT_NOTES = sequence([/^(?:[a-z]+ )?/, NOTE, /(?: ?[/(].*| id| description)?$/], 'i');
const ABOUT_TIME = /^(?:phase|milestone|version|release|sprint)$/i;
const ABOUT_REQUIREMENTS = new RegExp(`^(?:\\w+ )?${REQUIREMENT_WORD}`, 'i');

/** Above a column of IDs that have their homes in a tracker. */
const ABOUT_TICKETS = /^(?:(?:jira|linear)(?: (?:ticket|issue))?|tickets?|pull request)(?: (?:id|key|no\.?|#))?$/i;
const THING = anyOf(
  'pin|pad|port|signal|register|clock|channel|connector|peripheral|timer|bit|key|button',
  'parameter|field|column|variable|constant|symbol|opcode|protocol|format|standard',
);
/** `Pin`, `Clock source`, `PF key` */
const ABOUT_THINGS = sequence([/^(?:\w+ )?/, THING, /s?(?: name| source)?$/], 'i');

/** Whether a row is about something that has its name from elsewhere: a ticket, or a pin such as `PB1`. */
export function isNamedElsewhere({ id, table: row }: Definition): boolean {
  const own = row?.header[row.column] ?? '';
  return ABOUT_TICKETS.test(own) || (!id.includes('-') && ABOUT_THINGS.test(own) && !ABOUT_REQUIREMENTS.test(own));
}

/** Whether a row numbers a risk, a decision or a release; or a test, in a column that follows what is tested. */
export function isNoteByHeader({ table: row }: Definition): boolean {
  if (!row) return false;
  const { header } = row;
  const [own = '', next = ''] = header.slice(row.column);
  if (ABOUT_NOTES.test(own) || ABOUT_TIME.test(own) || (row.column > 0 && TEST_COLUMN.test(own))) return true;
  // Beside a requirement's text, a column called Risk gives its level.
  return ABOUT_NOTES.test(next) && !header.some((cell) => ABOUT_REQUIREMENTS.test(cell));
}
