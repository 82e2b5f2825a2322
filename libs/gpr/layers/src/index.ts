export * from './browser';
export {
  readDensityTable,
  readLayers,
  readPickedProfiles,
  readXyz,
  type PickedFiles,
  type ReadPickedOptions,
} from './node/read';
export { writeGrid, writeLayers, writeXyz, type WriteGridOptions } from './node/write';
export { writeSlices, type WriteSlicesOptions } from './node/write-slices';

/** @internal */
export { checkOutput } from './node/output-kinds';
/** @internal */
export { writeDiffractionFigure, writeSemblanceFigure } from './node/velocity-figures';
