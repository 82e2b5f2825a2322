import { countOf, inputFiles, listProfiles, openProfile, type OpenOptions } from '@gpr/formats';
import { FolderWatch, messageOf } from '@tasks/registry';
import { basename, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export interface WatchOptions {
  /** Ends the watch, which then rejects with the reason. */
  signal: AbortSignal;
  /** Between polls. Default: 1. */
  intervalS?: number;
  /** Also yields the profiles that are there at the start. */
  existing?: boolean;
  open?: OpenOptions;
  /** Called once the folder's first contents are known, so that anything after counts as new. */
  onReady?: () => void;
  /** Hears why a profile that has stopped changing is not yielded yet. */
  onWaiting?: (reason: string) => void;
}

/** A profile's files must be unchanged for this many polls. */
const STABLE_POLLS = 2;
/** One that looks cut off may be a copy that has stalled, and gets this many. */
const CUT_OFF_POLLS = 30;

/**
 * Yields the path of each profile that arrives in a folder, once it and its header are complete.
 * It is yielded again if it, its header or a sidecar such as its GPS file changes later.
 *
 * @example for await (const path of watchProfiles('incoming', { signal })) console.log(path);
 */
export async function* watchProfiles(
  folder: string,
  options: WatchOptions,
): AsyncGenerator<string> {
  const { signal, intervalS = 1, open } = options;
  const changed = new Set<string>();
  const watch = new FolderWatch(folder, (_, { file }) => changed.add(file), {
    ADDED: true,
    MODIFIED: true,
  });
  // Polls are made below, so that none falls between a change and its count.
  watch.Stop();
  const quietPolls = new Map(options.existing ? listProfiles(folder).map((path) => [path, 0]) : []);
  options.onReady?.();
  for (;;) {
    await sleep(1000 * intervalS, undefined, { signal });
    changed.clear();
    await watch.Check();
    for (const [path, polls] of quietPolls) quietPolls.set(path, polls + 1);
    for (const path of await profilesOf(changed, folder, open)) quietPolls.set(path, 0);

    for (const [path, polls] of quietPolls) {
      if (polls !== STABLE_POLLS && polls !== CUT_OFF_POLLS) continue;
      const fault = await whyIncomplete(path, open);
      if (fault && polls === STABLE_POLLS) options.onWaiting?.(fault.reason);
      if (fault?.isReadable && polls < CUT_OFF_POLLS) continue;
      quietPolls.delete(path);
      if (!fault || fault.isReadable) yield path;
    }
  }
}

/** The profiles to which some files belong. */
async function profilesOf(
  files: ReadonlySet<string>,
  folder: string,
  open: OpenOptions | undefined,
): Promise<string[]> {
  if (files.size === 0) return [];
  const stemOf = (path: string): string => basename(path).split('.')[0]!.toLowerCase();
  const stems = [...files].map(stemOf);
  const affected: string[] = [];
  for (const path of listProfiles(folder)) {
    // Finding a profile's files takes a listing, so most are ruled out by name first.
    if (!stems.some((stem) => stemOf(path).startsWith(stem))) continue;
    if ((await inputFiles(path, open)).some((file) => files.has(resolve(file))))
      affected.push(path);
  }
  return affected;
}

async function whyIncomplete(
  path: string,
  open: OpenOptions | undefined,
): Promise<{ reason: string; isReadable: boolean } | undefined> {
  try {
    const source = await openProfile(path, { ...open, headersOnly: true });
    await source.close();
    if (!source.isCutOff) return undefined;
    const traces = countOf(source.profile.traces, 'whole trace');
    return { reason: `${path}: It is cut off after ${traces}.`, isReadable: true };
  } catch (error) {
    return { reason: messageOf(error), isReadable: false };
  }
}
