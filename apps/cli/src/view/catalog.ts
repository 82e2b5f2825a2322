import { GprError } from '@gpr/core';
import { inputFiles, listProfiles, openProfile, type OpenOptions } from '@gpr/formats';
import { createHash } from 'node:crypto';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename } from 'node:path';

/** A file that was named on the command line, or found in a folder that was. */
export interface Listed {
  /** Stands for it in addresses, and names its saved picks. It is the same on every run. */
  key: string;
  name: string;
  path: string;
}

/** All that the server may read. The page can ask for nothing that is not in it. */
export class Catalog {
  readonly profiles: readonly Listed[];
  readonly open: OpenOptions;
  readonly #given: Partial<Record<'header' | 'gps', Listed>> = {};
  readonly #files = new Map<string, readonly string[]>();

  constructor(paths: readonly string[], open: OpenOptions = {}) {
    const found = paths.flatMap(profilesAt).map(listed);
    this.profiles = [...new Map(found.map((profile) => [profile.key, profile])).values()];
    this.open = open;
    for (const key of ['header', 'gps'] as const) {
      const path = open[key];
      if (path === undefined) continue;
      this.#given[key] = { ...listed(path), key };
      this.#files.set(key, [path]);
    }
  }

  /** What the page is told. */
  describe(): object[] {
    const { header, gps, ...reading } = this.open;
    return this.profiles.map((profile) => ({ ...profile, reading, given: this.#given }));
  }

  find(key: string): Listed | undefined {
    return this.profiles.find((profile) => profile.key === key);
  }

  /** The names and sizes of a profile's data file, header and sidecars, as they are now. */
  async sizesOf(key: string): Promise<[name: string, bytes: number][]> {
    const paths = await this.#pathsOf(key);
    return paths.filter(isFile).map((path) => [basename(path), statSync(path).size]);
  }

  async pathOf(key: string, name: string): Promise<string | undefined> {
    const paths = this.#files.get(key) ?? (await this.#pathsOf(key));
    return paths.find((path) => basename(path) === name);
  }

  async #pathsOf(key: string): Promise<readonly string[]> {
    const { path } = this.find(key) ?? {};
    if (path === undefined) return this.#files.get(key) ?? [];
    const { header, gps } = this.open;
    const all = [...(await inputFiles(path, this.open)), ...(await this.#filesRead(path))];
    const own = [...new Set(all)].filter((file) => file !== header && file !== gps);
    this.#files.set(key, own);
    return own;
  }

  async #filesRead(path: string): Promise<readonly string[]> {
    // The page opens it too, and shows what is wrong with it.
    const source = await openProfile(path, { ...this.open, headersOnly: true }).catch(
      () => undefined,
    );
    await source?.close();
    return source?.files ?? [];
  }
}

function profilesAt(path: string): string[] {
  if (!statSync(existing(path)).isDirectory()) return [path];
  const inside = listProfiles(path).filter(isFile);
  if (inside.length > 0) return inside;
  const message = 'This folder has no radar profiles. Name the folder that holds them, or a file.';
  throw new GprError('missing-input', message, { file: path });
}

function listed(path: string): Listed {
  const key = createHash('sha256')
    .update(realpathSync(existing(path)))
    .digest('hex')
    .slice(0, 32);
  return { key, name: basename(path), path };
}

function existing(path: string): string {
  if (existsSync(path)) return path;
  if (/^(http|ftp)s?:\/\//i.test(path)) {
    // A URL may hold a login, so it is not repeated.
    throw new GprError(
      'bad-file',
      'The viewer opens no URLs. Download the profile and its header.',
    );
  }
  throw new GprError('bad-file', 'There is no such file or folder. Check the path.', {
    file: path,
  });
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
