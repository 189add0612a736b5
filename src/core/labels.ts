import { isObject, refuse } from '../model/errors.js';
import type { Labels } from './api.js';
import { registry } from './registry.js';

/** The words of one view: those of each feature, less what the app has replaced. */
export class LabelSet {
  #given: Partial<Labels> = {};
  #merged: Labels | undefined;
  #featureCount = 0;

  get all(): Labels {
    if (this.#featureCount !== registry.features.size) this.#merged = undefined;
    this.#featureCount = registry.features.size;
    return (this.#merged ??= { ...defaultLabels(), ...this.#given });
  }

  replace(labels: Partial<Labels> | undefined): void {
    if (labels && !isObject(labels)) refuse('labels', 'an object', labels);
    const defaults = defaultLabels();
    const given = Object.entries(labels ?? {}).filter(([, label]) => label !== undefined);
    for (const [key, label] of given) {
      const type = typeof defaults[key as keyof Labels];
      if (type !== 'undefined' && typeof label !== type) {
        refuse(`labels.${key}`, `a ${type}`, label);
      }
    }
    this.#given = Object.fromEntries(given);
    this.#merged = undefined;
  }
}

function defaultLabels(): Labels {
  const all = [...registry.features.values()].map(({ labels }) => labels);
  return Object.assign({}, ...all) as Labels;
}
