import { writeWhole } from '@gpr/formats';
import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Listed } from './catalog';
import { readBody, send } from './http';

const MAX_SESSION_BYTES = 256 * 2 ** 20;

/** Where picks and settings are kept. Not beside the data, which may be read-only or shared. */
function sessionFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const state = [XDG_STATE_HOME, LOCALAPPDATA].find(Boolean) ?? join(homedir(), '.local', 'state');
  return join(state, 'gpr', 'viewer');
}

export async function sendSession(response: ServerResponse, profile: Listed): Promise<void> {
  const path = sessionPath(profile);
  if (existsSync(path)) send(response, 'application/json', await readFile(path));
  else response.writeHead(204).end();
}

/** The page gives a session its form, and checks it on the way back. */
export async function storeSession(response: ServerResponse, profile: Listed): Promise<void> {
  const bytes = await readBody(response.req, MAX_SESSION_BYTES);
  await mkdir(sessionFolder(), { recursive: true, mode: 0o700 });
  await writeWhole(sessionPath(profile), bytes, { overwrite: true });
  response.writeHead(204).end();
}

function sessionPath({ key }: Listed): string {
  return join(sessionFolder(), `${key}.json`);
}
