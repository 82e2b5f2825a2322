export { dcRemoval } from './dc-removal';
export { dcShift } from './dc-shift';
export { powerGain } from './power-gain';
export { subset } from './subset';
export { subtractMeanTrace } from './subtract-mean-trace';
export { timeVaryingGain } from './time-varying-gain';
