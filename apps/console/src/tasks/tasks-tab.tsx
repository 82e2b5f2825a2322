import { Notice } from '@web/ui';
import type { JSX } from 'preact';
import { place } from '../frame/place';
import { Breadcrumbs } from '../parts/breadcrumbs';
import { Trouble } from '../parts/trouble';
import { useReply } from '../server/use-reply';
import { catalog, findEntry, loadCatalog } from './catalog';
import { CatalogActions } from './catalog-actions';
import { CatalogTree } from './catalog-tree';
import { FolderDetails, ServiceDetails, TaskDetails } from './details';

export function TasksTab(): JSX.Element {
  const { error } = useReply(loadCatalog, []);
  const { path } = place.value;
  const entry = findEntry(path);
  return (
    <div class="catalog">
      <CatalogTree selected={entry?.path} />
      <div class="page" key={path}>
        <Trouble error={error} />
        <div class="toolbar">
          <Breadcrumbs tab="Tasks" top="Catalog" path={entry?.path ?? path} />
          {entry && <CatalogActions entry={entry} />}
        </div>
        {catalog.value && !entry && (
          <Notice tone="warning">The catalog has nothing at {path}.</Notice>
        )}
        {entry?.kind === 'folder' && <FolderDetails folder={entry} />}
        {entry?.kind === 'service' && <ServiceDetails service={entry} />}
        {entry?.kind === 'task' && <TaskDetails task={entry} />}
      </div>
    </div>
  );
}
