import { createServerContext, type DocumentRoot } from '@ese/types';
import {
  messageOf,
  visibleParameters,
  type TaskDefinition,
  type TaskOptions,
  type TaskRegistry,
  type Values,
} from '@tasks/registry';
import { parseJson, stringifyJson, typeInfo } from '@tasks/validate';
import { appendFileSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import type { JobOrder, Outcome, Progress, TaskResult } from '../job';
import { JobFolder } from '../job-folder';
import { dataTypeOf } from '../task-description';
import type { ClusterAccess } from './cluster-access';
import { createUriResolver, withUrls } from './job-uris';
import { ProgressMeter } from './progress-meter';
import type { Part, WorkerSettings } from './protocol';
import type { TaskLibrary } from './task-library';

export interface JobHost {
  library: TaskLibrary;
  settings: WorkerSettings;
  cluster?: ClusterAccess;
  sendProgress: (progress: Progress) => void;
  /** Fails the job without waiting for its task, and gives the worker up. */
  abandon: (message: string) => void;
}

/** Runs one job, or a part of one, in the job's folder. It never rejects: a failure is an outcome. */
export async function runJob(order: JobOrder, host: JobHost): Promise<Outcome> {
  const folder = new JobFolder(host.settings.documentRoot, order.id);
  const record = host.cluster?.keepsRecord === false ? undefined : folder;
  let isRunning = true;
  const meter = new ProgressMeter((progress) => {
    if (!isRunning) return;
    record?.recordProgress(progress);
    host.sendProgress(progress);
  });
  const stopCopying = copyOutputTo(folder.logPath);
  try {
    if (record) record.recordStart(order);
    else mkdirSync(folder.tempPath, { recursive: true });
    const resultsJson = await runTask(order, host, folder, meter).finally(() => meter.flush());
    record?.recordSuccess(meter.latest.message, resultsJson);
    return { state: 'finished', resultsJson };
  } catch (error) {
    return { state: 'failed', error: messageOf(error) || 'The task failed, and gave no reason.' };
  } finally {
    isRunning = false;
    stopCopying();
  }
}

async function runTask(
  order: JobOrder,
  { library, settings, cluster, abandon }: JobHost,
  folder: JobFolder,
  meter: ProgressMeter,
): Promise<string> {
  const task = await library.find(order);
  const around = { ...settings, rootUrl: order.rootUrl, jobFolder: folder.path };
  const fail = (message: string): never => {
    abandon(messageOf(message));
    throw new Error(message);
  };
  const { registry } = library;
  const options: TaskOptions = {
    workingFolder: folder.path,
    onProgress: meter.report,
    onWarning: (message) => folder.warn(message),
    resolveUri: createUriResolver(around),
    server: createServerContext({ ...around, notify: meter.report, fail }),
    ...cluster?.taskOptions,
  };
  const part = cluster?.posting.part;
  if (part) return stringifyJson(await workIn(folder, () => runPart(part, registry, options)));
  const inputs = parseJson(order.inputsJson) as Values;
  await cluster?.prepare(task, inputs, registry, around);
  const outputs = await workIn(folder, () => registry.runToJson(task, inputs, options));
  const resultsJson = stringifyJson(resultsOf(task, outputs, around));
  // Results that are past the limits could be stored, but never read back.
  parseJson(resultsJson, `The results of ${task.name}`);
  return resultsJson;
}

function runPart(part: Part, registry: TaskRegistry, options: TaskOptions): Promise<unknown> {
  const [common, own] = [part.commonJson, part.ownJson].map((json) => parseJson(json, 'A part'));
  const { run } = registry.partKinds.get(part.kind)!;
  return run(common as never, own as never, registry.createContext(options));
}

/** The worker leaves the folder afterwards, since it will be purged while the worker lives on. */
async function workIn<Result>(folder: JobFolder, work: () => Promise<Result>): Promise<Result> {
  const tempVariable = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
  const [home, temp] = [process.cwd(), tmpdir()];
  process.chdir(folder.path);
  process.env[tempVariable] = folder.tempPath;
  try {
    return await work();
  } finally {
    process.env[tempVariable] = temp;
    process.chdir(home);
  }
}

function resultsOf(task: TaskDefinition, outputs: Values, root: DocumentRoot): TaskResult[] {
  return visibleParameters(task, 'output')
    .filter(({ name }) => Object.hasOwn(outputs, name))
    .map((output) => {
      const { name, type } = output;
      const namesFiles = task.file === undefined || ['uri', 'class'].includes(typeInfo(type).kind);
      const value = namesFiles ? withUrls(outputs[name], root) : outputs[name];
      return { name, type: dataTypeOf(output), value };
    });
}

/** What the task prints goes to its job's log as well as the worker's. Returns what ends that. */
function copyOutputTo(logPath: string): () => void {
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) {
    const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      appendFileSync(logPath, chunk);
      return write(chunk, ...rest);
    };
  }
  return () => {
    for (const stream of streams) Reflect.deleteProperty(stream, 'write');
  };
}
