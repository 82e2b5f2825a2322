import { GprError } from '@gpr/core';
import { requireDensity, requireNumber } from './limits';

/** A layer of even density, in g/cm³. It reaches to the next one's top; the last has no end. */
export interface DensityLayer {
  topM: number;
  density: number;
}

/** One density in g/cm³ for all depths, or layers from the surface down. */
export type Density = number | readonly DensityLayer[];

/** A density as checked layers. */
export function densityLayers(density: Density): readonly DensityLayer[] {
  const layers = typeof density === 'object' ? density : [{ topM: 0, density }];
  if (layers[0]?.topM !== 0) {
    throw new GprError('bad-parameter', 'A density table must start at the surface, at depth 0.');
  }
  for (const [index, layer] of layers.entries()) {
    const above = layers[index - 1]?.topM ?? -1;
    const rule = `deeper than the layer above it, at ${above} m`;
    requireNumber(`top of density layer ${index + 1}`, layer.topM, rule, (top) => top > above);
    requireDensity(layer.density);
  }
  return layers;
}

/** A running total down through layers, such as travel time or mass, and its inverse. */
export interface DepthIntegral {
  totalAt: (depthM: number) => number;
  depthAt: (total: number) => number;
}

export function integrate(layers: readonly { topM: number; perMetre: number }[]): DepthIntegral {
  const tops = layers.map((layer) => layer.topM);
  const rates = layers.map((layer) => layer.perMetre);
  const totals = [0];
  for (let below = 1; below < layers.length; below++) {
    totals.push(totals[below - 1]! + rates[below - 1]! * (tops[below]! - tops[below - 1]!));
  }
  return {
    totalAt(depthM) {
      const layer = lastAtOrBefore(tops, depthM);
      return totals[layer]! + (depthM - tops[layer]!) * rates[layer]!;
    },
    depthAt(total) {
      const layer = lastAtOrBefore(totals, total);
      return tops[layer]! + (total - totals[layer]!) / rates[layer]!;
    },
  };
}

function lastAtOrBefore(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (ascending[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
