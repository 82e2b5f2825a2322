import { withoutSecrets } from './url';

/** What a server answered, or why the transfer failed. */
export class Reply {
  /** The HTTP status or FTP reply code; below 100, a `FailureCode`. */
  readonly statusCode: number;
  /** The last URL that was asked for, without its login. */
  readonly url: string;
  /** Empty if it went to a file. */
  readonly content: Uint8Array;
  /** By lower-case name. Repeats are joined by commas, or for `set-cookie` by line feeds. */
  readonly headers: Readonly<Partial<Record<string, string>>>;

  constructor(
    statusCode: number,
    url: string,
    content: Uint8Array,
    headers: Reply['headers'] = {},
  ) {
    this.statusCode = statusCode;
    this.url = url;
    this.content = content;
    this.headers = headers;
  }

  get ok(): boolean {
    return this.statusCode >= 100 && this.statusCode < 400;
  }

  /** The content in the charset that it states, or else UTF-8. For a failure, the reason. */
  get text(): string {
    const charset = /charset="?([\w-]+)/i.exec(this.headers['content-type'] ?? '')?.[1];
    return decoderFor(charset).decode(this.content);
  }

  /** Parses the content. If it is not JSON, throws, or with `quiet` returns `undefined`. */
  json({ quiet = false }: { quiet?: boolean } = {}): unknown {
    try {
      return JSON.parse(this.text);
    } catch (cause) {
      if (quiet) return undefined;
      const problem = `${withoutSecrets(this.url)}: the reply (status ${this.statusCode}) is not JSON.`;
      throw new SyntaxError(this.statusCode < 100 ? this.text : problem, { cause });
    }
  }
}

function decoderFor(charset?: string): TextDecoder {
  try {
    return new TextDecoder(charset);
  } catch {
    return new TextDecoder();
  }
}
