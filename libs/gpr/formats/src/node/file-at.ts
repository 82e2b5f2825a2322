import type { FileRef } from '../bytes/byte-source';
import { isUrl } from '../bytes/urls';
import { diskFile } from './disk-folder';
import { urlFile } from './url-folder';

/** The file at a path, or at an HTTP or FTP URL. */
export function fileAt(location: string, signal?: AbortSignal): FileRef {
  return isUrl(location) ? urlFile(location, signal) : diskFile(location);
}
