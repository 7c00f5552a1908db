import { isTestSpecName } from '../../src/conventions/layered/paths.js';
import { extensionOf, folderOf, nameOf, stemOf } from '../../src/model/paths.js';
import type { Rule } from '../../src/model/rule.js';
import { slugOf } from '../../src/model/words.js';
import { documentFolder } from './folders.js';

const WELL_NAMED = /^[A-Z][A-Z0-9]*-\d{2,}(?:\.\d+)*_[\p{Ll}\p{Lo}\p{M}\d_]+$/u;

export const fileName: Rule = {
  name: 'file-name',
  description: "A document's file is not named `TYPE-NN_lower_slug`, or its slug differs from its folder's",
  level: 'error',
  codes: ['REQ-E022', 'REQ-E014', 'IPLAN-CHECK-1'],
  check({ project, file, document, report }) {
    const own = document?.files.find((each) => each === file);
    if (!document || !own || document.layer.element) return;
    const { section = '', slug = '' } = own.role.name ?? {};
    const id = `${document.layer.name}-${document.number.padStart(2, '0')}${section && `.${section}`}`;
    const [at, extension] = [file.facts.title ?? { start: 0, end: 0 }, extensionOf(file.path)];
    // In these layers the folder may carry the slug alone: `SPEC-01_till/SPEC-01.yaml`.
    const isSlugInFolder =
      /^T?SPEC$/.test(document.layer.name) && stemOf(file.path) === id && Boolean(documentFolder(project, own)?.slug);
    if (isSlugInFolder || isTestSpecName(stemOf(file.path))) return;
    if (!WELL_NAMED.test(stemOf(file.path))) {
      const better = `${id}_${slugOf(slug) || slugOf(document.item.definition.title) || 'slug'}.${extension}`;
      return report({
        at,
        id,
        code: 'REQ-E014',
        message: `${nameOf(file.path)} is not named TYPE-NN_lower_slug. Rename it to ${better}.`,
      });
    }
    const folder = document.files.length === 1 && section === '' ? documentFolder(project, own) : undefined;
    if (
      folder?.key !== document.key ||
      folder.path !== folderOf(file.path) ||
      folder.slug === '' ||
      folder.slug === slug
    )
      return;
    report({
      at,
      id,
      message: `The file's slug "${slug}" differs from its folder's, "${folder.slug}". Rename one of them.`,
    });
  },
};
