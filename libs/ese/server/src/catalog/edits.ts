import type { TaskDescription } from '@ese/jobs';
import { sameName, showValue } from '@tasks/validate';
import { HttpError } from '../http/errors';
import type { Catalog } from './catalog';
import {
  joinPath,
  nameOf,
  parentOf,
  type CatalogState,
  type PublishedTask,
  type Service,
} from './entries';

export function createFolder(catalog: Catalog, path: string): void {
  const made = freePath(catalog, catalog.folder(parentOf(path)), nameOf(path));
  catalog.change(({ folders }) => folders.push(made));
}

export function createService(catalog: Catalog, service: Service): void {
  const path = freePath(catalog, catalog.folder(parentOf(service.path)), nameOf(service.path));
  catalog.change(({ services }) => services.push({ ...service, path }));
}

export function renameFolder(catalog: Catalog, path: string, name: string): void {
  const from = existingFolder(catalog, path);
  const to = freePath(catalog, parentOf(from), name, from);
  catalog.change((draft) => rename(draft, from, to));
}

export function editService(
  catalog: Catalog,
  service: Service,
  { name, description }: { name: string; description: string },
): void {
  refuseIfSupplied(catalog, service);
  const to = freePath(catalog, parentOf(service.path), name, service.path);
  catalog.change((draft) => {
    draft.services.find(({ path }) => path === service.path)!.description = description;
    rename(draft, service.path, to);
  });
}

export function deleteFolder(catalog: Catalog, path: string): void {
  const folder = existingFolder(catalog, path);
  catalog.change((draft) => remove(draft, folder));
}

export function deleteService(catalog: Catalog, service: Service): void {
  refuseIfSupplied(catalog, service);
  catalog.change((draft) => remove(draft, service.path));
}

/** Publishes an uploaded task. Only another upload can be replaced. */
export function addTask(
  catalog: Catalog,
  service: Service,
  upload: { folder: string; description: TaskDescription },
  replace: boolean,
): void {
  const old = catalog.findTask(service, upload.description.name);
  if (old && !(replace && old.folder)) throw taskNameTaken(old);
  catalog.change((draft) => {
    draft.uploads = draft.uploads.filter(({ folder }) => folder !== old?.folder);
    draft.uploads.push({ ...upload, service: service.path });
  });
}

export function moveTask(catalog: Catalog, task: PublishedTask, to: Service): void {
  const { service, description, folder, home } = task;
  if (to === service) return;
  if (to.executionType !== service.executionType) {
    throw new HttpError(
      400,
      `${description.name} is ${service.executionType}, and ${to.path} is ${to.executionType}.`,
    );
  }
  const rival = catalog.findTask(to, description.name);
  if (rival) throw taskNameTaken(rival);
  catalog.change((draft) => {
    if (home === undefined) {
      draft.uploads.find((upload) => upload.folder === folder)!.service = to.path;
    } else {
      draft.moves = draft.moves.filter(
        (move) => move.home !== home || move.task !== description.name,
      );
      draft.moves.push({ home, task: description.name, service: to.path });
    }
  });
}

export function deleteTask(catalog: Catalog, { folder, description }: PublishedTask): void {
  if (folder === undefined) {
    throw new HttpError(
      400,
      `${description.name} was not uploaded. It comes with the server or from the task path.`,
    );
  }
  catalog.change((draft) => {
    draft.uploads = draft.uploads.filter((upload) => upload.folder !== folder);
  });
}

function isWithin(path: string, ancestor: string): boolean {
  return path === ancestor || path.startsWith(`${ancestor}/`);
}

function rename(draft: CatalogState, from: string, to: string): void {
  const renamed = (path: string): string =>
    isWithin(path, from) ? to + path.slice(from.length) : path;
  draft.folders = draft.folders.map(renamed);
  for (const service of draft.services) service.path = renamed(service.path);
  for (const task of [...draft.uploads, ...draft.moves]) task.service = renamed(task.service);
}

/** Tasks that were only moved here go back to their own services. */
function remove(draft: CatalogState, gone: string): void {
  draft.folders = draft.folders.filter((path) => !isWithin(path, gone));
  draft.services = draft.services.filter(({ path }) => !isWithin(path, gone));
  draft.uploads = draft.uploads.filter(({ service }) => !isWithin(service, gone));
  draft.moves = draft.moves.filter(({ service }) => !isWithin(service, gone));
}

/** The path of a new name in a folder, where folders and services share the names. */
function freePath(catalog: Catalog, parent: string, name: string, own?: string): string {
  if (!/^\w[\w.-]{0,63}$/.test(name)) {
    throw new HttpError(
      400,
      `A name is up to 64 letters, digits, _, . or -, not ${showValue(name)}.`,
    );
  }
  const path = joinPath(parent, name);
  const taken = [...catalog.folders, ...catalog.services.map((service) => service.path)];
  if (taken.some((other) => other !== own && sameName(other, path))) {
    throw new HttpError(409, `The name ${path} is taken.`);
  }
  return path;
}

function existingFolder(catalog: Catalog, path: string): string {
  if (path === '') throw new HttpError(400, 'The top of the catalog cannot be changed.');
  return catalog.folder(path);
}

function refuseIfSupplied({ supplied }: Catalog, service: Service): void {
  if (supplied.includes(service)) {
    throw new HttpError(400, `${service.path} comes with the server, and cannot be changed.`);
  }
}

function taskNameTaken({ service, description, folder }: PublishedTask): HttpError {
  const remedy = folder ? ' Delete it first, or upload with replace=true.' : '';
  return new HttpError(409, `${service.path} already has a task ${description.name}.${remedy}`);
}
