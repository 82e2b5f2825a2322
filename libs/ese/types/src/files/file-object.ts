import { Form } from '../form';
import type { DataContext } from './context';
import { locate } from './locate';

/** An ENVI object that stands for a file, such as regions of interest. A task reads the file. */
export interface FileObject {
  readonly factory: string;
  /** An absolute path, or a URL, that the host allows. */
  readonly url: string;
  /** For ground control points: added to each pixel position. */
  readonly apply_offset?: readonly [number, number];
}

/** Reads a `{ factory, url }` form, or just the path or URL. */
export async function readFileObject(
  json: unknown,
  type: string,
  factory: string,
  context: DataContext,
): Promise<FileObject> {
  const form = new Form(typeof json === 'string' ? { factory, url: json } : json, type, [factory]);
  return {
    ...form.normalised(),
    factory,
    url: await locate(form.text('url'), context),
    ...(form.has('apply_offset') && { apply_offset: form.pair('apply_offset') }),
  };
}

/** For types whose keys are not enforced: only a `url`, if there is one, passes by the host. */
export async function locateAnyUrl(json: unknown, context: DataContext): Promise<unknown> {
  if (typeof json === 'string') return { url: await locate(json, context) };
  const entries: [string, unknown][] = [];
  for (const [key, value] of Object.entries(json as object) as [string, unknown][]) {
    const isLocation = key.toLowerCase() === 'url' && typeof value === 'string';
    entries.push([key, isLocation ? await locate(value, context) : value]);
  }
  return Object.fromEntries(entries);
}
