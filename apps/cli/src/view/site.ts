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

/** The page with its profiles written in, which spares the first picture a request. */
export async function sendPage(response: ServerResponse, profiles: object[]): Promise<void> {
  const page = await readFile(join(siteFolder(), 'index.html'), 'utf8');
  // Encoded, so that no file's name can end the attribute.
  const listed = `<html data-profiles="${encodeURIComponent(JSON.stringify(profiles))}"`;
  send(response, 'text/html; charset=utf-8', page.replace('<html', listed));
}

export async function sendAsset(response: ServerResponse, name: string): Promise<void> {
  const type = mediaTypes[extname(name)];
  if (!type || !readdirSync(siteFolder()).includes(name)) throw notFound();
  send(response, type, await readFile(join(siteFolder(), name)));
}
