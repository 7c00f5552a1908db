import type { Learned } from './findings.js';
import { isInTest, type Item, type Project } from './project.js';

/** What was learned of a project, for the summary and for `init`. */
export function learnedOf(project: Project): Learned {
  const matters = (item: Item): boolean => item.isRequirement || project.linksTo(item).length > 0;
  const families = project.families.filter(({ learned, items }) => learned && items.some(matters));
  const mentioning = project.files.find(
    (file) =>
      file.facts.has?.mention &&
      [...project.linksIn(file), ...project.mentionsIn(file)].some(({ tag }) => tag.kind === 'mention'),
  );
  return {
    families: families.toSorted((a, b) => b.items.length - a.items.length).map(({ name }) => name),
    mentions: mentioning ? (project.mentionsCoverAt(mentioning.path) ? 'cover' : 'link') : null,
    testsAlone: project.hasSources && tagsTestsAlone(project),
  };
}

/** Code names fewer requirements than this share of what the tests name. */
const HARDLY_ANY = 0.25;

/** Whether a project tags its tests, and hardly any code. */
function tagsTestsAlone(project: Project): boolean {
  const [inCode, inTests] = [new Set<Item>(), new Set<Item>()];
  for (const file of project.files.filter(({ role }) => role.kind === 'source')) {
    for (const link of project.linksIn(file))
      if (link.target?.isRequirement) (isInTest(link) ? inTests : inCode).add(link.target);
  }
  return inCode.size < inTests.size * HARDLY_ANY && [...inTests].some((item) => project.needsOf(item).includes('code'));
}
