import type { AdminFolder, AdminService, AdminTask } from '@ese/server';
import { signal, type ReadonlySignal } from '@preact/signals';
import { sameName } from '@tasks/validate';
import { goTo } from '../frame/place';
import { byName } from '../parts/names';
import { encodePath } from '../server/addresses';
import { askAdmin, becomeAdmin } from '../server/admin';
import type { RequestOptions } from '../server/request';

interface Branch<Child> {
  path: string;
  children: Child[];
}

export type FolderEntry = { kind: 'folder'; name: string } & Branch<FolderEntry | ServiceEntry>;
export type ServiceEntry = { kind: 'service' } & Omit<AdminService, 'tasks'> & Branch<TaskEntry>;
export type TaskEntry = { kind: 'task'; service: AdminService } & AdminTask & Branch<never>;

/** The catalog as one kind of tree. Its top is a folder with an empty path. */
export type Entry = FolderEntry | ServiceEntry | TaskEntry;

const top = signal<FolderEntry | undefined>(undefined);

/** As the server last gave it. */
export const catalog: ReadonlySignal<FolderEntry | undefined> = top;

export async function loadCatalog(): Promise<void> {
  top.value = folderEntry(await askAdmin<AdminFolder>('catalog'));
}

/** Makes a change as the administrator, and then shows the entry at `pathAfter`. */
export async function changeCatalog(
  route: string,
  request: RequestOptions,
  pathAfter: string,
): Promise<void> {
  await becomeAdmin();
  top.value = folderEntry(await askAdmin<AdminFolder>(route, request));
  goTo({ tab: 'Tasks', path: pathAfter });
}

/** Publishes a zipped task as the administrator, and then shows it. */
export async function uploadTask(service: string, zip: File, replace: boolean): Promise<void> {
  await becomeAdmin();
  const route = `tasks/${encodePath(service)}?replace=${String(replace)}`;
  const { name } = await askAdmin<AdminTask>(route, { method: 'POST', body: zip });
  await loadCatalog();
  goTo({ tab: 'Tasks', path: `${service}/${name}` });
}

/** An entry and all below it. */
export function entriesIn(entry: Entry): Entry[] {
  return [entry, ...entry.children.flatMap(entriesIn)];
}

export function tasksIn(entry: Entry): TaskEntry[] {
  return entriesIn(entry).filter((found) => found.kind === 'task');
}

export function findEntry(path: string): Entry | undefined {
  return top.value && entriesIn(top.value).find((entry) => sameName(entry.path, path));
}

function folderEntry({ name, path, folders, services }: AdminFolder): FolderEntry {
  const children = [...folders.map(folderEntry), ...services.map(serviceEntry)];
  return { kind: 'folder', name, path, children };
}

function serviceEntry(service: AdminService): ServiceEntry {
  const children = service.tasks.map((task): TaskEntry => ({
    ...task,
    kind: 'task',
    service,
    path: `${service.path}/${task.name}`,
    children: [],
  }));
  children.sort((one, other) => byName(one.name, other.name));
  return { ...service, kind: 'service', children };
}
