import { GprError } from '@gpr/core';

/** An open file that can be read at any offset: on disk, in a Blob or behind a URL. */
export interface ByteSource {
  readonly size: number;
  /** Fills all of `into` with the bytes from `offset` on, or rejects. Calls may overlap. */
  read(into: Uint8Array<ArrayBuffer>, offset: number, signal?: AbortSignal): Promise<void>;
  close(): Promise<void>;
}

/** Where a profile and its sidecars lie. Every reader works through this and nothing else. */
export interface Folder {
  /** What to call one of its files in a message: a path or a URL. */
  path(name: string): string;
  /** Its files' names; undefined if they cannot be listed, and then likely names are tried. */
  list(): Promise<readonly string[] | undefined>;
  /** Undefined if there is no such file. */
  open(name: string): Promise<ByteSource | undefined>;
}

/** A file in a folder. */
export interface FileRef {
  folder: Folder;
  name: string;
}

export function pathOf({ folder, name }: FileRef): string {
  return folder.path(name);
}

export async function openExisting(file: FileRef): Promise<ByteSource> {
  const bytes = await file.folder.open(file.name);
  if (bytes) return bytes;
  throw new GprError('bad-file', 'There is no such file. Check the path.', { file: pathOf(file) });
}

/** Up to `length` bytes: fewer where the file ends first. */
export async function readBytes(
  source: ByteSource,
  offset: number,
  length: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(Math.max(0, Math.min(length, source.size - offset)));
  if (bytes.length > 0) await source.read(bytes, offset);
  return bytes;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
