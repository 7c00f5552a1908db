/// <reference lib="dom" />
// Runs in the report's page: a table that is searched and filtered, and shows one page of rows at a time.
import { type Content, element } from './elements.js';

const PAGE_SIZE = 50;
const FIRST_FIELD = 3;

interface View<Row> {
  rows: readonly Row[];
  /** By the title of a column. The page decides which of them it has. */
  cells: (row: Row) => Record<string, Content>;
  /** The values of the fields, whose columns follow the status. A field may be called as another column is. */
  values?: (row: Row) => readonly string[];
  /** For each drop-down, the choices that a row falls under. */
  filters: ((row: Row) => readonly string[])[];
  details?: (row: Row) => Content[];
}

function detailsRow<Row>(row: Row, columns: readonly string[], { details }: View<Row>): HTMLTableRowElement {
  const cell = element('td', '', element('div', 'chain', ...(details?.(row) ?? [])));
  cell.colSpan = columns.length;
  return element('tr', 'details', cell);
}

function tableRow<Row>(row: Row, columns: readonly string[], view: View<Row>): HTMLTableRowElement {
  const { cells, details } = view;
  const contents = cells(row);
  const button = details && element('button', 'opener', contents[columns[0] ?? ''] ?? '');
  const line = element('tr', '');
  columns.forEach((column, index) => {
    const value = view.values?.(row)[index - FIRST_FIELD];
    const cell = element('td', '', (index === 0 ? button : value) ?? contents[column] ?? '');
    // A narrow screen has no header, and labels each cell.
    cell.dataset.column = column;
    line.append(cell);
  });
  button?.setAttribute('aria-expanded', 'false');
  button?.addEventListener('click', () => {
    const wasOpen = button.getAttribute('aria-expanded') === 'true';
    button.setAttribute('aria-expanded', String(!wasOpen));
    if (wasOpen) return line.nextElementSibling?.remove();
    line.after(detailsRow(row, columns, view));
  });
  return line;
}

/** The values in a row, and not its keys, so that searching for "file" does not find every row. */
const wordsIn = (value: unknown): string =>
  typeof value === 'object' && value !== null
    ? Object.values(value).map(wordsIn).join(' ')
    : typeof value === 'string'
      ? value
      : '';

export function show<Row>(id: string, view: View<Row>): void {
  const section = document.getElementById(id);
  if (!section) return;
  const [search, tally, body] = [
    section.querySelector('input'),
    section.querySelector('output'),
    section.querySelector('tbody'),
  ];
  const [previous, next] = Array.from(section.querySelectorAll<HTMLButtonElement>('.pager button'));
  if (!search || !tally || !body || !previous || !next) return;
  const columns = Array.from(section.querySelectorAll('th'), ({ textContent }) => textContent ?? '');
  const filters = Array.from(section.querySelectorAll('select'), (select, index) => {
    const choicesOf = view.filters[index] ?? ((): string[] => []);
    const choices = [...new Set(view.rows.flatMap(choicesOf))].sort(new Intl.Collator('en', { numeric: true }).compare);
    for (const choice of choices) select.add(new Option(choice, choice));
    return { select, admits: (row: Row) => select.value === '' || choicesOf(row).includes(select.value) };
  });

  let [matching, first] = [view.rows, 0];
  let searchable: string[] | undefined;
  const draw = (from: number): void => {
    first = from;
    const page = matching.slice(first, first + PAGE_SIZE);
    body.replaceChildren(...page.map((row) => tableRow(row, columns, view)));
    tally.value = matching.length === 0 ? 'None' : `${first + 1}–${first + page.length} of ${matching.length}`;
    // A disabled button would drop the keyboard's focus.
    previous.setAttribute('aria-disabled', String(first === 0));
    next.setAttribute('aria-disabled', String(first + PAGE_SIZE >= matching.length));
    previous.hidden = next.hidden = matching.length <= PAGE_SIZE;
  };
  const narrow = (): void => {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const texts = words.length > 0 ? (searchable ??= view.rows.map((row) => wordsIn(row).toLowerCase())) : [];
    matching = view.rows.filter(
      (row, index) => filters.every(({ admits }) => admits(row)) && words.every((word) => texts[index]?.includes(word)),
    );
    draw(0);
  };
  search.addEventListener('input', narrow);
  for (const { select } of filters) select.addEventListener('change', narrow);
  previous.addEventListener('click', () => draw(Math.max(0, first - PAGE_SIZE)));
  next.addEventListener('click', () => draw(first + PAGE_SIZE < matching.length ? first + PAGE_SIZE : first));
  // On paper there are no further pages to turn to, and no row to open.
  addEventListener('beforeprint', () => {
    body.replaceChildren();
    for (const row of matching)
      body.append(tableRow(row, columns, view), ...(view.details ? [detailsRow(row, columns, view)] : []));
    const isAll = matching.length === view.rows.length;
    tally.value = isAll
      ? `${matching.length || 'None'} in all`
      : `Filtered: only ${matching.length} of ${view.rows.length}`;
  });
  addEventListener('afterprint', () => draw(first));
  draw(0);
}
