import type { TaskDescription } from '@ese/jobs';
import { sameName } from '@tasks/validate';
import { notFound } from '../http/errors';
import { readCatalogFile, writeCatalogFile } from './catalog-file';
import { parentOf, type CatalogState, type PublishedTask, type Service } from './entries';

/** The tree of folders, services and tasks. Names ignore letter case. */
export class Catalog {
  /** When the tasks last changed, in epoch milliseconds. Workers then read them again. */
  installedAt = 0;
  private state: CatalogState;
  private installed: readonly TaskDescription[] = [];
  private published = new Map<Service, Map<string, PublishedTask>>();

  /** @param supplied The services that come with the server, which cannot be changed. */
  constructor(
    private readonly file: string,
    readonly supplied: readonly Service[],
  ) {
    this.state = readCatalogFile(file);
    this.publish();
  }

  get services(): Service[] {
    return [...this.published.keys()];
  }

  get folders(): readonly string[] {
    return this.state.folders;
  }

  /** The folders of the uploaded tasks, relative to the tasks folder. */
  get uploadFolders(): string[] {
    return this.state.uploads.map(({ folder }) => folder);
  }

  /** Publishes the supplied tasks and those on the task path. */
  install(tasks: readonly TaskDescription[]): void {
    this.installed = tasks;
    this.publish();
  }

  /** Applies an edit, durably. If it throws, nothing has changed. */
  change(edit: (draft: CatalogState) => void): void {
    const draft = structuredClone(this.state);
    edit(draft);
    writeCatalogFile(this.file, draft);
    this.state = draft;
    this.publish();
  }

  hasFolder(path: string): boolean {
    return path === '' || this.folders.some((folder) => sameName(folder, path));
  }

  /** A folder's path as the catalog spells it. */
  folder(path: string): string {
    const found = ['', ...this.folders].find((folder) => sameName(folder, path));
    if (found === undefined) throw notFound('folder', path, this.folders);
    return found;
  }

  contentsOf(folder: string): { folders: string[]; services: Service[] } {
    const isInside = (path: string): boolean => sameName(parentOf(path), folder);
    return {
      folders: this.folders.filter(isInside),
      services: this.services.filter(({ path }) => isInside(path)),
    };
  }

  service(path: string): Service {
    const { services } = this;
    const found = services.find((service) => sameName(service.path, path));
    if (found) return found;
    const paths = services.map((service) => service.path);
    throw notFound('service', path, paths);
  }

  /** The service that a URL's segments start with, and the segments after it. */
  locate(segments: readonly string[]): { service: Service; rest: string[] } {
    let length = 1;
    while (length < segments.length && this.hasFolder(segments.slice(0, length).join('/')))
      length++;
    const service = this.service(segments.slice(0, length).join('/'));
    return { service, rest: segments.slice(length) };
  }

  tasksOf(service: Service): PublishedTask[] {
    return [...(this.published.get(service)?.values() ?? [])];
  }

  findTask(service: Service, name: string): PublishedTask | undefined {
    return this.published.get(service)?.get(name.toLowerCase());
  }

  task(service: Service, name: string): PublishedTask {
    const found = this.findTask(service, name);
    if (found) return found;
    const names = this.tasksOf(service).map(({ description }) => description.name);
    throw notFound('task', name, names);
  }

  private publish(): void {
    const { services, uploads, moves } = this.state;
    this.installedAt = Math.max(Date.now(), this.installedAt + 1);
    this.published = new Map(
      [...this.supplied, ...services].map((service) => [service, new Map<string, PublishedTask>()]),
    );
    const add = (path: string, task: Omit<PublishedTask, 'service'>): void => {
      const service = this.services.find((known) => known.path === path);
      if (!service) return;
      this.published.get(service)!.set(task.description.name.toLowerCase(), { ...task, service });
    };
    for (const description of this.installed) {
      for (const home of description.services) {
        const move = moves.find((made) => made.home === home && made.task === description.name);
        add(move?.service ?? home, { description, home });
      }
    }
    for (const { service, ...task } of uploads) add(service, task);
  }
}
