import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileOfUrl, urlOfFile, type DocumentRoot } from './served-files';

type Base = 'DATA' | 'DOCROOT' | 'LOCAL' | 'TASK';

/** A base as a word, `'DATA'`, or as IDL's keyword, `{ DATA: true }`. Letter case is ignored. */
type BaseChoice<Name extends Base> = Name | Partial<Record<Name, boolean>>;

type Location = string | { url: string };

/** One for one, and a list for a list. */
type Each<Given, Result> = Given extends readonly unknown[] ? Result[] : Result;

/** What a task knows of the server that runs it: `!SERVER` in IDL, with the same names. */
export interface ServerContext {
  readonly DATADIR: string;
  /** The job's own folder. */
  readonly LOCALDIR: string;
  readonly DOCROOT: string;
  readonly TASKDIR: string;
  readonly DATAURL: string;
  readonly LOCALURL: string;
  readonly ROOTURL: string;
  readonly HOSTNAME: string;
  readonly PROTOCOL: string;
  /** Reports progress, nominally from 1 to 100. */
  readonly Notify: (value: unknown, text?: string) => void;
  /** Fails the job at once. Its worker is replaced. */
  readonly Error: (message: string) => never;
  /** Absolute paths, by default in the job's folder. The files need not exist. */
  readonly FilePath: <Names extends string | readonly string[]>(
    names: Names,
    base?: BaseChoice<Base>,
  ) => Each<Names, string>;
  readonly FileToURL: <Names extends string | readonly string[]>(
    names: Names,
    base?: BaseChoice<Exclude<Base, 'TASK'>>,
  ) => Each<Names, { url: string }>;
  readonly URLToFile: <Given extends Location | readonly Location[]>(
    given: Given,
  ) => Each<Given, string>;
}

export interface ServerContextOptions extends DocumentRoot {
  jobFolder: string;
  tasksRoot: string;
  notify: ServerContext['Notify'];
  fail: ServerContext['Error'];
}

export function createServerContext(options: ServerContextOptions): ServerContext {
  const { documentRoot, rootUrl, jobFolder, tasksRoot } = options;
  const data = join(documentRoot, 'ese', 'data');
  const folders = { DATA: data, DOCROOT: documentRoot, LOCAL: jobFolder, TASK: tasksRoot };
  const { hostname, protocol } = new URL(rootUrl);
  const pathOf = (name: string, base: BaseChoice<Base> = 'LOCAL'): string => {
    const folder = folders[chosenBase(base)];
    return name.startsWith(join(folder, '/')) ? name : join(folder, name);
  };
  const urlOf = (path: string): string =>
    urlOfFile(path, options) ?? refuse(`${path} is not served`);
  const fileOf = (location: Location): string => {
    const url = typeof location === 'string' ? location : location.url;
    return fileOfUrl(url, options) ?? refuse(`${url} is neither this server's nor a file URL`);
  };
  return Object.freeze<ServerContext>({
    DATADIR: data,
    LOCALDIR: jobFolder,
    DOCROOT: documentRoot,
    TASKDIR: tasksRoot,
    DATAURL: urlOf(data),
    LOCALURL: urlOf(jobFolder),
    ROOTURL: rootUrl,
    HOSTNAME: hostname,
    PROTOCOL: protocol.slice(0, -1),
    Notify: options.notify,
    Error: options.fail,
    FilePath: (names, base) => each(names, (name: string) => pathOf(name, base)),
    FileToURL: (names, base) => each(names, (name: string) => ({ url: urlOf(pathOf(name, base)) })),
    URLToFile: (given) => each(given, fileOf),
  });
}

/**
 * A task's server context. Off a server it is given a stand-in, with folders under the temporary
 * one and a `Notify` that prints, so that the task can be tried from the command line.
 *
 * @example export default (inputs, context) => VerifyServer(context).Notify(50, 'Half way');
 */
export function VerifyServer(context: { server: unknown }): ServerContext {
  return (context.server ??= standIn()) as ServerContext;
}

function standIn(): ServerContext {
  const root = mkdtempSync(join(tmpdir(), 'ese-'));
  const documentRoot = join(root, 'docroot');
  const jobFolder = join(documentRoot, 'ese', 'jobs', '0');
  const tasksRoot = join(root, 'tasks');
  for (const folder of [jobFolder, tasksRoot, join(documentRoot, 'ese', 'data')]) {
    mkdirSync(folder, { recursive: true });
  }
  return createServerContext({
    documentRoot,
    jobFolder,
    tasksRoot,
    rootUrl: pathToFileURL(documentRoot).href,
    notify: (value, text = '') => console.error(value, text),
    fail: (message) => {
      throw new Error(message);
    },
  });
}

function chosenBase(choice: BaseChoice<Base>): Base {
  const keywords = typeof choice === 'string' ? { [choice]: true } : choice;
  const [name = 'LOCAL', ...others] = Object.entries(keywords).flatMap(([key, isSet]) =>
    isSet ? [key.toUpperCase()] : [],
  );
  if (others.length === 0 && /^(DATA|DOCROOT|LOCAL|TASK)$/.test(name)) return name as Base;
  return refuse('Give only one of DATA, DOCROOT, LOCAL and TASK');
}

function each<Given, Result>(given: Given, convert: (item: never) => Result): Each<Given, Result> {
  const converted = Array.isArray(given)
    ? (given as never[]).map(convert)
    : convert(given as never);
  return converted as Each<Given, Result>;
}

function refuse(cause: string): never {
  throw new RangeError(`${cause}.`);
}
