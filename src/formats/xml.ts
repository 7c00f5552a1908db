// Walks the XML of a workbook or an export.
import type * as Saxes from 'saxes';
import { LIMITS } from '../model/limits.js';
import { lazyLibrary } from '../support/lazy.js';

export const saxes = lazyLibrary<typeof Saxes>('saxes');

export interface XmlElement {
  /** Without its namespace's prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  parent: XmlElement | undefined;
  /** The offsets of its `<`, and of what follows the `>` of its opening tag. */
  start: number;
  contentStart: number;
}

export interface XmlVisitor {
  open?(element: XmlElement): void;
  text?(text: string, element: XmlElement): void;
  close?(element: XmlElement, end: number): void;
}

export class XmlError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Throws at the first fault. A document type is one, since its entities could swell or name other files. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const parser = new (saxes().SaxesParser)();
  let current: XmlElement | undefined;
  let depth = 0;
  const fail = (message: string): never => {
    throw new XmlError(message, Math.max(0, Math.min(parser.position, xml.length) - 1));
  };
  const onText = (text: string): void => current && visitor.text?.(text, current);

  parser.on('error', ({ message }) => fail(`it is not well-formed XML: ${message.replace(/^[\d:]+ |\.$/g, '')}`));
  parser.on('doctype', () => fail('its XML has a DOCTYPE, which may declare entities'));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.nesting) fail(`its XML nests more than ${LIMITS.nesting} levels deep`);
    current = {
      name: name.slice(name.indexOf(':') + 1),
      attributes,
      parent: current,
      start: xml.lastIndexOf('<', parser.position - 1),
      contentStart: parser.position,
    };
    visitor.open?.(current);
  });
  parser.on('text', onText);
  parser.on('cdata', onText);
  parser.on('closetag', () => {
    visitor.close?.(current as XmlElement, parser.position);
    current = current?.parent;
    depth--;
  });
  parser.write(xml).close();
}
