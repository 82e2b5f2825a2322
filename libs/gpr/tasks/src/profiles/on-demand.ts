import { GprError, type ProfileSource } from '@gpr/core';
import { openProfile, type OpenOptions, type ProfileFile } from '@gpr/formats';

/** Long enough for the next task of a workflow to find the file still open. */
const IDLE_MS = 100;

/**
 * Opens a profile whose file is closed whenever nobody reads it. Tasks pass profiles on as values,
 * so no one task knows when to close it, and a loop over a season would run out of handles.
 */
export async function openOnDemand(
  path: string,
  options: OpenOptions,
): Promise<ProfileSource & Pick<ProfileFile, 'files'>> {
  const first = await openProfile(path, options);
  const { profile, warnings, files } = first;
  let file: Promise<ProfileFile> | undefined = Promise.resolve(first);
  // It may be opened again long after the run that first opened it has ended.
  const again = { ...options, headersOnly: true, signal: undefined };
  let readers = 0;
  const closeIfIdle = async (): Promise<void> => {
    if (readers > 0) return;
    const idle = file;
    file = undefined;
    // Whoever asked for a file that did not open has been told.
    await idle?.then((open) => open.close()).catch(() => undefined);
  };
  const timer = setTimeout(() => void closeIfIdle(), IDLE_MS).unref();

  return {
    profile,
    warnings,
    files,
    close: closeIfIdle,
    async *blocks(range) {
      readers++;
      try {
        const open = await (file ??= openProfile(path, again));
        if (open.profile.samples !== profile.samples || open.profile.traces !== profile.traces) {
          throw new GprError('bad-file', 'It changed while it was in use. Run again.', {
            file: path,
          });
        }
        yield* open.blocks(range);
      } finally {
        readers--;
        timer.refresh();
      }
    },
  };
}
