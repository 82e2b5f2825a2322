import { uploadsFolder } from '@ese/jobs';
import { messageOf } from '@tasks/registry';
import { copyFile, readdir, rm, stat, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { isAbandonedDraft } from './files/drafts';
import { areaPath } from './files/locations';
import type { Site } from './site';

const longestIntervalMs = 3_600_000;
const largestLogBytes = 16 * 2 ** 20;

/** Removes old job folders, drafts and logs, now and from time to time. Returns what stops it. */
export function startPurging(site: Site): () => Promise<void> {
  const stop = new AbortController();
  const { purgeAgeMs } = site.config;
  let timer: NodeJS.Timeout | undefined;
  const purge = async (): Promise<void> => {
    try {
      await purgeJobFolders(site, Date.now() - purgeAgeMs, stop.signal);
      await purgeDrafts(site);
      await purgeLogs(site.config.logsRoot, Date.now() - purgeAgeMs);
    } catch (error) {
      site.errorLog.write(`Purging failed: ${messageOf(error)}`);
    }
    if (stop.signal.aborted) return;
    timer = setTimeout(() => void (running = purge()), Math.min(purgeAgeMs / 2, longestIntervalMs));
  };
  let running = purge();
  return () => {
    stop.abort();
    clearTimeout(timer);
    return running;
  };
}

async function purgeJobFolders(site: Site, before: number, stop: AbortSignal): Promise<void> {
  const root = join(site.launch.settings.documentRoot, 'ese', 'jobs');
  for (const name of await readdir(root)) {
    if (stop.aborted) return;
    const folder = join(root, name);
    const found = await stat(folder).catch(() => undefined);
    if (!found || found.mtimeMs >= before) continue;
    const job = /^\d+$/.test(name) ? site.jobs.store.get(Number(name)) : undefined;
    if (!job || (job.endedAt !== null && job.endedAt < before)) {
      await rm(folder, { recursive: true, force: true });
    }
  }
}

/** What a server that was killed during an upload has left, hidden from every listing. */
async function purgeDrafts(site: Site): Promise<void> {
  const uploadedTasks = join(site.launch.settings.tasksRoot, uploadsFolder);
  for (const root of [areaPath(site, 'data'), areaPath(site, 'data_upload'), uploadedTasks]) {
    for (const name of (await readdir(root).catch(() => [])).filter(isAbandonedDraft)) {
      await rm(join(root, name), { recursive: true });
    }
  }
}

async function purgeLogs(root: string, before: number): Promise<void> {
  for (const name of await readdir(root)) {
    // The folder may be shared with other programs' files.
    if (!/\.log(\.old)?$/.test(name)) continue;
    const path = join(root, name);
    const { mtimeMs, size } = await stat(path);
    // A worker holds its logs open, and would go on writing to one that was deleted.
    const isHeldOpen = name.startsWith('worker-') && name.endsWith('.log');
    if (mtimeMs < before) await (isHeldOpen ? truncate(path) : rm(path));
    else if (size > largestLogBytes && name.endsWith('.log')) {
      await copyFile(path, `${path}.old`);
      await truncate(path);
    }
  }
}
