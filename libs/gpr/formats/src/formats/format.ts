import type { Profile, ProfileSource, RunOptions } from '@gpr/core';
import type { Reading } from '../opening/reading';
import type { Layout } from '../samples/layout';

/** A file format. Extensions are in lower case, with their dot. */
export interface Format {
  /** As `gpr info --json` gives it. */
  name: string;
  /** As a sentence gives it. */
  title: string;
  dataExtensions: readonly string[];
  /** Of the text header that it cannot be read without. */
  headerExtension?: string;
  /** Of the other files that belong to a profile. */
  sidecarExtensions: readonly string[];
  /** Which of the options that only some formats have a use for it takes. */
  takes: readonly ('header' | 'byteOrder')[];
  describe(reading: Reading): Promise<Description>;
  writers?: readonly Writer[];
}

/** What a format makes of a file's headers. */
export interface Description {
  profile: Profile;
  layout: Layout;
  /** Default: 1. */
  channels?: number;
  /** The time window where the header states one, which may not be samples × interval. */
  statedWindowNs?: number;
  /** Set if the spacing is worked out from coordinates, and not stated. */
  spacingDerived?: boolean;
  /** The original's samples per trace, where the file is a subset and they are known. */
  parentSamples?: number;
}

/** Where a writer puts its data file. Writes may overlap, and come in any order. */
export interface ByteSink {
  /** The bytes must stay as they are until the write has ended. */
  write(bytes: Uint8Array, offset: number): Promise<void>;
}

export interface Writer {
  extension: string;
  /** Of the text files that it may put beside the data, the header first. */
  companionExtensions: readonly string[];
  write(source: ProfileSource, sink: ByteSink, options: RunOptions): Promise<Written>;
}

export interface Written {
  /** Texts by extension. One that is left out must not be left over from an older output. */
  companions?: Readonly<Record<string, string | undefined>>;
  /** What the format could not hold. */
  warnings?: readonly string[];
  /** What amplitudes were multiplied by to fit an integer type. */
  amplitudeScale?: number;
}
