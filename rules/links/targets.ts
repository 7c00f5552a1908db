import type { Hyperlink } from '../../src/model/facts.js';
import { type Destination, destinationOf } from '../../src/model/hyperlinks.js';
import { childOf, extensionOf } from '../../src/model/paths.js';
import type { Surroundings } from '../../src/model/project.js';
import type { RuleContext } from '../../src/model/rule.js';

export function destinationsIn({ project, file }: RuleContext): (Destination & { link: Hyperlink })[] {
  return (file.facts.hyperlinks ?? []).flatMap((link) => {
    const destination = destinationOf(link.url, file.path, project.surroundings.root);
    return destination ? [{ ...destination, link }] : [];
  });
}

/** The file or folder that a path leads to. Site generators and wikis let a link leave out `.md` or say `.html`. */
export function existingTarget(surroundings: Surroundings, path: string): string | undefined {
  const page = path.replace(/\.html$/, '');
  const spellings =
    extensionOf(path) === 'md' ? [path] : [path, `${page}.md`, `${page}.mdx`, childOf(page, 'index.md')];
  return spellings.find((each) => surroundings.kindOf(each));
}

/** How many folders and names two paths share at their ends. */
export function sharedTail(a: string, b: string): number {
  const [left, right] = [a, b].map((path) => path.toLowerCase().split('/').reverse()) as [string[], string[]];
  const differs = left.findIndex((part, index) => part !== right[index]);
  return differs < 0 ? left.length : differs;
}
