// Notations that are recognised but not read. Naming them keeps a run from looking complete.
import type { FileFacts } from '../../model/facts.js';
import type { Convention, ParsedDocument } from '../convention.js';

const BY_PATH: readonly [name: string, path: RegExp][] = [
  ['StrictDoc', /\.sdoc$/],
  ['Doorstop', /(?:^|\/)\.doorstop\.yml$/],
  ['GSD', /(?:^|\/)\.planning$/],
  ['reqstool', /(?:^|\/)reqstool\/requirements\.ya?ml$/],
];

const BY_TEXT: readonly [name: string, text: RegExp][] = [
  ['OpenFastTrace', /^`[a-z]+~[\w.-]+~\d+`$/m],
  ['tracey', /^r\[[\w.-]+\]$/m],
  ['sphinx-needs', /^(?:\.\. (?:req|spec|need)::|```\{(?:req|spec|need)\})/m],
];

const notationIn = (text: string): string | undefined => BY_TEXT.find(([, pattern]) => pattern.test(text))?.[0];

function describe({ path, written, markdown }: ParsedDocument): Partial<FileFacts> {
  const isOpenSpec = /(?:^|\/)openspec\/specs\//.test(path) && /^### Requirement:/m.test(written);
  const hasIds = markdown?.sites.some(({ kind }) => kind === 'heading' || kind === 'inHeading');
  return { unsupported: isOpenSpec && !hasIds ? 'OpenSpec' : notationIn(written) };
}

export const unsupported: Convention = {
  name: 'unsupported',
  describe,
  unreadNotation: (path, text) =>
    BY_PATH.find(([, pattern]) => pattern.test(path))?.[0] ?? (path.endsWith('.rst') ? notationIn(text()) : undefined),
};
