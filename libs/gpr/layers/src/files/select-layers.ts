import { GprError } from '@gpr/core';
import type { Layer, LayerSet } from '../layer';

/** A name without what makes two differ unseen: how accents are encoded, and the kind of space. */
export function plainName(name: string): string {
  return name.normalize().replaceAll('\u00a0', ' ');
}

/** The layers that have a name, in any letter case. */
export function layersNamed(name: string, layers: readonly Layer[]): Layer[] {
  const fold = (text: string): string => plainName(text).trim().toLowerCase();
  return layers.filter((layer) => fold(layer.name) === fold(name));
}

/** Narrows a set to the layers with a name: those that match its letter case too, if any do. */
export function selectLayers(set: LayerSet, name: string): LayerSet {
  const alike = layersNamed(name, set.layers);
  if (alike.length === 0) {
    const names = set.layers.slice(0, 10).map((layer) => JSON.stringify(layer.name));
    const message = `There is no layer named ${JSON.stringify(name)}. Choose from ${names.join(', ')}.`;
    throw new GprError('missing-input', message);
  }
  const exact = alike.filter((layer) => layer.name === name);
  const other = alike.find((layer) => layer.name !== name);
  if (exact.length === 0 || !other) return { ...set, layers: alike };
  const doubt = `The layer ${JSON.stringify(other.name)} is left out. If it is the same one, spell it ${JSON.stringify(name)}.`;
  return withWarning({ ...set, layers: exact }, doubt);
}

export function withWarning(set: LayerSet, warning: string): LayerSet {
  return { ...set, warnings: [...set.warnings, warning] };
}
