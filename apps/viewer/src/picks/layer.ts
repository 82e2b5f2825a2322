import type { Profile, StepCall } from '@gpr/core';
import { polylinePoints, type Layer } from '@gpr/layers/browser';
import type { Point } from '../plot/viewport';
import { toLocal } from './coordinates';

/** How a guided line follows the echo between its anchors. */
export interface Guide {
  /** In ns, each side of the straight line. */
  corridor?: number;
  follow?: 'peak' | 'trough' | 'envelope';
  stiffness?: number;
}

/** A stretch of a layer, numbered as on the uncut profile. */
export interface Line {
  /** What the user placed. A line that came from a file has none. */
  anchors: readonly Point[];
  guide?: Guide;
  /** Absent where the line runs straight from anchor to anchor. */
  points?: Layer['points'];
  /** Set while a guided line's points are yet to follow a change to its anchors. */
  stale?: boolean;
}

/** A layer as the viewer keeps it: in lines that can still be edited. */
export interface DrawnLayer {
  id: string;
  name: string;
  color: string;
  visible: boolean;
  /** The steps and the channel that it was picked under. */
  steps: readonly StepCall[];
  channel: number;
  lines: readonly Line[];
}

/** A layer file keeps four decimals. So do we, or the command would differ in the last digit. */
const PER_SAMPLE = 1e4;

const pixelsThrough = new WeakMap<readonly Point[], Layer['points']>();

/** Every point of a line, in order along it. */
export function linePoints({ anchors, points }: Line): Layer['points'] {
  if (points) return points;
  const walked = pixelsThrough.get(anchors) ?? polylinePoints(anchors);
  pixelsThrough.set(anchors, walked);
  return walked;
}

/** A layer's points on a processed profile, as the library and the command take them. */
export function layerOn(profile: Profile, { name, color, lines }: DrawnLayer): Layer {
  const inside = ({ trace, sample }: Point): boolean =>
    trace >= 0 && trace < profile.traces && sample >= 0 && sample < profile.samples;
  const points = lines.flatMap(linePoints).map((point) => toLocal(profile, point));
  for (const point of points) point.sample = Math.round(point.sample * PER_SAMPLE) / PER_SAMPLE;
  return { name, color, points: points.filter(inside) };
}
