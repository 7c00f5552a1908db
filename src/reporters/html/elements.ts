/// <reference lib="dom" />
// Runs in the report's page. Users' text is only ever set as text.

export type Content = Node | string;

/** A browser would break a line at the hyphen of `SWR-12`. */
const ID = /(\b[A-Z][A-Za-z\d]{0,15}(?:[-._][A-Za-z\d]{1,15}){1,5}\b)/;

function withWholeIds(content: Content): Content[] {
  if (typeof content !== 'string') return [content];
  return content.split(ID).map((part, index) => {
    if (index % 2 === 0) return part;
    return Object.assign(document.createElement('span'), { className: 'name', textContent: part });
  });
}

export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: Content[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.className = className;
  for (const child of children.flatMap(withWholeIds)) if (child !== '') made.append(child);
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
