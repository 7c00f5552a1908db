// The least that a check could do: read and parse every file with the native parsers, on one thread.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseSync } from 'oxc-parser';
import { markdownToMdast } from 'satteri';

let nodes = 0;
for (const folder of process.argv.slice(2)) {
  for (const name of readdirSync(folder, { recursive: true })) {
    const text = () => readFileSync(path.join(folder, name), 'utf8');
    if (name.endsWith('.md')) nodes += markdownToMdast(text()).children.length;
    else if (/\.[cm]?[jt]sx?$/.test(name)) nodes += parseSync(name, text()).program.body.length;
  }
}
console.log(`${nodes} top-level nodes`);
