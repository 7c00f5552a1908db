/// <reference lib="dom" />
// Runs in the report's page. It shows one page of rows at a time, and sets users' text only as text.
import type { Implementation, Validation } from '../../analysis/coverage.js';
import type { Reference } from '../../analysis/coverage-report.js';
import type { PageData } from './page.js';

const PAGE_SIZE = 50;

type Content = Node | string;

interface View<Row> {
  rows: readonly Row[];
  cells: (row: Row) => Content[];
  /** What the drop-down filters by. */
  category: (row: Row) => string;
  details?: (row: Row) => Content[];
}

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: Content[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

const status = (name: string): Node => element('span', `status ${name}`, name);
const place = ({ file, line }: { file: string; line: number }): Node => element('code', '', `${file}:${line}`);
const brief = (names: readonly string[]): string =>
  names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(', ') || '–';

function list(title: string, entries: readonly Content[][]): Node {
  const items = entries.map((parts) => element('li', '', ...parts.flatMap((part) => [part, ' '])));
  return element(
    'div',
    '',
    element('h3', '', title),
    items.length > 0 ? element('ul', '', ...items) : element('p', 'none', 'None'),
  );
}

const reference = (each: Reference): Content[] => [element('b', '', each.id), place(each)];
const evidence = (each: Implementation & Partial<Validation>): Content[] => [
  element('b', '', each.symbol ?? ''),
  place(each),
  ...(each.via ? [`via ${each.via}`] : []),
  ...(each.result ? [status(each.result)] : []),
  ...(each.ambiguousWith ? ['ambiguous with', ...each.ambiguousWith.map(place)] : []),
];

function tableRow<Row>(row: Row, { cells, details }: View<Row>): HTMLTableRowElement {
  const [first = '', ...rest] = cells(row);
  const button = details && element('button', 'opener', first);
  const line = element('tr', '', ...[button ?? first, ...rest].map((cell) => element('td', '', cell)));
  button?.setAttribute('aria-expanded', 'false');
  button?.addEventListener('click', () => {
    const wasOpen = button.getAttribute('aria-expanded') === 'true';
    button.setAttribute('aria-expanded', String(!wasOpen));
    if (wasOpen) return line.nextElementSibling?.remove();
    const cell = element('td', '', element('div', 'chain', ...(details?.(row) ?? [])));
    cell.colSpan = rest.length + 1;
    line.after(element('tr', 'details', cell));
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

function show<Row>(id: string, view: View<Row>): void {
  const section = document.getElementById(id);
  const [search, filter, tally, body] = [
    section?.querySelector('input'),
    section?.querySelector('select'),
    section?.querySelector('output'),
    section?.querySelector('tbody'),
  ];
  const [previous, next] = Array.from(section?.querySelectorAll<HTMLButtonElement>('.pager button') ?? []);
  if (!search || !filter || !tally || !body || !previous || !next) return;
  for (const category of [...new Set(view.rows.map(view.category))].sort()) filter.add(new Option(category, category));

  let [matching, first] = [view.rows, 0];
  let searchable: string[] | undefined;
  const draw = (from: number): void => {
    first = from;
    const page = matching.slice(first, first + PAGE_SIZE);
    body.replaceChildren(...page.map((row) => tableRow(row, view)));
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
      (row, index) =>
        [view.category(row), ''].includes(filter.value) && words.every((word) => texts[index]?.includes(word)),
    );
    draw(0);
  };
  search.addEventListener('input', narrow);
  filter.addEventListener('change', narrow);
  previous.addEventListener('click', () => draw(Math.max(0, first - PAGE_SIZE)));
  next.addEventListener('click', () => draw(first + PAGE_SIZE < matching.length ? first + PAGE_SIZE : first));
  draw(0);
}

const data = JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData;
const names = (all: readonly Implementation[]): string =>
  brief(all.map(({ symbol, file }) => symbol ?? file.replace(/.*\//, '')));

show('requirements', {
  rows: data.requirements.map((row) => ({ ...row, name: row.scope === null ? row.id : `${row.scope}/${row.id}` })),
  category: (row) => row.status,
  cells: (row) => [
    row.name,
    row.title,
    status(row.status),
    brief(row.upstream.map(({ id }) => id)),
    names(row.implementedBy),
    names(row.validatedBy),
  ],
  details: (row) => [
    list('Comes from', row.upstream.map(reference)),
    list('Defined at', [[place(row)]]),
    list('Planned in', row.downstream.map(reference)),
    list('Code', row.implementedBy.map(evidence)),
    list('Tests', row.validatedBy.map(evidence)),
  ],
});

show('chains', {
  rows: data.chains,
  category: ({ covered }) => (covered ? 'covered' : 'uncovered'),
  cells: ({ id, title, covered, stops: [stop, ...others], moreStops }) => {
    const first =
      stop &&
      (stop.reason === 'untraced'
        ? `Nothing traces to ${stop.id === id ? 'it' : stop.id}`
        : `${stop.id} is ${stop.reason}`);
    return [
      id,
      title,
      status(covered ? 'covered' : 'uncovered'),
      first ? first + (others.length > 0 ? `, and ${others.length + moreStops} more` : '') : '–',
    ];
  },
  details: (row) => [
    list('Defined at', [[place(row)]]),
    list('Stops at', [
      ...row.stops.map((stop) => [...reference(stop), status(stop.reason)]),
      ...(row.moreStops > 0 ? [[`and ${row.moreStops} more`]] : []),
    ]),
  ],
});

show('findings', {
  rows: data.findings,
  category: ({ rule }) => rule,
  cells: (row) => [place(row), status(row.severity), element('span', 'name', row.rule), row.message],
});
