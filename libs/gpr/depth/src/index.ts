export {
  depthScale,
  sampleDepth,
  type DepthOptions,
  type DepthScale,
  type SampleDepthOptions,
} from './depth-scale';
export {
  distanceScale,
  traceDistance,
  type DistanceOptions,
  type DistanceScale,
  type TraceDistanceOptions,
} from './distance-scale';
export { groundModel, type GroundModel, type GroundOptions } from './ground-model';
export {
  densityFromVelocity,
  velocityFromDensity,
  velocityFromPermittivity,
  type DensityRelation,
} from './relations';
export type { Density, DensityLayer } from './snowpack';
export type { SurfaceOptions } from './time-scale';
export type { UncertaintyOptions } from './uncertainty';
export {
  findReflectors,
  type FoundReflector,
  type ReflectorOptions,
} from './velocity/find-reflectors';
export type { GatherOptions } from './velocity/gather';
export { fitHyperbola, type Hyperbola, type HyperbolaPick } from './velocity/hyperbola';
export { intervalVelocities, type Interval, type Reflector } from './velocity/interval-velocities';
export {
  semblanceAt,
  semblancePanel,
  type SemblanceOptions,
  type SemblancePanel,
} from './velocity/semblance';

/** @internal */
export { chordLength, fromEarthCentred, toEarthCentred } from './geodesy';
/** @internal */
export { requireNotNegative, requirePositive } from './limits';
/** @internal */
export { densityRelations } from './relations';
/** @internal */
export { timeScale, type TimeScale } from './time-scale';
/** @internal */
export { meanUncertainty } from './uncertainty';
