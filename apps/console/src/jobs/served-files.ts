/** The path of a file in a served folder. One without an extension may be a folder. */
const servedFile = /\/(ese\/(?:jobs\/\d+|data|data_upload|examples)\/(?:.*\/)?([^/]+\.\w+))$/;

/**
 * The files that a job's outputs name, at any depth. Only a URL's path is kept, so that the console
 * asks its own server whatever host the job's client knew it as, and never asks another.
 */
export function servedFilesIn(value: unknown): { name: string; path: string }[] {
  if (typeof value === 'object' && value !== null)
    return Object.values(value).flatMap(servedFilesIn);
  if (typeof value !== 'string' || !/^https?:/.test(value)) return [];
  try {
    const [, path, name] = servedFile.exec(new URL(value).pathname) ?? [];
    return path && name ? [{ name: decodeURIComponent(name), path }] : [];
  } catch {
    // It only began like a URL.
    return [];
  }
}
