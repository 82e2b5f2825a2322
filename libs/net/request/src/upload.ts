import { createReadStream } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { FailureCode, failureFrom, TransferError } from './failure';
import { OptionError, type RequestOptions } from './options';
import type { Transfer } from './transfer';

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** Bytes to send. All but a stream can be opened again, after a redirect or a challenge. */
export interface Upload {
  /** Unknown for a stream. */
  length?: number;
  open: () => Chunks;
}

/** Small enough for progress to move, and for a cancel to be prompt. */
const CHUNK_BYTES = 256 * 1024;

export async function uploadOf(data: NonNullable<RequestOptions['data']>): Promise<Upload> {
  if (typeof data === 'string' || ArrayBuffer.isView(data)) return bytesUpload(data);
  if (Symbol.asyncIterator in data) return streamUpload(data);
  if ('file' in data) return fileUpload(data.file);
  throw new OptionError('data must be text, bytes, a stream or { file }. For an object, use json.');
}

export function bytesUpload(data: string | Uint8Array): Upload {
  const bytes =
    typeof data === 'string'
      ? Buffer.from(data)
      : Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  return {
    length: bytes.length,
    *open() {
      for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
        yield bytes.subarray(at, at + CHUNK_BYTES);
    },
  };
}

async function fileUpload(path: string): Promise<Upload> {
  try {
    await access(path, constants.R_OK);
    const status = await stat(path);
    if (status.isDirectory()) throw new Error('it is a folder');
    return {
      length: status.isFile() ? status.size : undefined,
      // A generator, so that a request that never connects never opens the file.
      async *open() {
        yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
      },
    };
  } catch (error) {
    throw failureFrom(FailureCode.localReadFailed, `Could not read ${path}`, error);
  }
}

function streamUpload(stream: AsyncIterable<Uint8Array | string>): Upload {
  // A stream that fails before it is read would end the process. Reading it reports the error.
  (stream as Partial<NodeJS.EventEmitter>).on?.('error', () => undefined);
  let isUsed = false;
  return {
    open() {
      if (isUsed) {
        const problem = 'The server wants the body again, but a stream can be sent only once.';
        throw new TransferError(FailureCode.sendFailed, `${problem} Give bytes or a file.`);
      }
      isUsed = true;
      return stream;
    },
  };
}

/** The bytes of an upload, reporting progress as they are taken. */
export function sending(upload: Upload, transfer: Transfer): AsyncIterable<Uint8Array> {
  const chunks = upload.open();
  return (async function* () {
    let uploaded = 0;
    try {
      for await (const chunk of chunks) {
        const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
        uploaded += bytes.byteLength;
        transfer.report({ status: 'Sending', uploadTotal: upload.length ?? 0, uploaded });
        yield bytes;
      }
      if (uploaded !== (upload.length ?? uploaded)) throw new Error('its size changed');
    } catch (error) {
      transfer.stop(failureFrom(FailureCode.localReadFailed, 'Could not read the upload', error));
      throw error;
    }
  })();
}
