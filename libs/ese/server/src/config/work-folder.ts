import { publicFolders, type WorkerLaunch } from '@ese/jobs';
import { messageOf } from '@tasks/registry';
import { randomBytes } from 'node:crypto';
import { mkdir, readFile, realpath, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ServerConfig } from './config';

/** Makes the folders that are missing, and says how to start a worker in them. */
export async function prepareWorkFolder(
  config: ServerConfig,
  script: string | URL,
): Promise<WorkerLaunch> {
  const { documentRoot, logsRoot, tasksRoot, codeRoot, configRoot, jobDatabase } = config;
  const served = publicFolders.map((name) => join(documentRoot, 'ese', name));
  for (const folder of [
    ...served,
    logsRoot,
    tasksRoot,
    codeRoot,
    configRoot,
    dirname(jobDatabase),
  ]) {
    await mkdir(folder, { recursive: true }).catch((cause: unknown) => {
      const remedy = 'Give a --work-dir that you can write to.';
      throw new Error(`Cannot make the server's folders: ${messageOf(cause)}. ${remedy}`, {
        cause,
      });
    });
  }
  return {
    script,
    logsFolder: logsRoot,
    settings: {
      documentRoot: await realpath(documentRoot),
      tasksRoot,
      codeRoot,
      allowedFetchHosts: config.allowedFetchHosts,
      memoryLimitMb: config.maxWorkerMemoryMb,
    },
  };
}

export function adminTokenPath({ configRoot }: ServerConfig): string {
  return join(configRoot, 'admin.token');
}

/** The admin token, which is made if there is none. Only the server's user can read its file. */
export async function loadAdminToken(config: ServerConfig): Promise<string> {
  const path = adminTokenPath(config);
  const existing = (await readFile(path, 'utf8').catch(() => '')).trim();
  if (existing !== '') return existing;
  const token = randomBytes(32).toString('base64url');
  await writeFile(path, `${token}\n`, { mode: 0o600, flush: true });
  return token;
}
