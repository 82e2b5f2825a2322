import { pipeline, type Transform } from 'node:stream';
import * as zlib from 'node:zlib';
import { FailureCode, TransferError } from '../failure';
import { checkSize, type Sink } from '../sink';
import type { Transfer } from '../transfer';
import type { Response } from './exchange';

type Chunks = AsyncIterableIterator<Uint8Array>;

export function encodingsOf({ headers }: Response): string[] {
  const names = (headers['content-encoding'] ?? '').toLowerCase().split(/\s*,\s*/);
  return names.filter((name) => name && name !== 'identity');
}

/** Decodes a response's content into a sink, and finishes it. */
export async function receive(
  response: Response,
  sink: Sink,
  transfer: Transfer,
): Promise<Uint8Array> {
  const hasContent = ![204, 304].includes(response.statusCode);
  const announced = hasContent ? Number(response.headers['content-length'] ?? NaN) : NaN;
  const downloadTotal = sink.size + announced || 0;
  checkSize(downloadTotal, sink, transfer);
  transfer.report({ status: 'Receiving', downloadTotal, downloaded: sink.size });
  let chunks = arriving(response, sink.size, transfer);
  for (const encoding of encodingsOf(response).reverse()) chunks = decoded(chunks, encoding);
  for await (const chunk of chunks) {
    transfer.signal.throwIfAborted();
    checkSize(sink.size + chunk.length, sink, transfer);
    await sink.write(chunk);
  }
  return sink.finish();
}

async function* arriving({ body }: Response, downloaded: number, transfer: Transfer): Chunks {
  try {
    for await (const chunk of body as AsyncIterable<Uint8Array>) {
      downloaded += chunk.length;
      transfer.report({ downloaded });
      yield chunk;
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'UND_ERR_SOCKET') throw error;
    throw new TransferError(
      FailureCode.shorterThanAnnounced,
      `The reply was cut short after ${downloaded} bytes.`,
    );
  }
}

async function* decoded(chunks: Chunks, encoding: string): Chunks {
  const first = await chunks.next();
  if (first.done) return;
  const decoder = decoderFor(encoding, first.value[0]!);
  async function* all(): Chunks {
    yield first.value;
    yield* chunks;
  }
  // Any error reaches the reader of the decoder.
  yield* pipeline(all(), decoder, () => undefined);
}

function decoderFor(encoding: string, firstByte: number): Transform {
  if (encoding === 'gzip' || encoding === 'x-gzip') return zlib.createGunzip();
  if (encoding === 'br') return zlib.createBrotliDecompress();
  // Some servers leave out the zlib wrapper that "deflate" should have.
  if (encoding === 'deflate')
    return (firstByte & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw();
  throw new TransferError(
    FailureCode.badContentEncoding,
    `The content encoding "${encoding}" is unknown.`,
  );
}
