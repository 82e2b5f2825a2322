import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { notFound, send } from './http';

const mediaTypes: Partial<Record<string, string>> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** The built viewer: a static site that lies beside the command. */
function siteFolder(): string {
  return fileURLToPath(new URL('../viewer', import.meta.url));
}

/** The page, marked so that it asks this server for its profiles. */
export async function sendPage(response: ServerResponse): Promise<void> {
  const page = await readFile(join(siteFolder(), 'index.html'), 'utf8');
  send(
    response,
    'text/html; charset=utf-8',
    page.replace('data-host="static"', 'data-host="gpr-view"'),
  );
}

export async function sendAsset(response: ServerResponse, name: string): Promise<void> {
  const type = mediaTypes[extname(name)];
  if (!type || !readdirSync(siteFolder()).includes(name)) throw notFound();
  send(response, type, await readFile(join(siteFolder(), name)));
}
