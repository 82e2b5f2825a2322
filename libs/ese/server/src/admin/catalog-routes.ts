import { messageOf } from '@tasks/registry';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { buffer } from 'node:stream/consumers';
import type { Catalog } from '../catalog/catalog';
import * as edits from '../catalog/edits';
import {
  executionTypes,
  nameOf,
  parentOf,
  type PublishedTask,
  type Service,
} from '../catalog/entries';
import { installTasks, uploadTask, withUploadsTidied } from '../catalog/task-sources';
import { largestZipBytes } from '../catalog/unpack-zip';
import { HttpError } from '../http/errors';
import { acceptFiles, filesOf } from '../http/incoming-files';
import { flagIn, jsonBodyOf, oneOf, queryOf, segmentsOf, textMember } from '../http/requests';
import type { Site } from '../site';
import type { AdminFolder, AdminService, AdminTask } from './shapes';

const config = { access: 'admin' } as const;

/** Reading and changing the catalog. An upload replies with its task, an edit with the new tree. */
export async function addCatalogRoutes(app: FastifyInstance, site: Site): Promise<void> {
  const { catalog } = site;
  const edit = (
    method: 'POST' | 'PATCH' | 'DELETE',
    url: string,
    apply: (path: string, body: Record<string, unknown>) => void,
  ): void => {
    app.route({
      method,
      url,
      config,
      handler: (request, reply) => {
        const body = request.body === undefined ? {} : jsonBodyOf(request);
        withUploadsTidied(site, () => apply(segmentsOf(request).join('/'), body));
        return reply.code(method === 'POST' ? 201 : 200).send(treeOf(catalog));
      },
    });
  };
  const taskAt = (path: string): PublishedTask =>
    catalog.task(catalog.service(parentOf(path)), nameOf(path));

  app.get('/catalog', () => treeOf(catalog));
  app.post('/catalog/reload', { config }, () => installTasks(site).then(() => treeOf(catalog)));

  edit('POST', '/folders/*', (path) => edits.createFolder(catalog, path));
  edit('PATCH', '/folders/*', (path, body) =>
    edits.renameFolder(catalog, path, textMember(body, 'name')),
  );
  edit('DELETE', '/folders/*', (path) => edits.deleteFolder(catalog, path));

  edit('POST', '/services/*', (path, body) => {
    const type = textMember(body, 'executionType', 'asynchronous');
    edits.createService(catalog, {
      path,
      description: textMember(body, 'description', ''),
      executionType: oneOf('executionType', type, executionTypes),
    });
  });
  edit('PATCH', '/services/*', (path, body) => {
    const service = catalog.service(path);
    edits.editService(catalog, service, {
      name: textMember(body, 'name', nameOf(service.path)),
      description: textMember(body, 'description', service.description),
    });
  });
  edit('DELETE', '/services/*', (path) => edits.deleteService(catalog, catalog.service(path)));

  edit('PATCH', '/tasks/*', (path, body) => {
    edits.moveTask(catalog, taskAt(path), catalog.service(textMember(body, 'service')));
  });
  edit('DELETE', '/tasks/*', (path) => edits.deleteTask(catalog, taskAt(path)));
  await app.register(async (uploads) => {
    await acceptFiles(uploads);
    uploads.post('/tasks/*', { config }, async (request, reply) => {
      const task = await receiveTask(site, request);
      return reply.code(201).send(describeTask(task));
    });
  });
}

async function receiveTask(site: Site, request: FastifyRequest): Promise<PublishedTask> {
  const { path } = site.catalog.service(segmentsOf(request).join('/'));
  try {
    const zips: Buffer[] = [];
    for await (const { bytes } of filesOf(request, largestZipBytes)) zips.push(await buffer(bytes));
    if (zips.length !== 1) throw new HttpError(400, 'Send one zip, as the body or in a form.');
    const { name } = await uploadTask(site, path, zips[0]!, flagIn(queryOf(request), 'replace'));
    return site.catalog.task(site.catalog.service(path), name);
  } catch (error) {
    site.errorLog.write(`An upload to ${path} was refused: ${messageOf(error)}`);
    throw error;
  }
}

function treeOf(catalog: Catalog, path = ''): AdminFolder {
  const { folders, services } = catalog.contentsOf(path);
  return {
    name: nameOf(path),
    path,
    folders: folders.map((folder) => treeOf(catalog, folder)),
    services: services.map((service) => describeService(catalog, service)),
  };
}

function describeService(catalog: Catalog, service: Service): AdminService {
  return {
    ...service,
    name: nameOf(service.path),
    url: urlOf(service),
    supplied: catalog.supplied.includes(service),
    tasks: catalog.tasksOf(service).map(describeTask),
  };
}

function describeTask({ service, description, folder }: PublishedTask): AdminTask {
  const { services, ...task } = description;
  const url = `${urlOf(service)}/${encodeURIComponent(task.name)}`;
  return { ...task, url, uploaded: folder !== undefined };
}

function urlOf({ path }: Service): string {
  return `/ese/services/${path}`;
}
