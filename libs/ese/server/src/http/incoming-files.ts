import multipart from '@fastify/multipart';
import { messageOf } from '@tasks/registry';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Readable } from 'node:stream';
import { HttpError } from './errors';
import { leaveBodiesUnread } from './requests';

export interface IncomingFile {
  /** Only a part of a multipart form has one. */
  name?: string;
  bytes: AsyncIterable<Buffer>;
}

/** Lets a group of routes use `filesOf`. */
export async function acceptFiles(app: FastifyInstance): Promise<void> {
  leaveBodiesUnread(app);
  await app.register(multipart, { limits: { fileSize: Infinity, parts: 1000, fields: 20 } });
}

/** The files of a multipart form, or else the body as one file: at most `limitBytes` in all. */
export async function* filesOf(
  request: FastifyRequest,
  limitBytes: number,
): AsyncGenerator<IncomingFile> {
  const tooLarge = new HttpError(
    413,
    `The upload is past the limit of ${limitBytes / 2 ** 20} MB.`,
  );
  if (Number(request.headers['content-length']) > limitBytes) throw tooLarge;
  let received = 0;
  async function* counted(stream: Readable): AsyncGenerator<Buffer> {
    try {
      // Destroying the request would take the reply that explains it along.
      for await (const chunk of stream.iterator({
        destroyOnReturn: false,
      }) as AsyncIterable<Buffer>) {
        received += chunk.length;
        if (received > limitBytes) throw tooLarge;
        yield chunk;
      }
    } catch (error) {
      throw asRefusal(error);
    }
  }
  if (!request.isMultipart()) {
    yield { bytes: counted(request.raw) };
    return;
  }
  try {
    for await (const { filename, file } of request.files())
      yield { name: filename, bytes: counted(file) };
  } catch (error) {
    throw asRefusal(error);
  }
}

/** A form that is malformed or cut off is the client's fault, and none for the error log. */
function asRefusal(error: unknown): unknown {
  if (error instanceof Error && 'statusCode' in error) return error;
  return new HttpError(400, `The upload could not be read: ${messageOf(error)}.`);
}
