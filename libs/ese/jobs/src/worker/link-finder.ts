import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Finds symbolic links. Each folder is listed once, as a bulk job asks about all its files. */
export class LinkFinder {
  private readonly found = new Map<string, string[]>();

  /** Those anywhere in a folder, or those beside a file whose names start as its own does. */
  near(path: string): string[] {
    if (isFolder(path)) return this.linksIn(path, true);
    const stem = basename(path).toLowerCase().split('.', 1)[0]!;
    const beside = this.linksIn(dirname(path), false);
    return beside.filter((link) => basename(link).toLowerCase().startsWith(stem));
  }

  private linksIn(folder: string, recursive: boolean): string[] {
    const key = `${String(recursive)} ${folder}`;
    if (!this.found.has(key) && isFolder(folder)) {
      const entries = readdirSync(folder, { withFileTypes: true, recursive });
      const links = entries.filter((entry) => entry.isSymbolicLink());
      this.found.set(
        key,
        links.map(({ parentPath, name }) => join(parentPath, name)),
      );
    }
    return this.found.get(key) ?? [];
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}
