import type { ProfileSource, RunOptions } from '@gpr/core';
import type { ByteSink } from '../formats/format';
import { writeOutput } from './output';

export interface EncodedProfile {
  /** The data file, then its header and sidecars. */
  files: File[];
  /** What the format could not hold. */
  warnings: readonly string[];
}

/**
 * Writes a profile to files in memory, in the format that the name's extension chooses.
 *
 * @example
 * const { files } = await encodeProfile('line7.sgy', source);
 * link.href = URL.createObjectURL(files[0]);
 */
export async function encodeProfile(
  name: string,
  source: ProfileSource,
  options: RunOptions = {},
): Promise<EncodedProfile> {
  const parts: { offset: number; blob: Blob }[] = [];
  const sink: ByteSink = {
    write(bytes, offset) {
      parts.push({ offset, blob: new Blob([bytes.slice()]) });
      return Promise.resolve();
    },
  };
  const { texts, warnings } = await writeOutput(name, source, sink, options);
  const data = parts.sort((a, b) => a.offset - b.offset).map(({ blob }) => blob);
  const companions = [...texts].map(([path, text]) => new File([text], path));
  return { files: [new File(data, name), ...companions], warnings };
}
