import { idGrammar } from '../formats/ids/grammar.js';
import { KEYWORDS } from '../formats/words.js';
import type { Keywords, Layer, LayerChain, Scheme, Template } from '../model/scheme.js';
import { CONVENTIONS } from './index.js';
import { LAYERED, newLayer, YAML_CHAIN } from './layered/layers.js';
import { EMPTY_TEMPLATE, TEMPLATES } from './layered/templates.js';

export type LayerSettings = Partial<Omit<Layer, 'name' | 'folders' | 'announces' | 'refined' | 'requirements'>> & {
  folder?: string | string[];
  after?: string;
  requirements?: string[] | boolean;
};

/** The part of the config that describes a team's own scheme. */
export interface SchemeSettings {
  layers?: Record<string, LayerSettings>;
  ids?: Record<string, string>;
  keywords?: Partial<Keywords>;
  templates?: Record<string, Partial<Omit<Template, 'forms'>> & { sections?: string[] }>;
}

function templatesOf(settings: NonNullable<SchemeSettings['templates']>): Scheme['templates'] {
  const changed = Object.entries(settings).map(([layer, { sections, ...rest }]): [string, Template] => [
    layer,
    {
      ...(TEMPLATES[layer] ?? EMPTY_TEMPLATE),
      ...rest,
      ...(sections && { forms: [{ name: `the project's ${layer} template`, sections }] }),
    },
  ]);
  return { ...TEMPLATES, ...Object.fromEntries(changed) };
}

function adjusted(layer: Layer, { folder, after: _after, requirements, ...traits }: LayerSettings): Layer {
  return {
    ...layer,
    ...traits,
    ...(folder !== undefined && { folders: [folder].flat() }),
    ...(requirements !== undefined && { requirements: requirements || undefined }),
  };
}

function adjustedChain(chain: LayerChain, settings: Record<string, LayerSettings>): LayerChain {
  return { ...chain, layers: chain.layers.map((layer) => adjusted(layer, settings[layer.name] ?? {})) };
}

/** A new layer goes below its `after`, else below the layer before it in the config, else to the top. */
function withOwnLayers(chain: LayerChain, settings: Record<string, LayerSettings>): LayerChain {
  let layers = [...chain.layers];
  let previous: string | undefined;
  for (const [name, { after }] of Object.entries(settings)) {
    const known = layers.find((layer) => layer.name === name);
    if (!known || after !== undefined) {
      layers = layers.filter((layer) => layer !== known);
      layers.splice(layers.findIndex((layer) => layer.name === (after ?? previous)) + 1, 0, known ?? newLayer(name));
    }
    previous = name;
  }
  return { ...chain, layers };
}

export function buildScheme({ layers = {}, ids = {}, keywords = {}, templates = {} }: SchemeSettings = {}): Scheme {
  const layered = adjustedChain(withOwnLayers(LAYERED, layers), layers);
  const shapes = [
    ...layered.layers.flatMap(({ name, element }) => (element ? [{ family: name, pattern: element }] : [])),
    ...Object.entries(ids).map(([family, pattern]) => ({ family, pattern })),
  ];
  const words = (kind: keyof Keywords): string[] => [...KEYWORDS[kind], ...(keywords[kind] ?? [])];
  return {
    templates: templatesOf(templates),
    layered,
    yamlChain: adjustedChain(YAML_CHAIN, layers),
    keywords: {
      implements: words('implements'),
      validates: words('validates'),
      cites: words('cites'),
      ignore: words('ignore'),
    },
    ids: idGrammar(
      layered.layers.map((layer) => layer.name),
      CONVENTIONS.flatMap(({ families = [] }) => families),
      shapes,
    ),
  };
}
