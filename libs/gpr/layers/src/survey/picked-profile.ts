import type { Profile } from '@gpr/core';
import { timeScale, type SurfaceOptions, type TimeScale } from '@gpr/depth';
import { countOf } from '@gpr/formats/browser';
import { checkLayersFit, type Layer } from '../layer';
import { inFile } from '../in-file';

/** A profile with the layers that were picked on it. Its amplitudes are not needed. */
export interface PickedProfile {
  /** For reports and errors: usually its file. */
  name: string;
  profile: Profile;
  layers: readonly Layer[];
}

/** A picked profile's checked time axis. What is doubtful about it goes into `warnings`. */
export function timeScaleOf(
  { name, profile, layers }: PickedProfile,
  options: SurfaceOptions,
  warnings: string[],
): TimeScale {
  checkLayersFit({ layers }, profile, { profileName: name });
  const scale = inFile(name, () => timeScale(profile, options));
  let shallow = 0;
  for (const { points } of layers) {
    for (const { sample, trace } of points) if (scale.timeAt(sample, trace) < 0) shallow++;
  }
  const notes = [...scale.warnings];
  if (shallow > 0) notes.push(`${countOf(shallow, 'point')} above the surface got a depth of 0.`);
  warnings.push(...notes.map((note) => `${name}: ${note}`));
  return scale;
}

export function countPoints(layers: readonly Layer[]): number {
  return layers.reduce((total, layer) => total + layer.points.length, 0);
}
