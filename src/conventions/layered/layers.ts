import type { Layer, LayerChain } from '../../model/scheme.js';

export const newLayer = (name: string, traits: Partial<Layer> = {}): Layer => ({
  name,
  folders: [],
  citedBy: 'element',
  optional: false,
  nested: false,
  ...traits,
});

const byDocument = { citedBy: 'document' } as const;

export const LAYERED: LayerChain = {
  name: 'layered',
  layers: [
    newLayer('BRD', { refined: { types: ['01', '02'] } }),
    newLayer('PRD'),
    newLayer('EARS'),
    newLayer('BDD'),
    newLayer('ADR', byDocument),
    newLayer('SYS'),
    newLayer('REQ', {
      nested: 'numbered',
      typeCodes: ['01', '02', '05', '06', '21', '27'],
      requirements: ['27', '01'],
      refined: { by: 'TASKS' },
    }),
    newLayer('IMPL', { optional: true }),
    newLayer('CTR', { ...byDocument, optional: true }),
    newLayer('SPEC', byDocument),
    newLayer('TSPEC'),
    newLayer('TDD', byDocument),
    newLayer('TASKS', { nested: 'numbered', typeCodes: ['18', '30'], refined: { by: 'IPLAN', types: ['18'] } }),
    newLayer('IPLAN', { ...byDocument, typeCodes: ['19', '31'] }),
  ],
};

/** Each layer cites only those that it depends on, and two name the documents that will follow from them. */
export const YAML_CHAIN: LayerChain = {
  name: 'yaml-chain',
  layers: [
    newLayer('BRD', { requires: [], refined: { types: ['07'] } }),
    newLayer('PRD', { requires: ['BRD'], announces: ['ADR'] }),
    newLayer('EARS', { requires: ['PRD'], requirements: true }),
    newLayer('BDD', { requires: ['EARS'] }),
    newLayer('ADR', { ...byDocument, requires: ['EARS'] }),
    newLayer('SPEC', { ...byDocument, requires: ['EARS', 'ADR'], announces: ['TDD'] }),
    newLayer('TDD', { ...byDocument, requires: ['EARS', 'BDD', 'ADR', 'SPEC'] }),
    newLayer('IPLAN', { ...byDocument, requires: ['SPEC', 'TDD'] }),
  ],
};

/** Folder names that only the YAML chain has, since the longer chain numbers these layers later. */
export const YAML_CHAIN_FOLDERS: readonly string[] = ['06_SPEC', '07_TDD', '08_IPLAN'];

/** The type code that replaces each legacy prefix, by layer. A prefix with no code there is converted by hand. */
export const LEGACY_TYPE_CODES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  BRD: { FR: '01', AC: '06', DEP: '05' },
  PRD: { FR: '01', AC: '06', DEP: '05' },
  SYS: { FR: '01', AC: '06', DEP: '05' },
  REQ: { FR: '01', AC: '06', DEP: '05', R: '27', REQ: '27' },
  TASKS: { TASK: '18', DEP: '18', CONTRACT: '30' },
  IPLAN: { CMD: '19', STEP: '31' },
};

/** The type code for a layer's main kind of element. */
export const MAIN_TYPE_CODES: Readonly<Record<string, string>> = {
  PRD: '07',
  EARS: '25',
  BDD: '14',
  SYS: '26',
  REQ: '27',
  IMPL: '29',
  TASKS: '18',
  IPLAN: '31',
};

/** The number before a layer's folder, where it is not the layer's place in the chain. */
export const FOLDER_NUMBERS: Readonly<Record<string, number>> = {
  CTR: 8,
  SPEC: 9,
  TSPEC: 10,
  TDD: 10,
  TASKS: 11,
  IPLAN: 12,
};
