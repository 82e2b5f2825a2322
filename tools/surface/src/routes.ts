import { loadConfig, startServer } from '@ese/server';
import type { FastifyInstance } from 'fastify';
import { subscribe } from 'node:diagnostics_channel';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Section } from './section';

/** The routes that a job server registers as it starts, and those that it describes below them. */
export async function routeSections(): Promise<Section[]> {
  const registered = recordRoutes();
  const workFolder = mkdtempSync(join(tmpdir(), 'gpr-surface-'));
  try {
    const config = await loadConfig({ workFolder });
    const server = await startServer({
      config: { ...config, port: 0, workersOnMaster: 0 },
      workerScript: resolve('dist/cli/job.worker.js'),
    });
    const described = await describedRoutes(server.url).finally(server.close);
    const body = [...new Set([...registered, ...described])].sort().join('\n');
    return [{ title: 'Routes of the job server', language: 'text', body }];
  } finally {
    rmSync(workFolder, { recursive: true, force: true });
  }
}

function recordRoutes(): string[] {
  const routes: string[] = [];
  subscribe('fastify.initialization', (message) => {
    (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', ({ method, url }) => {
      for (const one of [method].flat()) if (one !== 'HEAD') routes.push(`${url} ${one}`);
    });
  });
  return routes;
}

/** A task's operations are answered by one route that ends in `*`. */
async function describedRoutes(url: string): Promise<string[]> {
  const reply = await fetch(`${url}/openapi.json`);
  const { paths } = (await reply.json()) as { paths: Record<string, object> };
  return Object.entries(paths).flatMap(([path, operations]) => {
    const general = path
      .replace(/^\/ese\/services\/\w+\/\w+/, '/ese/services/:service/:task')
      .replace(/{(\w+)}/g, ':$1');
    return Object.keys(operations).map((method) => `${general} ${method.toUpperCase()}`);
  });
}
