import type { ScopeMarker } from '../../model/facts.js';
import type { Region } from './scan.js';

const MARKER =
  /\bFeature[*_]*:[ \t*_`"']*([^\n,()*`"']{1,120})|\.kiro\/specs\/([^\s/`"')\]]+)|\bspecs\/(\d[^\s/`"')\]]*)|\b(?:Requirements|Spec): (\d{2,4}(?:-[a-z][a-z0-9]{0,40}){1,12})$/gm;

/** The `Feature: name` and `Spec: 01-name` lines, and spec paths, that say which spec the tags after them mean. */
export function readMarkers({ text, base }: Region): ScopeMarker[] {
  if (!/Feature|specs\/|: \d\d+-[a-z]/.test(text)) return [];
  return [...text.matchAll(MARKER)].flatMap((match) => {
    const written = match[1] ?? match[2] ?? match[3] ?? match[4] ?? '';
    const name = written.split(/ [-–—|]| Property\b/)[0]?.replace(/[\s.:_-]{1,40}$/, '') ?? '';
    const start = base + match.index + match[0].length - written.length;
    return name === '' || /\.\w{2,4}$/.test(name) ? [] : [{ name, start, end: start + name.length }];
  });
}
