import * as http from '@net/request';
import { isRecord, JsonError, parseJson } from '@tasks/validate';
import { EseError } from './errors';

type Method = 'get' | 'post' | 'delete';

/** Requests to one server. A refusal becomes an `EseError` in the server's own words. */
export class Transport {
  private readonly root: URL;

  constructor(
    url: string,
    private readonly token?: string,
  ) {
    const root = /^https?:\/\//i.test(url) ? URL.parse(url.replace(/\/*$/, '/')) : null;
    if (!root) {
      throw new EseError(
        'bad-parameter',
        'Give the server as a URL, such as http://127.0.0.1:8181.',
      );
    }
    this.root = root;
  }

  /** @param path From the server's root, or a whole URL. Only the server itself gets the token. */
  async send(method: Method, path: string, options: http.RequestOptions = {}): Promise<http.Reply> {
    const url = new URL(path, this.root);
    const { token } = this;
    const vouches = token !== undefined && url.origin === this.root.origin;
    const headers = vouches ? { authorization: `Bearer ${token}` } : undefined;
    const reply = await http[method](url, { ...options, headers });
    if (reply.ok) return reply;
    options.signal?.throwIfAborted();
    const { statusCode: status } = reply;
    if (status < 100) throw new EseError('unreachable', reply.text);
    const { error } = Object(reply.json({ quiet: true })) as { error?: unknown };
    const message =
      isRecord(error) && typeof error.message === 'string'
        ? error.message
        : `${http.withoutSecrets(url)} answered with status ${status}.`;
    throw new EseError(status === 400 ? 'bad-parameter' : 'refused', message, status);
  }

  /** As `send`, for a JSON reply, whose 64-bit integers keep every digit. */
  async ask<Answer>(...request: Parameters<Transport['send']>): Promise<Answer> {
    const { text, url } = await this.send(...request);
    try {
      return parseJson(text, http.withoutSecrets(url)) as Answer;
    } catch (error) {
      if (!(error instanceof JsonError)) throw error;
      throw new EseError('refused', `${error.message} Is that a job server?`);
    }
  }
}
