import type { Client } from 'basic-ftp';
import { isIP } from 'node:net';
import { checkAllowed } from '../allowed-hosts';
import { unescape } from '../escape';
import { FailureCode, failureFrom, TransferError } from '../failure';
import { CONNECT_TIMEOUT_MS, IDLE_TIMEOUT_MS, type RequestOptions } from '../options';
import { tlsOptionsOf } from '../tls-options';
import type { Transfer } from '../transfer';
import { isFtp } from '../url';

export const NO_ACTIVE_MODE =
  'Active mode is not supported, as the FTP library has none. Use passive mode.';

/** Logs in, enters the URL's folder, and lends `use` the client and the name that is left. */
export async function inFtpSession<T>(
  transfer: Transfer,
  use: (client: Client, name: string) => Promise<T>,
): Promise<T> {
  const { url, options, login = { user: 'anonymous', password: 'anonymous@' } } = transfer;
  // As in RFC 1738, the path starts at the login's folder; a second slash starts at the root.
  const path = unescape(url.pathname.slice(1));
  checkRequest(url, options, path + login.user + (login.password ?? ''));
  const { Client } = await import('basic-ftp');
  const client = new Client(options.idleTimeoutMs ?? IDLE_TIMEOUT_MS);
  const close = (): void => client.close();
  try {
    await connect(client, transfer);
    transfer.signal.addEventListener('abort', close);
    transfer.report({ status: 'Logging in' });
    await client.sendIgnoringError('OPTS UTF8 ON');
    await client
      .login(login.user, login.password ?? '')
      .catch(refusedAs(FailureCode.loginDenied, 'The login was denied'));
    await client.useDefaultSettings();
    if (client.ftp.hasTLS) {
      await client
        .send('PROT P')
        .catch(refusedAs(FailureCode.tlsHandshakeFailed, 'The server will not encrypt data'));
    }
    const nameAt = path.lastIndexOf('/') + 1;
    if (nameAt > 0) {
      const folder = path.slice(0, Math.max(nameAt - 1, 1));
      await client
        .cd(folder)
        .catch(refusedAs(FailureCode.ftpAccessDenied, 'Could not enter the folder'));
    }
    return await use(client, path.slice(nameAt));
  } finally {
    close();
  }
}

/** For `catch`: turns a refusal by the server into a failure, and lets other errors through. */
export function refusedAs(code: number, what: string): (error: unknown) => never {
  return (error) => {
    const isReply = typeof (error as { code?: unknown }).code === 'number';
    throw isReply ? failureFrom(code, what, error) : error;
  };
}

function checkRequest(url: URL, options: RequestOptions, sentText: string): void {
  const refuse = (message: string): never => {
    throw new TransferError(FailureCode.unsupportedProtocol, message);
  };
  if (!isFtp(url)) refuse('This needs an ftp or ftps URL.');
  if (options.ftpMode === 'active') refuse(NO_ACTIVE_MODE);
  if (options.proxy) refuse('FTP cannot go through a proxy.');
  if (!url.hostname || /[\r\n\0]/.test(sentText)) {
    throw new TransferError(
      FailureCode.malformedUrl,
      'The host is missing, or the path or login has a line break.',
    );
  }
  checkAllowed(url);
}

async function connect(client: Client, transfer: Transfer): Promise<void> {
  const { url, options } = transfer;
  transfer.report({ status: `Connecting to ${url.host}` });
  const name = url.hostname.replace(/^\[|\]$/g, '');
  const tls = await tlsOptionsOf(options);
  const { connectTimeoutMs = CONNECT_TIMEOUT_MS } = options;
  const timeOut = (): void =>
    transfer.stop(new TransferError(FailureCode.timedOut, 'Timed out connecting.'));
  const timer = connectTimeoutMs ? setTimeout(timeOut, connectTimeoutMs) : undefined;
  const unwelcome = refusedAs(FailureCode.ftpAccessDenied, 'The server refused the connection');
  try {
    const host = await transfer.unlessStopped(addressOf(name, options));
    const secure = { ...tls, host, servername: isIP(name) ? undefined : name };
    if (url.protocol === 'ftps:') {
      await transfer
        .unlessStopped(client.connectImplicitTLS(host, Number(url.port || 990), secure))
        .catch(unwelcome);
      return;
    }
    await transfer.unlessStopped(client.connect(host, Number(url.port || 21))).catch(unwelcome);
    if (options.explicitTls) {
      await transfer
        .unlessStopped(client.useTLS(secure))
        .catch(refusedAs(FailureCode.tlsHandshakeFailed, 'The server does not offer TLS'));
    }
  } finally {
    clearTimeout(timer);
  }
}

function addressOf(name: string, { lookup }: RequestOptions): Promise<string> {
  if (!lookup || isIP(name)) return Promise.resolve(name);
  return new Promise((resolve, reject) => {
    lookup(name, {}, (error, found) => {
      if (error) reject(error);
      else resolve(typeof found === 'string' ? found : found[0]!.address);
    });
  });
}
