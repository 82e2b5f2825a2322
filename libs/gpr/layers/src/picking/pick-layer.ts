import {
  GprError,
  requireSampleInterval,
  type Profile,
  type ProfileSource,
  type RunOptions,
} from '@gpr/core';
import { requireNotNegative, requirePositive } from '@gpr/depth';
import { envelopeOf } from '../envelope-of';
import type { LayerPoint } from '../layer';
import { BestPath } from './best-path';
import { corridorThrough, sortAnchors, type Span } from './corridor';

const DEFAULT_CORRIDOR_SHARE = 0.05;
const MAX_CANDIDATES = 100_000_000;

/** What a pick can follow. The envelope suits a reflector whose phase changes along the line. */
export const pickTargets = ['peak', 'trough', 'envelope'] as const;
export type PickTarget = (typeof pickTargets)[number];

export interface PickOptions extends RunOptions {
  /** Two or more points on the reflector. */
  through: readonly LayerPoint[];
  /** Default: `'peak'`. */
  follow?: PickTarget;
  /** How far, in ns, a pick may be from the line between anchors. Default: 5 % of the window. */
  corridor?: number;
  /** The cost of a step of one sample away from that line's slope. Default: 0.05. */
  stiffness?: number;
}

export interface PickResult {
  /** One for each trace from the first anchor to the last. */
  points: LayerPoint[];
  warnings: string[];
}

/** A trace's span, with its values and one more on each side: NaN where the trace has none. */
interface Strip extends Span {
  values: Float32Array;
}

/**
 * Follows a reflector from anchor to anchor.
 *
 * @example
 * const through = [{ trace: 0, sample: 200 }, { trace: 999, sample: 240 }];
 * const { points } = await pickLayer(sourceOf(radargram), { through });
 */
export async function pickLayer(source: ProfileSource, options: PickOptions): Promise<PickResult> {
  const { follow = 'peak', stiffness = 0.05, signal, onProgress } = options;
  const { samples } = source.profile;
  const anchors = sortAnchors(options.through, source.profile);
  const firstTrace = anchors[0]!.trace;
  const traces = anchors.at(-1)!.trace - firstTrace + 1;
  const spanAt = corridorThrough(anchors, halfWidth(source.profile, traces, options), samples);
  const path = new BestPath(requireNotNegative('stiffness', stiffness));
  const followed = await signalToFollow(source, follow);

  const strips: Strip[] = [];
  for await (const block of followed.blocks({ firstTrace, traces, signal })) {
    for (let index = 0; index < block.traces; index++) {
      const trace = block.data.subarray(index * samples, (index + 1) * samples);
      const strip = cutStrip(trace, spanAt(block.firstTrace + index), follow === 'trough' ? -1 : 1);
      path.extend({ guide: strip.guide, firstSample: strip.firstSample, scores: scoresOf(strip) });
      strips.push(strip);
    }
    onProgress?.({ done: strips.length, total: traces });
  }

  const picks = path.samples();
  const points = picks.map((sample, index) => refine(strips[index]!, firstTrace + index, sample));
  const held = points.filter((_, index) => isHeldBack(strips[index]!, picks[index]!));
  return { points, warnings: held.length > traces / 100 ? [heldBackWarning(held)] : [] };
}

function halfWidth(profile: Profile, traces: number, { corridor }: PickOptions): number {
  const width =
    corridor === undefined
      ? DEFAULT_CORRIDOR_SHARE * profile.samples
      : requirePositive('corridor', corridor) / requireSampleInterval(profile, 'A corridor in ns');
  if (traces * Math.min(2 * width + 1, profile.samples) <= MAX_CANDIDATES) return width;
  throw new GprError(
    'over-limit',
    `The corridor holds over ${MAX_CANDIDATES} samples, which is the limit. ` +
      'Narrow it, or pick the line in parts.',
  );
}

async function signalToFollow(source: ProfileSource, follow: PickTarget): Promise<ProfileSource> {
  if (pickTargets.includes(follow)) return follow === 'envelope' ? envelopeOf(source) : source;
  const message = `A pick cannot follow "${follow}". Choose from ${pickTargets.join(', ')}.`;
  throw new GprError('bad-parameter', message);
}

function cutStrip(trace: Float32Array, span: Span, sign: number): Strip {
  const { guide, firstSample, lastSample } = span;
  const values = new Float32Array(lastSample - firstSample + 3);
  for (let index = 0; index < values.length; index++) {
    values[index] = sign * (trace[firstSample - 1 + index] ?? NaN);
  }
  return { guide, firstSample, lastSample, values };
}

/** Each trace counts alike, however strong it is. A sample with no data scores 0. */
function scoresOf({ values }: Strip): Float64Array {
  const scores = new Float64Array(values.length - 2);
  const largest = largestOf(values);
  for (let index = 0; index < scores.length; index++) {
    scores[index] = values[index + 1]! / largest || 0;
  }
  return scores;
}

function largestOf(values: Float32Array): number {
  let largest = 0;
  for (let index = 1; index < values.length - 1; index++) {
    if (Math.abs(values[index]!) > largest) largest = Math.abs(values[index]!);
  }
  return largest;
}

function around({ values, firstSample }: Strip, sample: number): [number, number, number] {
  const index = sample - firstSample;
  return [values[index]!, values[index + 1]!, values[index + 2]!];
}

/** Moves a pick to the top of the parabola through it and its neighbours. */
function refine(strip: Strip, trace: number, sample: number): LayerPoint {
  const [before, at, after] = around(strip, sample);
  const shift = at > before && at > after ? (before - after) / (2 * (before - 2 * at + after)) : 0;
  return { trace, sample: sample + (shift || 0), confidence: at / largestOf(strip.values) || 0 };
}

/** Whether the signal still rises where the corridor ends. */
function isHeldBack(strip: Strip, sample: number): boolean {
  if (strip.firstSample === strip.lastSample) return false;
  const [before, at, after] = around(strip, sample);
  return (
    (sample === strip.firstSample && before > at) || (sample === strip.lastSample && after > at)
  );
}

function heldBackWarning(held: readonly LayerPoint[]): string {
  return (
    `${held.length} picks, from trace ${held[0]!.trace} on, lie on the edge of the corridor, so ` +
    'the reflector may have left it. Add an anchor there, or widen the corridor.'
  );
}
