import { messageOf, showMessage } from '@web/ui';

/** All of a file's bytes, unless it is far too large for what it is said to be. */
export async function bytesOf(file: File, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw new Error(`It is over the limit of ${limit / 2 ** 20} MB.`);
  return new Uint8Array(await file.arrayBuffer());
}

/** Shows why a file could not be used, with its name in front. */
export function showFileError({ name }: File, error: unknown): void {
  const message = messageOf(error);
  showMessage(message.startsWith(name) ? message : `${name}: ${message}`, 'error');
}
