/// <reference lib="dom" />
// Runs in the report's page. Users' text is only ever set as text.

export type Content = Node | string;

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: Content[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.className = className;
  made.append(...children);
  return made;
}

/** `untested, suspect` takes the colour of its first word. */
export const status = (name: string): Node => element('span', `status ${name.replace(/,.*/, '')}`, name);

export function list(title: string, entries: readonly Content[][]): Node {
  const items = entries.map((parts) => element('li', '', ...parts.flatMap((part) => [part, ' '])));
  return element(
    'div',
    '',
    element('h3', '', title),
    items.length > 0 ? element('ul', '', ...items) : element('p', 'none', 'None'),
  );
}
