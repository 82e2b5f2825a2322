import { afterAll } from '@jest/globals';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo, Server, Socket } from 'node:net';
import { join } from 'node:path';

const servers: Server[] = [];
const sockets: Socket[] = [];

afterAll(() => {
  for (const server of servers) server.close();
  for (const socket of sockets) socket.destroy();
});

/** Listens on a free loopback port until the spec file ends, and resolves to `127.0.0.1:port`. */
export async function listenOnLoopback(server: Server): Promise<string> {
  servers.push(server.on('connection', (socket) => sockets.push(socket)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Starts an HTTP server, and resolves to its origin. */
export async function serveHttp(listener: RequestListener): Promise<string> {
  return `http://${await listenOnLoopback(createServer(listener))}`;
}

/** Serves a folder's files. `sent` gets the path and length of each reply with content. */
export async function serveFolder(
  folder: string,
  { ranges = true } = {},
): Promise<{ origin: string; sent: { path: string; bytes: number }[] }> {
  const sent: { path: string; bytes: number }[] = [];
  const origin = await serveHttp(({ url = '/', headers }, response) => {
    const path = decodeURIComponent(new URL(url, origin).pathname);
    if (!existsSync(join(folder, path))) return void response.writeHead(404).end();
    let content = readFileSync(join(folder, path));
    const etag = `"${createHash('md5').update(content).digest('hex')}"`;
    response.setHeader('etag', etag);
    const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? [];
    if (ranges && from !== undefined && (headers['if-range'] ?? etag) === etag) {
      const [start, size] = [Number(from), content.length];
      content = content.subarray(start, to ? Number(to) + 1 : size);
      const range = start < size ? `${start}-${start + content.length - 1}` : '*';
      response.statusCode = start < size ? 206 : 416;
      response.setHeader('content-range', `bytes ${range}/${size}`);
    }
    sent.push({ path, bytes: content.length });
    response.end(content);
  });
  return { origin, sent };
}
