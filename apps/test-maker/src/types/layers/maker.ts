import { sourceOf, type Profile, type ProfileSource } from '@gpr/core';
import type { DepthOptions } from '@gpr/depth';
import {
  analyzeGather,
  checkLayersFit,
  depthSlices,
  fitDiffraction,
  formatLayersCsv,
  formatLayersXml,
  gridPoints,
  layerStatistics,
  locatePoints,
  parseDensityTable,
  parseLayers,
  parseXyz,
  pickLayer,
  polygonPoints,
  polylinePoints,
  statisticsRecord,
  xyzText,
  type GatherAnalysisOptions,
  type Layer,
  type LayerPoint,
  type PickedProfile,
  type PickOptions,
  type SliceOptions,
  type StatisticsOptions,
  type XyzFormat,
} from '@gpr/layers/browser';
import { addRicker } from '../ricker';

export const tolerance = 1e-6;

/** A profile of 500 MHz Ricker wavelets, or of the amplitudes themselves, a trace to a row. */
export interface Scene extends Partial<Profile> {
  /** Each has a time in ns for every trace, or null where it is absent. */
  echoes?: readonly { timesNs: readonly (number | null)[]; amplitude?: number }[];
  rows?: readonly (readonly number[])[];
  /** Added to every sample. */
  offset?: number;
}

function sceneSource({ echoes = [], rows, offset = 0, ...given }: Scene): ProfileSource {
  const traces = rows?.length ?? echoes[0]!.timesNs.length;
  const profile = { samples: rows?.[0]!.length ?? 512, traces, sampleIntervalNs: 0.1, ...given };
  const { samples, sampleIntervalNs } = profile;
  const sums = new Float64Array(samples * traces).fill(offset);
  for (let trace = 0; trace < traces; trace++) {
    const own = sums.subarray(trace * samples, (trace + 1) * samples);
    rows?.[trace]!.forEach((value, sample) => (own[sample]! += value));
    for (const { timesNs, amplitude = 1 } of echoes) {
      const arrival = timesNs[trace] ?? undefined;
      if (arrival !== undefined) addRicker(own, { arrival, amplitude, sampleIntervalNs });
    }
  }
  return sourceOf({ ...profile, data: new Float32Array(sums) });
}

function pairsOf(points: readonly LayerPoint[]): string {
  return points.map(({ trace, sample }) => `${trace}:${sample}`).join(' ');
}

const calls = {
  parseDensityTable,
  parseXyz,
  gridPoints,
  checkLayersFit,

  polyline: (vertices: readonly LayerPoint[]) => pairsOf(polylinePoints(vertices)),
  polygon: (...rings: (readonly LayerPoint[])[]) => pairsOf(polygonPoints(rings)),

  read: async (content: string | Uint8Array, layer?: string) => {
    const { layers, ...set } = await parseLayers(content, { file: 'picks', layer });
    return { layers: layers.map((one) => ({ ...one, points: pairsOf(one.points) })), ...set };
  },

  write: async (layers: readonly Layer[], format: 'csv' | 'xml') => {
    const text = format === 'csv' ? formatLayersCsv(layers) : formatLayersXml(layers);
    return { text, back: (await parseLayers(text)).layers };
  },

  pick: async (scene: Scene, options: PickOptions) => {
    const { points, warnings } = await pickLayer(sceneSource(scene), options);
    const samples = points.map(({ sample }) => sample);
    const confidences = points.map(({ confidence }) => confidence);
    return { firstTrace: points[0]!.trace, samples, confidences, warnings };
  },

  xyz: (picked: readonly PickedProfile[], options: DepthOptions, format: XyzFormat = 'xyz') => {
    const located = locatePoints(picked, options);
    const text = [...xyzText(located, format)].join('');
    const content: unknown = format === 'geojson' ? JSON.parse(text) : text;
    return { content, count: located.count, warnings: located.warnings };
  },

  statistics: (picked: readonly PickedProfile[], options: StatisticsOptions) => {
    const { pooled, files, warnings } = layerStatistics(picked, options);
    return { pooled: statisticsRecord(pooled), files, warnings };
  },

  slices: (scenes: readonly Scene[], options: SliceOptions) =>
    depthSlices(
      scenes.map((scene, index) => ({ name: `line ${index}`, source: sceneSource(scene) })),
      options,
    ),

  fitDiffraction,

  gather: async (scene: Scene, options?: GatherAnalysisOptions) => {
    const { events, windowNs, warnings } = await analyzeGather(sceneSource(scene), options);
    return { events, windowNs, warnings };
  },
};

type Calls = typeof calls;

/** A function of the library, or a probe above, with its arguments. */
export type Input = {
  [Name in keyof Calls]: { call: Name; args: Parameters<Calls[Name]> };
}[keyof Calls];

export function run({ call, args }: Input): unknown {
  return (calls[call] as (...given: unknown[]) => unknown)(...args);
}
