export { blobFolder, type NamedBlob } from './bytes/blob-folder';
export type { ByteSource, FileRef, Folder } from './bytes/byte-source';
export { fetchFolder, type FetchFolderOptions } from './bytes/fetch-folder';
export { openProfileIn, type ProfileFile } from './opening/open-profile-in';
export type { OpenOptions } from './opening/options';
export type { ByteOrder, SampleType } from './samples/layout';
export { encodeProfile, type EncodedProfile } from './writing/encode-profile';

/** @internal */
export { shownPath } from './bytes/urls';
/** @internal */
export { profileNames } from './opening/identify';
/** @internal */
export { summarise, type ProfileSummary } from './opening/summary';
/** @internal */
export { decodeText } from './text/decode-text';
/** @internal */
export { quote } from './text/header-fields';
/** @internal */
export { countOf } from './text/numbers';
/** @internal */
export { parseTable, type Table } from './text/table';
/** @internal */
export { refuseRow, requireNoExtraCells } from './text/table-faults';
/** @internal */
export { metresPerUnitOf } from './text/units';
/** @internal */
export { outputFiles, writableExtensions } from './writing/output';
