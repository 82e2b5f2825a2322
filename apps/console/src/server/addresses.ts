/** This script is at `ese/admin/` below the server's root, wherever a proxy has put that. */
const root = new URL('../../', import.meta.url);

/** The whole URL of a path from the server's root. */
export function urlOf(path: string): string {
  return new URL(path.replace(/^\//, ''), root).href;
}

/** Names with slashes between them, as part of a URL. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}
