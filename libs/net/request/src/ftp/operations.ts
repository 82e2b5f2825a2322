import type { Client, FileInfo } from 'basic-ftp';
import { Readable } from 'node:stream';
import { FailureCode, TransferError } from '../failure';
import { OptionError, type RequestOptions } from '../options';
import { Reply } from '../reply';
import { MemorySink, type Sink } from '../sink';
import { runTransfer, type Transfer } from '../transfer';
import { sending, uploadOf } from '../upload';
import { download } from './download';
import { inFtpSession, NO_ACTIVE_MODE, refusedAs } from './session';

export interface FtpEntry {
  name: string;
  type: 'file' | 'folder' | 'link';
  size: number;
  /** Only from servers that give an exact time. */
  modifiedAt?: Date;
}

export interface FtpResponse {
  code: number;
  text: string;
}

const LISTED = 226;

export function ftpGet(transfer: Transfer, sink: Sink = new MemorySink()): Promise<Reply> {
  return inFtpSession(transfer, (client, name) => {
    if (name) return download(client, name, transfer, sink);
    const problem = 'This is a folder. Give the URL of a file, or list it with ftpList.';
    throw new TransferError(FailureCode.ftpCouldNotRetrieve, problem);
  });
}

export async function ftpPut(transfer: Transfer): Promise<Reply> {
  const { data } = transfer.options;
  if (data === undefined)
    throw new OptionError('A put over FTP needs data: bytes, a stream or { file }.');
  const upload = await uploadOf(data);
  return inFtpSession(transfer, async (client, name) => {
    const stream = Readable.from(sending(upload, transfer), { objectMode: false });
    const { code, message } = await client
      .uploadFrom(stream, name)
      .catch(refusedAs(FailureCode.ftpCouldNotStore, 'Could not store the file'));
    return textReply(code, message, transfer);
  });
}

export function ftpDelete(transfer: Transfer): Promise<Reply> {
  return inFtpSession(transfer, async (client, name) => {
    const { code, message } = await client
      .remove(name)
      .catch(refusedAs(FailureCode.ftpCommandRefused, 'Could not delete the file'));
    return textReply(code, message, transfer);
  });
}

/** Lists a folder. The reply's text has a name to a line, or with `full` the server's own lines. */
export async function ftpList(
  url: string | URL,
  options: RequestOptions & { full?: boolean } = {},
): Promise<Reply & { entries: FtpEntry[] }> {
  let entries: FtpEntry[] = [];
  const reply = await runTransfer(url, options, (transfer) =>
    inFolder(transfer, async (client) => {
      let listing = '';
      const { parseList } = client;
      client.parseList = (text) => parseList((listing = text));
      transfer.report({ status: 'Listing' });
      const found = await client
        .list()
        .catch(refusedAs(FailureCode.ftpCouldNotRetrieve, 'Could not list the folder'));
      entries = found.map(entryOf);
      const names = entries.map(({ name }) => `${name}\n`).join('');
      return textReply(LISTED, options.full ? listing : names, transfer);
    }),
  );
  return Object.assign(reply, { entries });
}

/** Sends raw commands in the URL's folder, and stops at the first that is refused. */
export async function ftpCommand(
  url: string | URL,
  commands: string | readonly string[],
  options: RequestOptions = {},
): Promise<Reply & { responses: FtpResponse[] }> {
  const list = [commands].flat();
  if (list.length === 0 || list.some((command) => !command || /[\r\n\0]/.test(command))) {
    throw new OptionError('Give one or more FTP commands, each on one line.');
  }
  const responses: FtpResponse[] = [];
  const reply = await runTransfer(url, options, (transfer) => {
    if (list.some((command) => /^\s*(PORT|EPRT|LPRT)\b/i.test(command))) {
      throw new TransferError(FailureCode.unsupportedProtocol, NO_ACTIVE_MODE);
    }
    return inFolder(transfer, async (client) => {
      for (const command of list) {
        // Only the verb is repeated: its argument may be a password.
        const verb = command.split(' ')[0]!;
        transfer.report({ status: verb });
        const { code, message: text } = await client.sendIgnoringError(command);
        responses.push({ code, text });
        if (code >= 400)
          throw new TransferError(FailureCode.ftpCommandRefused, `${verb} was refused: ${text}`);
      }
      return textReply(
        responses[list.length - 1]!.code,
        responses.map(({ text }) => text).join('\n'),
        transfer,
      );
    });
  });
  return Object.assign(reply, { responses });
}

/** A session for a URL that names a folder, with or without a last slash. */
function inFolder(transfer: Transfer, use: (client: Client) => Promise<Reply>): Promise<Reply> {
  if (!transfer.url.pathname.endsWith('/')) transfer.url.pathname += '/';
  return inFtpSession(transfer, use);
}

function entryOf({ name, size, modifiedAt, isDirectory, isSymbolicLink }: FileInfo): FtpEntry {
  return {
    name,
    size,
    modifiedAt,
    type: isDirectory ? 'folder' : isSymbolicLink ? 'link' : 'file',
  };
}

function textReply(code: number, text: string, { url }: Transfer): Reply {
  return new Reply(code, url.href, Buffer.from(text));
}
