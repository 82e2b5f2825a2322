import type { LookupFunction } from 'node:net';
import type { SecureVersion } from 'node:tls';

type Scalar = string | number | boolean;

/** One field of a multipart form. */
export type Part =
  | string
  | Uint8Array
  | (({ value: string | Uint8Array } | { file: string }) & {
      /** Default: a file's own name. */
      filename?: string;
      mimetype?: string;
      headers?: Readonly<Record<string, string>>;
    });

/** Counts are in bytes, and a total is 0 while it is unknown. */
export interface TransferProgress {
  downloadTotal: number;
  downloaded: number;
  uploadTotal: number;
  uploaded: number;
  status: string;
}

export interface Login {
  user: string;
  password?: string;
}

export interface RequestOptions {
  /** The form body of a POST or PUT that has no other; otherwise the query. */
  params?:
    string | readonly string[] | Readonly<Record<string, Scalar | readonly Scalar[] | undefined>>;
  /** Whether an object of `params` is escaped. Default: true. */
  escape?: boolean;
  data?: string | Uint8Array | AsyncIterable<Uint8Array | string> | { file: string };
  /** A string goes as it is; anything else is serialised. */
  json?: unknown;
  multipart?: Readonly<Record<string, Part | readonly Part[]>>;
  /** An empty value removes a default header; a name ending in `;` sends it empty. */
  headers?: Readonly<Record<string, string>>;

  /** Returning `false` cancels the transfer. */
  onProgress?: (progress: TransferProgress) => unknown;
  signal?: AbortSignal;
  /** Where a successful reply's content goes, in place of memory. */
  toFile?: string;

  /** Basic is sent at once, unless `scheme` is `digest`. A Digest challenge is always answered. */
  auth?: Login & { scheme?: 'basic' | 'digest' };
  /** Default: the proxy variables of the environment. `false` ignores them. */
  proxy?: string | ({ url: string } & Partial<Login>) | false;

  /** For the whole transfer. Default: none. */
  timeoutMs?: number;
  /** Default: 30,000. */
  connectTimeoutMs?: number;
  /** The longest that the server may be silent. Default: 300,000; 0 for no limit. */
  idleTimeoutMs?: number;
  /** Default: 20. With 0, a redirect is the reply. */
  maxRedirects?: number;
  /** The most content to take, once decoded. Default: 1 GiB in memory, and no limit in a file. */
  maxBytes?: number;

  /** The authorities to trust in place of the usual ones: PEM, or the path of a PEM file. */
  ca?: string | Uint8Array;
  /** Default: true. */
  verifyCertificate?: boolean;
  minTlsVersion?: SecureVersion;
  maxTlsVersion?: SecureVersion;
  /** @internal Resolves host names in place of `dns.lookup`, so that tests ask no name server. */
  lookup?: LookupFunction;

  /** Secures an `ftp://` connection with `AUTH TLS`, or fails. */
  explicitTls?: boolean;
  /** Only passive mode works; asking for active mode fails, and says so. */
  ftpMode?: 'passive' | 'active';
}

export const CONNECT_TIMEOUT_MS = 30_000;
export const IDLE_TIMEOUT_MS = 300_000;

/** A mistake in the calling code. Unlike a failed transfer, it is thrown. */
export class OptionError extends TypeError {
  readonly code = 'bad-parameter';
}
