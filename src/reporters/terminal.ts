import type * as ChalkLibrary from 'chalk';
import { lazyLibrary } from '../support/lazy.js';

const chalk = lazyLibrary<typeof ChalkLibrary>('chalk');

export type Style = 'red' | 'yellow' | 'green' | 'blue' | 'dim' | 'bold' | 'underline';
export type Paint = (style: Style, text: string) => string;

export function painter(colour: boolean): Paint {
  if (!colour) return (_, text) => text;
  const styles = new (chalk().Chalk)({ level: 1 });
  return (style, text) => styles[style](text);
}

const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const spelledOut = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Users' text on one line, with nothing in it that a terminal would obey. */
export const printable = (text: string): string => text.replace(CONTROLS, spelledOut);

/** The same for text of several lines. */
export const printableLines = (text: string): string =>
  text.replace(CONTROLS, (char) => ('\n\t'.includes(char) ? char : spelledOut(char)));
