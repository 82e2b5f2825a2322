export * from './browser';
export { checkOutputs, type OverwriteOptions } from './node/check-outputs';
export {
  inputFiles,
  listProfiles,
  openProfile,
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
