import { GprError, type Profile } from '@gpr/core';

/** A place on a radargram, counted from 0 in the file that it was picked on. It may be fractional. */
export interface LayerPoint {
  trace: number;
  sample: number;
  /** From guided picking: 1 where the pick is the strongest value in its corridor, down to −1. */
  confidence?: number;
}

/** The points of one reflector on one profile. A trace may have several. */
export interface Layer {
  name: string;
  /** As `#rrggbb`. */
  color?: string;
  points: readonly LayerPoint[];
}

/** What a layer file holds. */
export interface LayerSet {
  layers: readonly Layer[];
  /** The size of the image that the layers were drawn on, where the file states it. */
  imageSize?: Pick<Profile, 'traces' | 'samples'>;
  /** What is doubtful about the file. */
  warnings: readonly string[];
}

/** Refuses layers that cannot have been picked on this profile. */
export function checkLayersFit(
  { layers, imageSize }: Omit<LayerSet, 'warnings'>,
  profile: Profile,
  { file, profileName = 'the profile' }: { file?: string; profileName?: string } = {},
): void {
  const { traces, samples } = profile;
  const refuse = (cause: string): never => {
    const remedy = 'Pair each layer file with the profile that it was picked on.';
    throw new GprError('bad-file', `${cause}\n${remedy}`, { file });
  };
  if (imageSize && (imageSize.traces !== traces || imageSize.samples !== samples)) {
    refuse(
      `The regions were made for an image size of ${imageSize.traces} traces × ` +
        `${imageSize.samples} samples, but ${profileName} has ${traces} × ${samples}.`,
    );
  }
  for (const { name, points } of layers) {
    const stray = points.find((point) => !isInside(point, profile));
    if (!stray) continue;
    refuse(
      `Trace ${stray.trace}, sample ${stray.sample} of layer ${JSON.stringify(name)} is outside ` +
        `${profileName}, which has traces 0 to ${traces - 1} and samples 0 to ${samples - 1}.`,
    );
  }
}

export function isInside({ trace, sample }: LayerPoint, { traces, samples }: Profile): boolean {
  return trace >= 0 && trace < traces && sample >= 0 && sample < samples;
}
