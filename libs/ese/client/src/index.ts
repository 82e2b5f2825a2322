export { EseClient, type SubmitOptions, type TransferOptions, type WaitOptions } from './client';
export { ServerError, type ServerErrorCode } from './errors';
