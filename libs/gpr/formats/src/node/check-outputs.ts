import { GprError } from '@gpr/core';
import { lstatSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { extensionOf, foldName, stemOf } from '../bytes/names';
import { envi } from '../formats/envi';
import type { Format } from '../formats/format';
import { formats } from '../formats/list';
import { mala } from '../formats/mala';
import { findWriter, outputFiles } from '../writing/output';
import { listNames } from './disk-folder';

export interface OverwriteOptions {
  /** Whether an older output may be replaced. Default: false. */
  overwrite?: boolean;
  /** Paths that are never replaced, even with `overwrite`: see `inputFiles`. */
  inputs?: readonly string[];
}

/**
 * Refuses, before any work, outputs that would collide with each other or replace what they must
 * not: an input or its sidecars (also through a link), another profile's header, or without
 * `overwrite` any file at all. Their folders need not exist yet.
 */
export function checkOutputs(
  paths: readonly string[],
  { overwrite = false, inputs = [] }: OverwriteOptions = {},
): void {
  const protectedFiles = new Map(
    inputs.flatMap((input) => keysOf(input).map((key) => [key, input])),
  );
  const owners = new Map<string, string>();
  for (const path of paths) {
    for (const file of outputFiles(path)) {
      const keys = keysOf(file);
      const input = keys.map((key) => protectedFiles.get(key)).find(Boolean);
      if (input !== undefined) {
        throw refusal(
          path,
          `It would overwrite the input ${input}. Choose another name or folder.`,
        );
      }
      const owner = owners.get(keys[0]);
      if (owner !== undefined) {
        const message = `It and ${owner} would both write ${file}. Give them different names.`;
        throw new GprError('bad-parameter', message, { file: path });
      }
      owners.set(keys[0], path);
    }
  }
  for (const path of paths) {
    checkNeighbours(path);
    for (const file of outputFiles(path)) checkReplaceable(file, overwrite);
  }
}

export function checkReplaceable(file: string, overwrite: boolean): void {
  const existing = statOf(file, statSync) ?? statOf(file, lstatSync);
  if (!existing) return;
  if (!existing.isFile() && !existing.isSymbolicLink()) {
    throw refusal(file, 'This is a folder or a device, not a file. Choose another name.');
  }
  if (!overwrite) {
    throw refusal(file, 'It already exists. Give --force (in code, overwrite) to replace it.');
  }
}

function checkNeighbours(path: string): void {
  const writer = findWriter(path);
  const format = formats.find((one) => writer && one.writers?.includes(writer));
  if (format?.headerExtension === undefined) return;
  const names = listNames(dirname(path)) ?? [];
  checkHeaderIsOwn(path, format, names);
  checkNoStrays(path, format, names);
}

/** `a.rd7` must not replace the `a.rad` that `a.rd3` needs, nor `a.bin` the `a.hdr` of `a.dat`. */
function checkHeaderIsOwn(path: string, format: Format, names: readonly string[]): void {
  const stem = foldName(stemOf(basename(path)));
  const siblings = names.filter((name) => foldName(stemOf(name)) === stem);
  const header = siblings.find((name) => extensionOf(name) === format.headerExtension);
  // With no older raster, an ENVI header here describes something else, such as a recording.
  const orphan = format === envi && !siblings.includes(basename(path));
  const users = [...format.dataExtensions, ...(orphan ? ['', ...mala.dataExtensions] : [])];
  const rival = siblings.find(
    (name) =>
      name !== basename(path) &&
      users.includes(extensionOf(name)) &&
      !isSameFile(path, join(dirname(path), name)) &&
      statOf(join(dirname(path), name), statSync)?.isFile(),
  );
  if (header !== undefined && rival !== undefined) {
    throw refusal(
      path,
      `Its header would replace ${header}, which ${rival} needs. Choose another name.`,
    );
  }
}

/** Writing `a.rd3` leaves an `a.COR` or an `a.rd3.rad` in place, and reading it would find them. */
function checkNoStrays(path: string, format: Format, names: readonly string[]): void {
  const [name, { headerExtension = '' }] = [basename(path), format];
  const extensions = [headerExtension, ...format.sidecarExtensions];
  const sought = [name + headerExtension, ...extensions.map((one) => stemOf(name) + one)].map(
    foldName,
  );
  const isReplaced = (other: string): boolean =>
    outputFiles(path).some((file) => isSameFile(file, join(dirname(path), other)));
  const stray = names.find((other) => sought.includes(foldName(other)) && !isReplaced(other));
  if (stray !== undefined) {
    throw refusal(path, `${stray} would be read as part of it. Move that, or choose another name.`);
  }
}

function isSameFile(one: string, other: string): boolean {
  return keysOf(one)[1] === keysOf(other)[1];
}

/**
 * What makes two paths one file: their place, ignoring case as the search for sidecars does, and
 * their inode, which links share.
 */
function keysOf(path: string): [place: string, ...inode: string[]] {
  const place = join(realFolder(dirname(path)), foldName(basename(path)));
  const stats = statOf(path, statSync);
  return stats?.ino ? [place, `${stats.dev}:${stats.ino}`] : [place];
}

function realFolder(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    const absolute = resolve(folder);
    const parent = dirname(absolute);
    return parent === absolute ? absolute : join(realFolder(parent), basename(absolute));
  }
}

function statOf(path: string, stat: typeof statSync): BigIntStats | undefined {
  try {
    return stat(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    // Whatever is wrong with the path is reported when it is written.
    return undefined;
  }
}

function refusal(file: string, message: string): GprError {
  return new GprError('cannot-write', message, { file });
}
