/** The files that a stretch of a doc shows: each is its path in backticks, then a fence. */
export function exampleFiles(markdown) {
  const shown = markdown.matchAll(/^`([^`\n]+)`\n\n(`{3,})\w*\n([^]*?)^\2$/gm);
  return Object.fromEntries([...shown].map(([, file, , content]) => [file, content]));
}
