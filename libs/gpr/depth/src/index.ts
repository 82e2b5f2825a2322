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
export {
  chordLength,
  fromEarthCentred,
  toEarthCentred,
  trackDistances,
  type EarthCentred,
} from './geodesy';
export { groundModel, type GroundModel, type GroundOptions } from './ground-model';
export { fitHyperbola, type Hyperbola, type HyperbolaPick } from './velocity/hyperbola';
export { intervalVelocities, type Interval, type Reflector } from './velocity/interval-velocities';
export { requireNotNegative, requirePositive, requireVelocity } from './limits';
export {
  densityFromVelocity,
  densityRelations,
  velocityFromDensity,
  velocityFromPermittivity,
  type DensityRelation,
} from './relations';
export type { Density, DensityLayer } from './snowpack';
export { timeScale, type SurfaceOptions, type TimeScale } from './time-scale';
export { meanUncertainty, type Uncertainty, type UncertaintyOptions } from './uncertainty';
export {
  findReflectors,
  type FoundReflector,
  type ReflectorOptions,
} from './velocity/find-reflectors';
export type { GatherOptions } from './velocity/gather';
export {
  semblanceAt,
  semblancePanel,
  type SemblanceOptions,
  type SemblancePanel,
} from './velocity/semblance';
