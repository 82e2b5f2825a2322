import type { LookupFunction } from 'node:net';
import type { Dispatcher } from 'undici';
import { checkAllowed } from '../allowed-hosts';
import { FailureCode, TransferError } from '../failure';
import { CONNECT_TIMEOUT_MS, type RequestOptions } from '../options';
import { tlsOptionsOf } from '../tls-options';
import { parseUrl } from '../url';
import { basicAuthorization } from './auth';

type Route = { uri: string; token?: string } | { httpProxy: string; httpsProxy: string };

/** Requests with the same settings share connections. */
const pools: { key: string; lookup?: LookupFunction; dispatcher: Dispatcher }[] = [];

/** Closes the connections kept for reuse, once their requests end. A program exits without this. */
export async function closeConnections(): Promise<void> {
  await Promise.all(pools.splice(0).map(({ dispatcher }) => dispatcher.close()));
}

export async function dispatcherFor(options: RequestOptions): Promise<Dispatcher> {
  const { Agent, EnvHttpProxyAgent, ProxyAgent } = await import('undici');
  const { lookup, connectTimeoutMs: timeout = CONNECT_TIMEOUT_MS } = options;
  const connect = { ...(await tlsOptionsOf(options)), timeout, lookup };
  const route = routeOf(options.proxy);
  const key = JSON.stringify([connect, route]);
  const pool = pools.find((each) => each.key === key && each.lookup === lookup);
  if (pool) return pool.dispatcher;
  // Many proxies allow tunnels only for HTTPS.
  const proxied = { requestTls: connect, proxyTls: connect, proxyTunnel: false };
  let dispatcher: Dispatcher;
  if (!route) dispatcher = new Agent({ connect });
  else if ('uri' in route) dispatcher = new ProxyAgent({ ...route, ...proxied });
  else dispatcher = new EnvHttpProxyAgent({ ...route, ...proxied, connect });
  pools.push({ key, lookup, dispatcher });
  return dispatcher;
}

function routeOf(proxy: RequestOptions['proxy']): Route | undefined {
  if (proxy === undefined) {
    const [httpProxy, httpsProxy] = [proxyVariable('http_proxy'), proxyVariable('https_proxy')];
    return httpProxy || httpsProxy ? { httpProxy, httpsProxy } : undefined;
  }
  if (!proxy) return undefined;
  const { url: text, user, password } = typeof proxy === 'string' ? { url: proxy } : proxy;
  const { url, login } = parseUrl(proxyUrl(text));
  checkAllowed(url);
  const chosen = user === undefined ? login : { user, password };
  return { uri: url.href, token: chosen && basicAuthorization(chosen) };
}

function proxyVariable(name: string): string {
  const names = [name, 'all_proxy'].flatMap((each) => [each, each.toUpperCase()]);
  const value = names.map((each) => process.env[each]).find(Boolean);
  return value ? proxyUrl(value) : '';
}

/** A proxy is often given as a bare `host:port`. */
function proxyUrl(text: string): string {
  const url = text.includes('://') ? text : `http://${text}`;
  if (URL.canParse(url)) return url;
  throw new TransferError(FailureCode.proxyNotResolved, 'The proxy is not like http://host:port.');
}
