import type { IncomingMessage } from 'node:http';
import { Refusal } from './http';

/** With any port, since a tunnel may give the page another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/**
 * Refuses a request that another web site made through the user's browser. Such a site either
 * shows in the origin, or has pointed a name of its own at loopback and shows in the host.
 */
export function requireOwnPage({ headers, method, url }: IncomingMessage): void {
  const { host = '', origin, 'sec-fetch-site': site = 'none' } = headers;
  const followedLink = method === 'GET' && url === '/' && headers['sec-fetch-dest'] === 'document';
  const ownOrigin = origin === undefined || origin === `http://${host}`;
  const ownSite = site === 'same-origin' || site === 'none' || followedLink;
  if (LOOPBACK_HOST.test(host) && ownOrigin && ownSite) return;
  throw new Refusal(403, 'gpr view answers only its own page, at the address that it printed.');
}
