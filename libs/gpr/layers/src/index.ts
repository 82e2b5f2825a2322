export * from './browser';
export { checkOutput, type OutputKind } from './node/output-kinds';
export {
  readDensityTable,
  readLayers,
  readMapPoints,
  readPickedProfiles,
  type PickedFiles,
  type ReadPickedOptions,
} from './node/read';
export { writeDiffractionFigure, writeSemblanceFigure } from './node/velocity-figures';
export { writeGrid, writeLayers, writeXyz, type WriteGridOptions } from './node/write';
export { writeSlices, type WriteSlicesOptions } from './node/write-slices';
