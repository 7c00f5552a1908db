// Hides what looks like a secret in a text that is quoted into a report.
import { anyOf } from './patterns.js';

const HIDDEN = '[redacted]';
const SECRET_NAME = anyOf(
  'pass(?:word|wd|phrase)|pwd|secret|token|credentials?',
  '(?:api|access|private|secret)[ _-]?key',
);
const KNOWN_PREFIX = anyOf(
  'gh[pousr]_|github_pat_|glpat-|npm_|xox[abprs]-',
  '[spr]k[-_](?:live|test|proj|ant)[-_]|sk-|AIza|A[KS]IA',
);

/** The first group of each is kept. */
const SECRETS = [
  /()-----BEGIN [A-Z ]*PRIVATE KEY-----[^]*?(?:-----END [A-Z ]*-----|$)/g,
  /(:\/\/[^\s:/@]*:)[^\s/]+(?=@)/g,
  /\b((?:Bearer|Basic) )[\w.~+/=-]{12,}/g,
  new RegExp(String.raw`(${SECRET_NAME}\w*["'\x60*]* ?[:=][ *]*)(?:"[^"]*"|'[^']*'|\x60[^\x60]*\x60|[^\s,;]+)`, 'gi'),
  // In a sentence, only a word with a digit or in quotes is taken for the value.
  new RegExp(String.raw`(${SECRET_NAME}\w* (?:is |to |of )?)(?:["'\x60]\S+["'\x60]|(?=\S*\d)(?=\S*[a-z])\S{6,})`, 'gi'),
  new RegExp(String.raw`()\b${KNOWN_PREFIX}[\w-]{12,}`, 'g'),
  /()\beyJ[\w-]+\.[\w-]+\.[\w-]*/g,
  /()\b(?=[a-z+]*\d)(?=[\d+]*[a-z])[a-z\d+]{32,}={0,2}/gi,
];

export const redacted = (text: string): string =>
  SECRETS.reduce((done, secret) => done.replace(secret, `$1${HIDDEN}`), text);
