import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';

export interface ListedFile {
  /** From the root that it was listed in, with slashes. */
  path: string;
  /** Changes when the content does. */
  stamp: string;
  mode: number;
}

/** The file at a path below a root, or all the files in the folder there. Links are followed. */
export async function listFiles(
  root: string,
  path = '',
  above: readonly string[] = [],
): Promise<ListedFile[]> {
  const place = join(root, path);
  const found = await stat(place).catch(() => undefined);
  if (found?.isFile()) {
    return [{ path, stamp: `${found.size} ${found.mtimeMs}`, mode: found.mode & 0o777 }];
  }
  if (!found?.isDirectory()) return [];
  const [real, names] = await Promise.all([realpath(place), readdir(place)]).catch(
    (): [string, string[]] => [place, []],
  );
  if (above.includes(real)) return [];
  const inner = names.map((name) =>
    listFiles(root, path === '' ? name : `${path}/${name}`, [...above, real]),
  );
  return (await Promise.all(inner)).flat();
}
