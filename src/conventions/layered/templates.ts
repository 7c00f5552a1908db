import type { Template } from '../../model/scheme.js';

export const EMPTY_TEMPLATE: Template = {
  requiredTags: [],
  forbiddenTags: [],
  fields: {},
  forms: [],
  controlFields: [],
  maxKilobytes: 100,
};

/** In titles and tags, `|` parts the spellings that are accepted, and a closing `?` marks what may be left out. */
export const TEMPLATES: Readonly<Record<string, Template>> = {
  REQ: {
    requiredTags: ['req|req-template', 'layer-7-artifact'],
    forbiddenTags: ['req-document', 'requirements', 'atomic-requirements', 'req-###'],
    fields: {
      document_type: ['req', 'template'],
      artifact_type: ['REQ'],
      layer: ['7'],
      architecture_approaches: 'list',
      priority: ['primary', 'shared', 'fallback'],
      development_status: ['draft', 'active', 'deprecated', 'reference'],
    },
    forms: [
      {
        name: 'the 11-section form',
        version: '1',
        sections: [
          'Document Control',
          'Requirement Description|Description',
          'Functional Specification|Functional Requirements',
          'Interface Definition|Interface Specifications',
          'Error Handling',
          'Quality Attributes',
          'Configuration',
          'Testing Requirements|Verification Methods',
          'Acceptance Criteria',
          'Traceability',
          'Implementation Notes|Implementation Guidance',
        ],
      },
      {
        name: 'Template Version 3.0',
        version: '3',
        sections: [
          'Document Control',
          'Description|Requirement Description',
          'Functional Requirements|Functional Specification',
          'Interface Specifications|Interface Definition',
          'Data Schemas',
          'Error Handling Specifications|Error Handling',
          'Configuration Specifications|Configuration',
          'Quality Attributes',
          'Implementation Guidance|Implementation Notes',
          'Acceptance Criteria',
          'Verification Methods|Testing Requirements',
          'Traceability',
          'Change History|Revision History?',
        ],
      },
    ],
    controlFields: [
      'Status',
      'Version|Document Version',
      'Date Created',
      'Last Updated',
      'Author',
      'Priority',
      'Category',
      'Source Document',
      'Verification Method',
      'Assigned Team',
      'SPEC-Ready Score',
    ],
    maxKilobytes: 50,
  },
  TASKS: { ...EMPTY_TEMPLATE, maxKilobytes: 25 },
  IPLAN: {
    ...EMPTY_TEMPLATE,
    requiredTags: ['implementation-plan', 'layer-12-artifact', 'active'],
    fields: { artifact_type: ['IPLAN'] },
    forms: [
      {
        name: 'the IPLAN template',
        sections: [
          'Document Control',
          'Overview',
          'Prerequisites',
          'Execution Plan',
          'Validation Commands|Validation',
          'Rollback Procedures|Rollback',
          'Notes and Warnings|Notes',
          'Traceability',
        ],
      },
    ],
  },
};

/** The spellings of a title or tag, the usual one first. */
export const spellingsOf = (entry: string): string[] => entry.replace(/\?$/, '').split('|');

export const usualSpelling = (entry: string): string => spellingsOf(entry)[0] ?? entry;
