import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Every `<name>.worker.ts` under the folders. Each is built beside the chunks, so that any module
 * finds it as `new URL('./<name>.worker.js', import.meta.url)`.
 */
export function workerEntries(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.worker.ts'))
      .map((path) => join(folder, path)),
  );
}
