import type { Rule } from '../src/model/rule.js';
import { dependencyCycle } from './chain/dependency-cycle.js';
import { forwardReference } from './chain/forward-reference.js';
import { invalidField } from './chain/invalid-field.js';
import { missingCumulativeTag } from './chain/missing-cumulative-tag.js';
import { missingParent } from './chain/missing-parent.js';
import { missingTraceabilitySection } from './chain/missing-traceability-section.js';
import { notRefined } from './chain/not-refined.js';
import { orphanDocument } from './chain/orphan-document.js';
import { tagChainGap } from './chain/tag-chain-gap.js';
import { misplacedTag } from './coverage/misplaced-tag.js';
import { notImplemented } from './coverage/not-implemented.js';
import { notValidated } from './coverage/not-validated.js';
import { requireTag } from './coverage/require-tag.js';
import { skippedTest } from './coverage/skipped-test.js';
import { unwantedCoverage } from './coverage/unwanted-coverage.js';
import { diagramFile } from './diagrams/diagram-file.js';
import { mermaidSyntax } from './diagrams/mermaid-syntax.js';
import { stalePreview } from './diagrams/stale-preview.js';
import { textDiagram } from './diagrams/text-diagram.js';
import { staleGenerated } from './drift/stale-generated.js';
import { suspectLink } from './drift/suspect-link.js';
import { unacceptedLink } from './drift/unaccepted-link.js';
import { syntaxError } from './files/syntax-error.js';
import { unreadableFile } from './files/unreadable-file.js';
import { unusedSuppression } from './files/unused-suppression.js';
import { duplicateId } from './ids/duplicate-id.js';
import { invalidElementId } from './ids/invalid-element-id.js';
import { legacyId } from './ids/legacy-id.js';
import { malformedItem } from './ids/malformed-item.js';
import { absoluteLink } from './links/absolute-link.js';
import { brokenAnchor } from './links/broken-anchor.js';
import { brokenLink } from './links/broken-link.js';
import { brokenReference } from './links/broken-reference.js';
import { unknownSection } from './links/unknown-section.js';
import { cancelledTask } from './plans/cancelled-task.js';
import { incompleteContract } from './plans/incomplete-contract.js';
import { planContent } from './plans/plan-content.js';
import { planSafety } from './plans/plan-safety.js';
import { shellSyntax } from './plans/shell-syntax.js';
import { fileName } from './structure/file-name.js';
import { folderName } from './structure/folder-name.js';
import { layerFolder } from './structure/layer-folder.js';
import { nestedFolder } from './structure/nested-folder.js';
import { ambiguousId } from './tags/ambiguous-id.js';
import { deprecatedReference } from './tags/deprecated-reference.js';
import { invalidTag } from './tags/invalid-tag.js';
import { outdatedTag } from './tags/outdated-tag.js';
import { tagNotation } from './tags/tag-notation.js';
import { unknownDocument } from './tags/unknown-document.js';
import { unknownId } from './tags/unknown-id.js';
import { unknownScope } from './tags/unknown-scope.js';
import { acceptanceCriteria } from './templates/acceptance-criteria.js';
import { approvedPlaceholder } from './templates/approved-placeholder.js';
import { documentControl } from './templates/document-control.js';
import { documentSize } from './templates/document-size.js';
import { driftCache } from './templates/drift-cache.js';
import { frontMatter } from './templates/front-matter.js';
import { incompleteBusinessRule } from './templates/incomplete-business-rule.js';
import { magicNumber } from './templates/magic-number.js';
import { modalLanguage } from './templates/modal-language.js';
import { placeholder } from './templates/placeholder.js';
import { readinessScore } from './templates/readiness-score.js';
import { requiredSection } from './templates/required-section.js';
import { requirementContent } from './templates/requirement-content.js';
import { sectionNumbering } from './templates/section-numbering.js';
import { singleTitle } from './templates/single-title.js';
import { unknownSource } from './templates/unknown-source.js';
import { unknownThreshold } from './templates/unknown-threshold.js';

/** In the order in which they run. `unusedSuppression` is last, since it must see what the others hid. */
export const RULES: readonly Rule[] = [
  dependencyCycle,
  forwardReference,
  invalidField,
  missingCumulativeTag,
  missingParent,
  missingTraceabilitySection,
  notRefined,
  orphanDocument,
  tagChainGap,
  ambiguousId,
  deprecatedReference,
  invalidTag,
  outdatedTag,
  tagNotation,
  unknownDocument,
  unknownId,
  unknownScope,
  duplicateId,
  invalidElementId,
  legacyId,
  malformedItem,
  fileName,
  folderName,
  layerFolder,
  nestedFolder,
  absoluteLink,
  brokenAnchor,
  brokenLink,
  brokenReference,
  unknownSection,
  misplacedTag,
  notImplemented,
  notValidated,
  requireTag,
  skippedTest,
  unwantedCoverage,
  staleGenerated,
  suspectLink,
  unacceptedLink,
  acceptanceCriteria,
  approvedPlaceholder,
  documentControl,
  documentSize,
  driftCache,
  frontMatter,
  incompleteBusinessRule,
  magicNumber,
  modalLanguage,
  placeholder,
  readinessScore,
  requiredSection,
  requirementContent,
  sectionNumbering,
  singleTitle,
  unknownSource,
  unknownThreshold,
  cancelledTask,
  incompleteContract,
  planContent,
  planSafety,
  shellSyntax,
  diagramFile,
  mermaidSyntax,
  stalePreview,
  textDiagram,
  syntaxError,
  unreadableFile,
  unusedSuppression,
];
