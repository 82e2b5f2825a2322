import { unescape } from './escape';
import { FailureCode, TransferError } from './failure';
import type { Login } from './options';

/** A URL for a message or a record: without its login, or its query, which may hold a token. */
export function withoutSecrets(url: string | URL): string {
  const text = String(url);
  if (!URL.canParse(text) || !new URL(text).host)
    return text.replace(/(^|(?<=\/\/))[^/].*@|[?#][^@]*$/gs, '');
  const { protocol, host, pathname } = new URL(text);
  return `${protocol}//${host}${pathname}`;
}

/** Parses a URL, and takes any login out of it. */
export function parseUrl(text: string | URL, base?: URL): { url: URL; login?: Login } {
  if (!URL.canParse(String(text), base?.href)) {
    throw new TransferError(FailureCode.malformedUrl, 'This is not a URL like https://host/path.');
  }
  const url = new URL(text, base);
  const login = { user: unescape(url.username), password: unescape(url.password) };
  url.username = url.password = '';
  return { url, login: login.user || login.password ? login : undefined };
}

export function isFtp(url: URL): boolean {
  return url.protocol === 'ftp:' || url.protocol === 'ftps:';
}

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}
