import { listTasks, uploadsFolder, type TaskDescription } from '@ese/jobs';
import { messageOf } from '@tasks/registry';
import { sameName } from '@tasks/validate';
import { randomUUID } from 'node:crypto';
import { renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { draftName } from '../files/drafts';
import { HttpError } from '../http/errors';
import type { Site } from '../site';
import { addTask } from './edits';
import { unpackZip } from './unpack-zip';

type Sources = Pick<Site, 'catalog' | 'launch' | 'errorLog'>;

/** Publishes the supplied tasks and those on the task path. A bad file is logged and left out. */
export async function installTasks({ catalog, launch, errorLog }: Sources): Promise<void> {
  const { tasks, problems } = await listTasks(launch);
  problems.forEach(errorLog.write);
  catalog.install(tasks);
}

/** Unpacks, checks and publishes a zipped task, or leaves no trace of it. */
export async function uploadTask(
  sources: Sources,
  servicePath: string,
  zip: Uint8Array,
  replace: boolean,
): Promise<TaskDescription> {
  const { catalog, launch } = sources;
  // A new folder each time, so that no worker goes on running a module that it has cached.
  const published = `${uploadsFolder}/${Date.now()}-${randomUUID().slice(0, 8)}`;
  const draft = `${uploadsFolder}/${draftName()}`;
  const pathOf = (folder: string): string => join(launch.settings.tasksRoot, folder);
  try {
    const name = await unpackZip(zip, pathOf(draft));
    const description = await describeUpload(sources, `${draft}/${name}`, name);
    withUploadsTidied(sources, () => {
      const service = catalog.service(servicePath);
      renameSync(pathOf(draft), pathOf(published));
      addTask(catalog, service, { folder: `${published}/${name}`, description }, replace);
    });
    return description;
  } catch (error) {
    for (const folder of [draft, published]) remove(pathOf(folder));
    throw error;
  }
}

/** Edits the catalog, and deletes the files of the uploads that are no longer in it. */
export function withUploadsTidied({ catalog, launch }: Sources, edit: () => void): void {
  const before = catalog.uploadFolders;
  edit();
  const kept = new Set(catalog.uploadFolders);
  // Synchronously, so that no job that is submitted after the edit can still find them.
  for (const folder of before.filter((old) => !kept.has(old))) {
    remove(join(launch.settings.tasksRoot, dirname(folder)));
  }
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

async function describeUpload(
  { launch }: Sources,
  folder: string,
  name: string,
): Promise<TaskDescription> {
  const { tasks, problems } = await listTasks(launch, folder).catch((error: unknown) => {
    throw new HttpError(400, messageOf(error));
  });
  const [problem] = problems;
  if (problem !== undefined) {
    throw new HttpError(400, problem.replaceAll(join(launch.settings.tasksRoot, folder), name));
  }
  const task = tasks.length === 1 ? tasks[0] : tasks.find((found) => sameName(found.name, name));
  if (task) return task;
  throw new HttpError(400, `The zip's folder has no task file that defines ${name}.`);
}
