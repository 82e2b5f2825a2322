import { SourceMap, type SourceMapPayload } from 'node:module';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Users' modules, by the URL that stack traces give them. One that was bundled has a map. */
const modules = new Map<string, { path: string; sourceMap?: string }>();

export function noteModule(path: string, sourceMap?: string): void {
  modules.set(pathToFileURL(path).href, { path, sourceMap });
}

/** Where in a user's module a slip such as a misspelt name showed, as in `sum.ts, line 3`. */
export function faultPlace(error: unknown): string | undefined {
  const { name, stack = '' } = Object(error) as Partial<Error>;
  if (name !== 'TypeError' && name !== 'ReferenceError') return undefined;
  for (const [, url, line, column] of stack.matchAll(/(file:\S+):(\d+):(\d+)/g)) {
    const { path, sourceMap } = modules.get(url!) ?? {};
    if (path === undefined) continue;
    if (sourceMap === undefined) return `${basename(path)}, line ${line}`;
    const map = new SourceMap(JSON.parse(sourceMap) as SourceMapPayload);
    const origin = map.findOrigin(Number(line), Number(column));
    if ('fileName' in origin) return `${basename(origin.fileName)}, line ${origin.lineNumber}`;
  }
  return undefined;
}
