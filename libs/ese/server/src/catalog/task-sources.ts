import { listTasks, uploadsFolder, type TaskDescription } from '@ese/jobs';
import { messageOf } from '@tasks/registry';
import { sameName } from '@tasks/validate';
import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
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
  const holder = `${uploadsFolder}/${randomUUID()}`;
  const holderPath = join(launch.settings.tasksRoot, holder);
  try {
    const name = await unpackZip(zip, holderPath);
    const folder = `${holder}/${name}`;
    const description = await describeUpload(sources, folder, name);
    await withUploadsTidied(sources, () => {
      addTask(catalog, catalog.service(servicePath), { folder, description }, replace);
    });
    return description;
  } catch (error) {
    await rm(holderPath, { recursive: true, force: true });
    throw error;
  }
}

/** Edits the catalog, then deletes the files of the uploads that are no longer in it. */
export async function withUploadsTidied(
  { catalog, launch }: Sources,
  edit: () => void,
): Promise<void> {
  const before = catalog.uploadFolders;
  edit();
  const kept = new Set(catalog.uploadFolders);
  for (const folder of before.filter((old) => !kept.has(old))) {
    await rm(join(launch.settings.tasksRoot, dirname(folder)), { recursive: true, force: true });
  }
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
