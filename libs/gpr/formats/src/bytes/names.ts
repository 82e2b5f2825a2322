import type { FileRef } from './byte-source';

/** A file name's extension in lower case, with its dot; empty if it has none. */
export function extensionOf(name: string): string {
  return name.slice(stemOf(name).length).toLowerCase();
}

export function stemOf(name: string): string {
  return name.replace(/(?<=[^/\\])\.[^./\\]*$/, '');
}

/** Makes names equal that differ only in case, or in how their accents are encoded. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** The file beside another that has a stem and the first of some extensions, ignoring case. */
export async function findBeside(
  { folder, name }: FileRef,
  extensions: readonly string[],
  stem = stemOf(name),
): Promise<FileRef | undefined> {
  const listed = await folder.list();
  for (const extension of extensions) {
    if (listed) {
      const wanted = foldName(stem + extension);
      const matches = listed.filter((other) => foldName(other) === wanted);
      const match = matches.find((other) => other.startsWith(stem)) ?? matches[0];
      if (match !== undefined) return { folder, name: match };
      continue;
    }
    for (const guess of [stem + extension, stem + extension.toUpperCase()]) {
      const bytes = await folder.open(guess);
      await bytes?.close();
      if (bytes) return { folder, name: guess };
    }
  }
  return undefined;
}
