export { collect, sourceOf } from './in-memory';
export { GprError, type GprErrorCode } from './errors';
export { distanceAt, interpolate, positionAt, type Position } from './along-line';
export {
  MAX_SAMPLES,
  requireSampleInterval,
  type DistanceKnot,
  type ElevationAxis,
  type ElevationKnot,
  type GpsFix,
  type MapFix,
  type Mark,
  type Profile,
  type Radargram,
  type StepCall,
} from './profile';
export {
  resolveRange,
  type ProfileSource,
  type Progress,
  type ReadOptions,
  type RunOptions,
  type TraceBlock,
} from './source';
