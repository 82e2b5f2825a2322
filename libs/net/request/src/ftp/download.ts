import type { Client } from 'basic-ftp';
import { Writable } from 'node:stream';
import { classify } from '../classify';
import { FailureCode, TransferError } from '../failure';
import { FileSink } from '../file-sink';
import { Reply } from '../reply';
import { checkSize, type Sink } from '../sink';
import type { Transfer } from '../transfer';
import { refusedAs } from './session';

/** Retrieves a file into `toFile`, resuming if the server can, or else into `fallback`. */
export function download(
  client: Client,
  name: string,
  transfer: Transfer,
  fallback: Sink,
): Promise<Reply> {
  return FileSink.lend(transfer.options.toFile, transfer.url, async (file) => {
    const size = await client.size(name).catch(() => undefined);
    if (file) await startFile(file, client, name, size);
    const sink = file ?? fallback;
    checkSize(size ?? 0, sink, transfer);
    transfer.report({ status: 'Receiving', downloadTotal: size ?? 0, downloaded: sink.size });
    let lastWrite = Promise.resolve();
    const take = async (chunk: Uint8Array): Promise<void> => {
      checkSize(sink.size + chunk.length, sink, transfer);
      await sink.write(chunk);
      transfer.report({ downloaded: sink.size });
    };
    const stream = new Writable({
      write(chunk: Uint8Array, _encoding, done) {
        lastWrite = take(chunk).then(
          () => done(),
          (error: unknown) => transfer.stop(classify(error, transfer.url)),
        );
      },
    });
    const cutShort = (): TransferError =>
      new TransferError(
        FailureCode.shorterThanAnnounced,
        `The file was cut short after ${sink.size} bytes.`,
      );
    const before = sink.size;
    try {
      const { code } = await client.downloadTo(stream, name, sink.size);
      if (sink.size < (size ?? 0)) throw cutShort();
      return new Reply(code, transfer.url.href, await sink.finish());
    } catch (error) {
      // Nothing may be written once the part is left for another attempt.
      stream.destroy();
      await lastWrite;
      const refused =
        sink.size > before
          ? refusedAs(FailureCode.shorterThanAnnounced, 'The file was cut short')
          : refusedAs(FailureCode.ftpCouldNotRetrieve, 'Could not retrieve the file');
      return refused(error);
    }
  });
}

async function startFile(
  file: FileSink,
  client: Client,
  name: string,
  size?: number,
): Promise<void> {
  const modified = await client.sendIgnoringError(`MDTM ${name}`);
  const revision =
    size !== undefined && modified.code === 213 ? `${size} ${modified.message}` : undefined;
  const isSame = revision !== undefined && revision === file.revision && file.size < size!;
  await file.start(revision, isSame && (await client.sendIgnoringError('REST 0')).code === 350);
}
