import { anyOf, sequence } from '../../src/model/patterns.js';
import type { Rule } from '../../src/model/rule.js';
import { textOf } from '../../src/model/text.js';
import { bodyOf, findSection, outlineOf, saysSomething, type Section, within } from './sections.js';

/** A document's code blocks, wherever they stand, and the section that is being judged. */
interface Material {
  code: string;
  python: string;
  section: Section;
}

interface Check {
  option: string;
  /** The section that it is reported at. The first that exists is taken. */
  sections: string[];
  code: string;
  holds: (material: Material) => boolean;
  message: string;
}

const PYTHON_INTERFACE = /^\s*class \w+\(.{0,200}\b(?:Protocol|ABC)/;
const TYPE_WITH_METHOD = /\b(?:interface|type) \w[^{;\n]{0,200}\{[^}]{0,2000}\(/;
const INTERFACE = sequence([anyOf(PYTHON_INTERFACE, TYPE_WITH_METHOD, /\babstract class |\bdeclare function /)], 'm');
const PYTHON_SCHEMA = /\bBaseModel\b|@dataclass|\bTypedDict\b/;
const JSON_SCHEMA = /"?\$schema"?:|"?\btype"?: *"?object\b/;
const VALIDATOR = /\b(?:z|v|t|yup|Joi|Type)\.[oO]bject\(/;
const TYPE_WITH_FIELDS = /\b(?:interface|type) \w[^{;\n]{0,200}\{[^}(]{0,2000}:[^}(]{0,2000}\}/;
const SCHEMA = sequence([anyOf(PYTHON_SCHEMA, JSON_SCHEMA, VALIDATOR, TYPE_WITH_FIELDS)]);
const ERROR_CLASS = /^\s*class \w+\([\w.]*(?:Exception|Error)\)|\bclass \w+ extends \w*Error\b/m;
/** `(self, amount, retries=3):` */
const UNTYPED_PARAMETERS = /\((?:self|cls)?,? ?(?:\w+(?:=[^,():]{1,80})?(?:, ?)?){1,20}\):/;
const UNTYPED_FUNCTION = sequence([/^\s*(?:async )?def (?!__|test_)\w+/, UNTYPED_PARAMETERS], 'm');

const hasErrorTable = (section: Section): boolean =>
  within(section, section.outline.tables).some(
    ({ header, rows }) => rows.length > 0 && /error|exception|code/i.test(textOf(section.file.text, header)),
  );

const CHECKS: readonly Check[] = [
  {
    option: 'context',
    sections: ['Requirement Description|Description'],
    code: 'REQ-W004',
    holds: ({ section }) => /^[#*\s\d.-]*(?:\w+ )?(?:context|background|rationale)\b/im.test(bodyOf(section)),
    message: 'The description has no Context subsection. Add one that says why this is needed.',
  },
  {
    option: 'interface',
    sections: ['Interface'],
    code: 'REQ-E015',
    holds: ({ code }) => INTERFACE.test(code),
    message:
      'No code block defines an interface. Add a Python Protocol or ABC, or a TypeScript interface with its methods.',
  },
  {
    option: 'typeHints',
    sections: ['Interface'],
    code: 'REQ-I003',
    holds: ({ python }) => !UNTYPED_FUNCTION.test(python),
    message: 'A Python function in this document has no type hints. Add them.',
  },
  {
    option: 'schema',
    sections: ['Data Schemas', 'Interface'],
    code: 'REQ-E016',
    holds: ({ code }) => SCHEMA.test(code),
    message:
      'No code block defines the data. Add a JSON Schema, a Pydantic model or dataclass, or a TypeScript type or Zod schema.',
  },
  {
    option: 'errors',
    sections: ['Error Handling'],
    code: 'REQ-E017',
    holds: ({ code, section }) => hasErrorTable(section) || ERROR_CLASS.test(code),
    message: 'There is no error catalogue. Add a table of the errors, or their classes.',
  },
  {
    option: 'performance',
    sections: ['Quality Attributes'],
    code: 'REQ-W005',
    holds: ({ section }) => /(?<![a-z])p(?:50|9\d)|percentile/i.test(bodyOf(section)),
    message: 'No performance target names a percentile. Give p50, p95 or p99.',
  },
];

export const requirementContent: Rule = {
  name: 'requirement-content',
  description: 'A REQ lacks its context, interface, schema, error catalogue or performance target',
  level: 'warn',
  codes: [...CHECKS.map(({ code }) => code), 'REQ-CHECK-18'],
  options: Object.fromEntries(CHECKS.map(({ option }) => [option, true])),
  template: true,
  check({ project, file, document, options, report }) {
    if (document?.layer.name !== 'REQ') return;
    const blocks = document.files.flatMap((each) =>
      outlineOf(project, each).fences.map(({ language, code }) => ({ language, text: textOf(each.text, code) })),
    );
    const joined = (chosen: typeof blocks): string => chosen.map(({ text }) => text).join('\n');
    const [code, python] = [joined(blocks), joined(blocks.filter(({ language }) => language.startsWith('py')))];
    for (const check of CHECKS.filter(({ option }) => options[option])) {
      const section = check.sections.map((entry) => findSection(project, document, entry)).find(Boolean);
      // A section that is missing or still blank is reported as that.
      if (section?.file !== file || !saysSomething(bodyOf(section)) || check.holds({ code, python, section })) continue;
      report({ at: section, subject: check.option, code: check.code, message: check.message });
    }
  },
};
