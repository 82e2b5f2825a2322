import { FailureCode, TransferError } from './failure';
import type { Transfer } from './transfer';

/** Where content goes as it arrives. */
export interface Sink {
  /** The bytes so far, with those kept from an earlier attempt. */
  readonly size: number;
  /** The most that it takes, unless the caller says otherwise. */
  readonly maxBytes: number;
  write(chunk: Uint8Array): void | Promise<void>;
  /** Resolves to the reply's content. */
  finish(): Uint8Array | Promise<Uint8Array>;
}

export class MemorySink implements Sink {
  size = 0;
  readonly maxBytes = 2 ** 30;
  readonly #chunks: Uint8Array[] = [];

  write(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.size += chunk.length;
  }

  finish(): Uint8Array {
    return Buffer.concat(this.#chunks);
  }
}

/** Refuses content past the size limit, whether announced or arriving. */
export function checkSize(bytes: number, sink: Sink, { options }: Transfer): void {
  const limit = options.maxBytes ?? sink.maxBytes;
  if (bytes <= limit) return;
  throw new TransferError(
    FailureCode.overSizeLimit,
    `The content is over the limit of ${limit} bytes.`,
  );
}
