import { open } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

const READ_BYTES = 1 << 20;

/** A request that gets a status other than 200, and a sentence that says why. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function notFound(): Refusal {
  return new Refusal(404, 'gpr view does not serve that.');
}

export function sendJson(response: ServerResponse, value: unknown): void {
  response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(value));
}

/** Sends a file, or the one range of it that was asked for. */
export async function sendFile(
  response: ServerResponse,
  path: string,
  type: string,
): Promise<void> {
  const file = await open(path).catch(() => Promise.reject(notFound()));
  try {
    const { size } = await file.stat();
    const range = /^bytes=(\d+)-(\d*)$/.exec(response.req.headers.range ?? '');
    const start = Number(range?.[1] ?? 0);
    const end = Math.min(range?.[2] ? Number(range[2]) : Infinity, size - 1);
    if (range && start > end) throw new Refusal(416, 'That range is outside the file.');
    response.writeHead(range ? 206 : 200, {
      'content-type': type,
      'content-length': end - start + 1,
      ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
    });
    if (response.req.method === 'HEAD' || size === 0) response.end();
    else await pipeline(file.createReadStream({ start, end, highWaterMark: READ_BYTES }), response);
  } finally {
    await file.close();
  }
}

export async function readBody(request: IncomingMessage, limitBytes: number): Promise<Buffer> {
  const tooLarge = new Refusal(413, `The request is over the limit of ${limitBytes / 2 ** 20} MB.`);
  if (Number(request.headers['content-length']) > limitBytes) throw tooLarge;
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((bytes += chunk.length) > limitBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
