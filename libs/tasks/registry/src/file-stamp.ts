import { statSync } from 'node:fs';

/** What changes as a file is written; `undefined` if it is gone. A folder's never changes. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isDirectory() ? 'folder' : `${stats.ino}/${stats.size}/${stats.mtimeNs}`;
  } catch {
    return undefined;
  }
}
