import type { Profile, ProfileSource, Progress, StepCall } from '@gpr/core';
import { applySteps } from '@gpr/filters';
import { encodeProfile, type EncodedProfile } from '@gpr/formats/browser';
import {
  plotArea,
  reduceSource,
  type FigureOptions,
  type ProfileImage,
  type ProfileWindow,
} from '@gpr/render/browser';
import type { Entry } from '../files/entry';
import type { Reading } from '../state/session';
import { openFile } from './open-entry';

/** A file and the steps for it. */
export interface Processing {
  entry: Entry;
  reading: Reading;
  steps: readonly StepCall[];
}

type OnShare = (share: number) => void;

/** Makes outputs from the file itself, by the very calls that the command makes. */
export const exporter = {
  async encode(job: Processing, name: string, onShare: OnShare): Promise<EncodedProfile> {
    const source = await processed(job);
    const { files, warnings } = await encodeProfile(name, source, { onProgress: asShare(onShare) });
    return { files, warnings: [...source.warnings, ...warnings] };
  },

  async reduce(
    job: Processing,
    { window, ...page }: FigureOptions & { window?: ProfileWindow },
    onShare: OnShare,
  ): Promise<{ profile: Profile; image: ProfileImage }> {
    const source = await processed(job);
    const { profile } = source;
    const options = { ...plotArea(profile, page), window, onProgress: asShare(onShare) };
    return { profile, image: await reduceSource(source, options) };
  },
};

async function processed({ entry, reading, steps }: Processing): Promise<ProfileSource> {
  return applySteps(await openFile(entry, reading), steps);
}

/** Tells the page of each whole per cent, and no more often. */
function asShare(onShare: OnShare): (progress: Progress) => void {
  let told = 0;
  return ({ done, total }) => {
    const percent = Math.floor((100 * done) / total);
    if (percent > told) onShare((told = percent) / 100);
  };
}
