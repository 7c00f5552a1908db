// The tags that named a new ID before anything had it. After the rename they count for an item that they never meant.
import type { Item, Link, Project } from '../model/project.js';
import { lineAt, textOf } from '../model/text.js';
import { type Leftover, spellingFinder } from './leftovers.js';
import { referencesIn } from './mentions.js';
import type { EditSession } from './session.js';

const lineOf = ({ file, tag }: Link): number => file.lines.positionOf(tag.start).line;

/** `renamed` holds what each renamed item has become. */
export function capturedTags(
  session: EditSession,
  before: Project,
  after: Project,
  renamed: ReadonlyMap<Item, Item>,
): Leftover[] {
  const formerOf = new Map([...renamed].map(([old, now]) => [now, old]));
  return before.files.flatMap((file) => {
    const path = session.pathNow(file.path);
    const earlier = referencesIn(before, file.path);
    const unmatched = new Set(earlier);
    return referencesIn(after, path).flatMap((link): Leftover[] => {
      const former = link.target && formerOf.get(link.target);
      if (!link.target || !former) return [];
      const [{ id }, line] = [link.target, lineOf(link)];
      const onLine = earlier.filter((each) => unmatched.has(each) && lineOf(each) === line);
      const own = onLine.find(({ target }) => target === former);
      if (own && unmatched.delete(own)) return [];
      const words = textOf(file.text, lineAt(file.text, file.lines.offsetOf({ line, column: 1 })));
      const wasThere = onLine.some(({ tag }) => tag.id === link.tag.id) || spellingFinder([id])(words).length > 0;
      return wasThere ? [{ path, line, text: id }] : [];
    });
  });
}
