import type { Access } from '@tasks/validate';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DataError } from '../errors';
import type { DataContext } from './context';

const webServices = [
  ['JPIP', /^jpips?:/i],
  ['WCS', /^wcs:|^https?:.*[?&]service=wcs(&|$)/i],
  ['ImageServer', /^https?:.*\/ImageServer\/?(\?|$)/i],
] as const;

/** Whether a location is a URL. One letter before the colon is a Windows drive. */
export function isUrl(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(location);
}

/** The absolute path, or the URL, that the host allows for a location. */
export async function locate(
  location: string,
  context: DataContext,
  access: Access = 'read',
): Promise<string> {
  const place = /^file:/i.test(location) ? fileURLToPath(location) : location;
  const allowed = (await context.resolveUri?.(place, access)) ?? place;
  return isUrl(allowed) ? allowed : resolve(allowed);
}

/** The address of a web service may be passed on as text, but not opened. */
export function refuseWebService(location: string): void {
  const service = webServices.find(([, pattern]) => pattern.test(location));
  if (service) {
    throw new DataError(
      'unsupported',
      `${location}: ${service[0]} sources cannot be opened. Export the data to a file.`,
    );
  }
}
