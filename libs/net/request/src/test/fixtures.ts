import { listenOnLoopback, scratchFolder, serveHttp } from '@tools/testing';
import FtpServer from 'ftp-srv';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';

// The tests reach only their own servers, whatever proxy the machine has.
for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name];

/** Bytes in which no stretch repeats another. */
export const bytesOf = (length) =>
  Buffer.from(Uint8Array.from({ length }, (_, i) => Math.imul(i, 2654435761) >>> 24));

/** A resolver that knows one name, `files.test`, and asks no one. */
export function lookup(hostname, options, done) {
  if (hostname !== 'files.test') {
    done(Object.assign(new Error(`no ${hostname}`), { code: 'ENOTFOUND', hostname }));
  } else if (options.all) done(null, [{ address: '127.0.0.1', family: 4 }]);
  else done(null, '127.0.0.1', 4);
}

/** A new self-signed certificate for the loopback address. */
export function makeCertificate() {
  const folder = scratchFolder();
  const args =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=test ' +
    '-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem';
  execFileSync('openssl', args.split(' '), { cwd: folder, stdio: 'ignore' });
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) =>
    readFileSync(join(folder, name), 'utf8'),
  );
  return { key, cert, certFile: join(folder, 'cert.pem') };
}

/** Answers with the request as JSON; the body has a character for each byte. */
export async function echo(request, response) {
  const { method, url, headers } = request;
  const body = await buffer(request).catch(() => '');
  response.end(JSON.stringify({ method, url, headers, body: body.toString('latin1') }));
}

export const serveEcho = () => serveHttp(echo);

/** A server that does `act` with the socket once a request has begun. */
export const serveRaw = (act) =>
  listenOnLoopback(
    createServer((socket) => socket.on('error', () => {}).once('data', () => act(socket))),
  );

/** The address of a server of ours that has stopped. */
export async function stoppedServer() {
  const server = createServer();
  const address = await listenOnLoopback(server);
  await once(server.close(), 'close');
  return address;
}

/** A real FTP server over a folder, for `ann` with `p@ss word` and for anonymous users. */
export async function serveFtp(root, { scheme = 'ftp', tls = false, blacklist = [] } = {}) {
  const log = new Proxy({}, { get: (_, key) => () => (key === 'child' ? log : undefined) });
  const url = `${scheme}://127.0.0.1:0`;
  const server = new FtpServer({
    url,
    tls,
    log,
    blacklist,
    pasv_min: 0,
    pasv_max: 0,
    pasv_url: '127.0.0.1',
  });
  const logins = [];
  server.on('login', ({ username, password, connection }, accept, refuse) => {
    logins.push({ username, isSecure: Boolean(connection.secure) });
    if (username === 'anonymous' || (username === 'ann' && password === 'p@ss word'))
      accept({ root });
    else refuse(new Error('Wrong login'));
  });
  return { origin: `${scheme}://${await listenOnLoopback(server.server)}`, logins };
}
