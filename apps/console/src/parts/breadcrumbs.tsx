import type { JSX } from 'preact';
import { linkTo, type TabName } from '../frame/place';

interface BreadcrumbsProps {
  tab: TabName;
  /** What the empty path is called. */
  top: string;
  path: string;
}

/** A page's heading, after links to all that lies above it. */
export function Breadcrumbs({ tab, top, path }: BreadcrumbsProps): JSX.Element {
  const names = path === '' ? [] : path.split('/');
  const above = [top, ...names];
  const own = above.pop();
  return (
    <div class="breadcrumbs grow">
      {above.map((name, depth) => (
        <a key={depth} href={linkTo({ tab, path: names.slice(0, depth).join('/') })}>
          {name}
        </a>
      ))}
      <h1>{own}</h1>
    </div>
  );
}
