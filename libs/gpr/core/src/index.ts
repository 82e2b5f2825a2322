export { collect, sourceOf } from './in-memory';
export { GprError, type GprErrorCode } from './errors';
export { positionAt, type Position } from './along-line';
export type {
  DistanceKnot,
  ElevationAxis,
  ElevationKnot,
  GpsFix,
  MapFix,
  Mark,
  Profile,
  Radargram,
  StepCall,
} from './profile';
export type { ProfileSource, Progress, BlockOptions, RunOptions, TraceBlock } from './source';

/** @internal */
export { covers, distanceAt, interpolate, knotAt, type Knot } from './along-line';
/** @internal */
export { MAX_SAMPLES, requireSampleInterval } from './profile';
/** @internal */
export { resolveRange } from './source';
