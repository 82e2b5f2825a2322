import type { Access } from '@tasks/validate';

/** A file that is read in ranges, and holds nothing open between reads. */
export interface ByteFile {
  readonly size: number;
  /** Fills each range's `into` with the bytes from its `offset` on. */
  read(ranges: Iterable<{ offset: number; into: Uint8Array }>, signal?: AbortSignal): Promise<void>;
}

/** How the host lets data values reach files. With none of it, any file is in reach. */
export interface DataContext {
  /**
   * Sees every path or URL before it is opened, headers included. Returns the absolute path or the
   * URL to use, or throws to refuse it.
   */
  resolveUri?: (uri: string, access: Access) => string | Promise<string>;
  signal?: AbortSignal;
}
