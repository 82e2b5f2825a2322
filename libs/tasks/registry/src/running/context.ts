import type { Access, ClassContext } from '@tasks/validate';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TaskDefinition, Values } from '../definition';
import type { TaskRegistry } from '../registry';
import type { Spread } from './parts';

/** What a host may say about a run. */
export interface TaskOptions {
  signal?: AbortSignal;
  /** @param percent From 0 to 100. */
  onProgress?: (percent: number, message: string) => void;
  /** Default: the warning goes to standard error. */
  onWarning?: (message: string) => void;
  /** Where relative paths start and generated files go. Default: the current directory. */
  workingFolder?: string;
  /**
   * Sees every path or URL before it is used, be it a URI input or inside an object of a registered
   * class, and returns what to open. It confines a task by throwing. It gets the text as given, and
   * may get its own results again.
   */
  resolveUri?: (uri: string, access: Access) => string | Promise<string>;
  /** Handed on as `context.server`. */
  server?: unknown;
  /** An ENVIVIRTUALIZABLEURI that is not set means `*`, so that no file is written for it. */
  keepInMemory?: boolean;
  /** Sets the BOOLEAN input `overwrite` of each task, at any depth, that is not given one. */
  overwrite?: boolean;
  /** @internal */
  spread?: Spread;
  /** @internal Wraps each task, at any depth, that would not heed the signal. */
  aroundUnabortable?: (work: () => Promise<Values>) => Promise<Values>;
}

/** What a routine gets after its inputs. */
export interface TaskContext extends ClassContext {
  registry: TaskRegistry;
  /** An absolute path. */
  workingFolder: string;
  keepInMemory: boolean;
  /** The job server's context, where the task runs as a job. */
  server: unknown;
  /** @param percent From 0 to 100. */
  progress: (percent: number, message?: string) => void;
  warn: (message: string) => void;
  /** @internal Set where the host has other machines to share the work with. */
  spread?: Spread;
  /** Runs another task as part of this one, with results kept in memory where they can be. */
  run: (task: string | TaskDefinition, inputs?: Values, options?: TaskOptions) => Promise<Values>;
}

export function createContext(registry: TaskRegistry, options: TaskOptions): TaskContext {
  const workingFolder = resolve(options.workingFolder ?? '.');
  const resolveUri = options.resolveUri ?? ((uri) => toLocalPath(uri, options.workingFolder));
  return {
    registry,
    classes: registry.classes,
    workingFolder,
    keepInMemory: options.keepInMemory ?? false,
    server: options.server,
    spread: options.spread,
    signal: options.signal ?? new AbortController().signal,
    resolveUri: async (uri, access) => resolveUri(uri, access),
    generatePath: (stem, extension) => join(workingFolder, uniqueName(stem) + extension),
    progress: (percent, message = '') => options.onProgress?.(percent, message),
    warn: options.onWarning ?? ((message) => console.error(`warning: ${message}`)),
    run: (task, inputs, own) =>
      registry.run(task, inputs, { ...options, onProgress: undefined, keepInMemory: true, ...own }),
  };
}

/** A `file:` URL becomes a path, and any other URL stays as it is. */
function toLocalPath(uri: string, folder: string | undefined): string {
  if (/^file:/i.test(uri)) return fileURLToPath(uri);
  return folder === undefined || /^[a-z][a-z\d+.-]+:\/\//i.test(uri) ? uri : resolve(folder, uri);
}

function uniqueName(stem: string): string {
  const date = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  // The global loads on first use; importing `node:crypto` would slow every start.
  return `${stem}_${date}_${crypto.randomUUID().slice(0, 8)}`;
}
