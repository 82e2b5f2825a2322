import { isRecord, parseJson, stringifyJson } from '@tasks/validate';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { CatalogState } from './entries';

const formatVersion = 1;

export function readCatalogFile(path: string): CatalogState {
  if (!existsSync(path)) return { folders: [], services: [], uploads: [], moves: [] };
  const content = parseJson(readFileSync(path, 'utf8'), path);
  const {
    formatVersion: found,
    folders,
    services,
    uploads,
    moves,
  } = isRecord(content) ? content : {};
  if (typeof found === 'number' && found > formatVersion) {
    throw new Error(
      `${path} has format ${found}, and this version reads up to ${formatVersion}. ` +
        'Upgrade, or use another work folder.',
    );
  }
  const state = { folders, services, uploads, moves };
  if (found !== formatVersion || !Object.values(state).every(Array.isArray)) {
    throw new Error(`${path} is not a catalog of this server's. Move it aside to start a new one.`);
  }
  return state as CatalogState;
}

/** Whole or not at all, and synchronous so that no two changes interleave. */
export function writeCatalogFile(path: string, state: CatalogState): void {
  const text = stringifyJson({ formatVersion, ...state }, 1);
  // What could not be read again, being past a limit, must not replace what can.
  parseJson(text, 'The catalog');
  writeFileSync(`${path}.new`, text, { flush: true });
  renameSync(`${path}.new`, path);
}
