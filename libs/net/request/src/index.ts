export { escape, unescape } from './escape';
export { FailureCode } from './failure';
export { ftpCommand, ftpList, type FtpEntry, type FtpResponse } from './ftp/operations';
export { closeConnections } from './http/dispatchers';
export { get, post, put, remove as delete } from './methods';
export type { Part, RequestOptions, TransferProgress } from './options';
export type { Reply } from './reply';

/** @internal */
export { restrictHosts } from './allowed-hosts';
/** @internal */
export { TransferError } from './failure';
/** @internal */
export { openRemoteFile, type RemoteFile } from './remote-file';
/** @internal */
export { withoutSecrets } from './url';
