export { EseClient, type SubmitOptions, type TransferOptions, type WaitOptions } from './client';
export { EseError, type EseErrorCode } from './errors';
