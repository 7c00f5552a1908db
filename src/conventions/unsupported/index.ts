// Notations that are recognised but not read. Naming them keeps a run from looking complete.
import type { Convention } from '../convention.js';

/** The files of a notation; and, where other files have that extension too, what their text holds. */
const NOTATIONS: readonly [name: string, path: RegExp, text?: RegExp][] = [
  ['TRLC', /\.trlc$/],
  ['SpecObject', /\.oreqm$|(?:spec|req)[^/]*\.xml$/i, /<specdocument\b/],
  ['OpenFastTrace in PlantUML', /\.(?:puml|plantuml)$/, /-> ?[a-z]+~\S+~\d/],
  ['OpenFastTrace in AsciiDoc', /\.(?:adoc|asciidoc)$/, /^\[\.?specitem\b/m],
];

export const unsupported: Convention = {
  name: 'unsupported',
  unreadNotation: (path, textOf) =>
    NOTATIONS.find(([, paths, text]) => paths.test(path) && (text?.test(textOf()) ?? true))?.[0],
};
