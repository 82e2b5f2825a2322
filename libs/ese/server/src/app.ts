import { MAX_JSON_BYTES, stringifyJson } from '@tasks/validate';
import fastify, { type FastifyInstance } from 'fastify';
import { addCatalogRoutes } from './admin/catalog-routes';
import { addConsolePages } from './admin/console-pages';
import { addMonitorRoutes } from './admin/monitor-routes';
import type { AdminInfo } from './admin/shapes';
import { addClusterRoutes } from './cluster/routes';
import { addEseRoutes } from './dialects/ese/routes';
import { addGsfRoutes } from './dialects/gsf/routes';
import { addDownloadRoutes } from './files/downloads';
import { addUploadRoutes } from './files/uploads';
import { notFound, sendError } from './http/errors';
import { addBodyParsers, rootUrlOf } from './http/requests';
import { guardAgainstOtherSites } from './http/site-guard';
import { guardWithTokens, type Tokens } from './http/token-guard';
import { describeApi } from './openapi';
import type { Site } from './site';

/** Room for a query with several values of the greatest length, percent-encoded. */
const largestHeaderBytes = 2 ** 20;
const open = { config: { access: 'open' } } as const;

/** Every route, behind the guards. */
export async function createApp(site: Site, tokens: Tokens): Promise<FastifyInstance> {
  const { config, errorLog } = site;
  const app = fastify({
    bodyLimit: MAX_JSON_BYTES,
    http: { maxHeaderSize: largestHeaderBytes },
    forceCloseConnections: true,
    frameworkErrors: (error, _, reply) => sendError(reply, error, errorLog.write),
  });
  app.setReplySerializer((payload) => stringifyJson(payload));
  app.setErrorHandler((error, _, reply) => sendError(reply, error, errorLog.write));
  app.setNotFoundHandler(({ method, url }) => {
    throw notFound('route', `${method} ${url.split('?')[0]!}`);
  });
  addBodyParsers(app);
  guardAgainstOtherSites(app, config);
  guardWithTokens(app, tokens);

  app.get('/health', open, () => ({ healthy: true, version: config.version }));
  app.get('/openapi.json', (request) => describeApi(site, rootUrlOf(site, request)));
  addConsolePages(app);
  addEseRoutes(app, site);
  addGsfRoutes(app, site);
  await addDownloadRoutes(app, site);
  await app.register((uploads) => addUploadRoutes(uploads, site));
  await app.register((nodes) => addClusterRoutes(nodes, site), { prefix: '/ese/cluster' });
  await app.register((admin) => addAdminRoutes(admin, site, tokens), { prefix: '/ese/admin/api' });
  return app;
}

async function addAdminRoutes(app: FastifyInstance, site: Site, tokens: Tokens): Promise<void> {
  const { version, listsFolders, maxUploadMb } = site.config;
  const info: AdminInfo = {
    version,
    listsFolders,
    maxUploadMb,
    needsToken: tokens.user !== undefined,
  };
  app.get('/info', open, () => info);
  app.get('/token', { config: { access: 'admin' } }, () => ({ admin: true }));
  addMonitorRoutes(app, site);
  await addCatalogRoutes(app, site);
}
