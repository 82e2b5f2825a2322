export * from './browser';
export { checkOutputs, type OverwriteOptions } from './node/check-outputs';
export { inputFiles } from './node/input-files';
export {
  listProfiles,
  openProfile,
  readFileBytes,
  readRadargram,
  readText,
  type ReadRadargramOptions,
} from './node/read';
export {
  writeProfile,
  writeRadargram,
  writeWhole,
  type WriteOptions,
  type WriteResult,
} from './node/write';
