import type { Reading } from '../state/session';

interface Named {
  /** The same on every visit, and so the name under which its picks are kept. */
  key: string;
  name: string;
  /** As the command should be given it. */
  path: string;
}

/** A profile that `gpr view` serves, with the flags that it was given for reading. */
export interface ServedEntry extends Named {
  reading: Reading;
  /** The files of `--header` and `--gps`. */
  given: Partial<Record<'header' | 'gps', Named>>;
}

/** A profile that was dropped on the page, with the files that lay beside it. */
export interface DroppedEntry extends Named {
  files: readonly File[];
}

export type Entry = ServedEntry | DroppedEntry;

export function isServed(entry: Entry): entry is ServedEntry {
  return !('files' in entry);
}
