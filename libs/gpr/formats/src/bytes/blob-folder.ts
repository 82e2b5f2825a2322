import type { ByteSource, Folder } from './byte-source';

/** A browser's `File`, or any Blob with a name. */
export type NamedBlob = Blob & { readonly name: string };

/** Files that were dropped on a page or picked in a dialog, as a folder. */
export function blobFolder(files: Iterable<NamedBlob>): Folder {
  const byName = new Map([...files].map((file) => [file.name, file]));
  return {
    path: (name) => name,
    list: () => Promise.resolve([...byName.keys()]),
    open(name) {
      const blob = byName.get(name);
      return Promise.resolve(blob && blobSource(blob));
    },
  };
}

function blobSource(blob: Blob): ByteSource {
  return {
    size: blob.size,
    async read(into, offset) {
      into.set(new Uint8Array(await blob.slice(offset, offset + into.length).arrayBuffer()));
    },
    close: () => Promise.resolve(),
  };
}
