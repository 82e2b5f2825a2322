import { EseClient } from '@ese/client';
import type { EseParameter, EseTask } from '@ese/types';
import type { Values } from '@tasks/registry';
import {
  findParameter,
  isRecord,
  mapElementsAsync,
  nearestNames,
  sameName,
  stringifyJson,
  typeInfo,
  type Parameter,
} from '@tasks/validate';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from './failure';
import { taskInputs, type TaskInputFlags } from './options/task-inputs';
import type { RemoteFlags } from './options/remote';
import { ProgressLine } from './progress-line';
import { printWarnings } from './reports/warnings';

/** `gpr task run --server`: uploads the local inputs, runs the job, and prints its outputs. */
export async function runRemoteTask(
  name: string,
  pairs: readonly string[],
  flags: TaskInputFlags & RemoteFlags,
  signal: AbortSignal,
): Promise<void> {
  if (flags.server === undefined)
    throw new UsageError('--token, --download and --force go with --server.');
  const client = new EseClient(flags.server, {
    token: flags.token || process.env.GPR_TOKEN || undefined,
  });
  const { service, task } = await findTask(client, name);
  const parameters = task.parameters.map(toParameter);
  const progress = new ProgressLine();
  const upload = async (paths: string[]): Promise<string> => {
    const [first] = await client.upload(paths, {
      signal,
      onProgress: ({ uploaded, uploadTotal }) =>
        progress.show(uploaded / (uploadTotal || Infinity), 'Uploading'),
    });
    return first!.url;
  };
  try {
    const inputs = await withUploads(parameters, taskInputs({ parameters }, pairs, flags), upload);
    const { id, outputs } = await client.run(service, task.name, inputs, {
      signal,
      onProgress: (percent, message) => progress.show(percent / 100, message),
      onWarning: (message) => {
        progress.clear();
        printWarnings([message]);
      },
    });
    progress.clear();
    const entries = Object.entries(outputs).map(([key, value]) => [key.toLowerCase(), value]);
    console.log(stringifyJson(Object.fromEntries(entries)));
    if (flags.download === undefined) return;
    await client.downloadJobFiles(id, flags.download, { signal, overwrite: flags.force });
  } finally {
    progress.clear();
  }
}

/** By `SERVICE/TASK`, or in the first service that has the name. */
async function findTask(
  client: EseClient,
  name: string,
): Promise<{ service: string; task: EseTask }> {
  const slash = name.lastIndexOf('/');
  if (slash > 0) {
    const service = name.slice(0, slash);
    return { service, task: await client.task(service, name.slice(slash + 1)) };
  }
  const names = new Set<string>();
  for (const { name: service } of await client.services()) {
    for (const task of await client.tasks(service)) {
      if (sameName(task.name, name.replaceAll('-', '_'))) return { service, task };
      names.add(task.name);
    }
  }
  const nearest = nearestNames(name, [...names]);
  const suggestion = nearest.length > 0 ? ` Did you mean ${nearest.join(' or ')}?` : '';
  throw new UsageError(`No task matches ${JSON.stringify(name)} on the server.${suggestion}`);
}

/** Enough of a parameter to read its value from text. The server does the checking. */
function toParameter({ name, dataType, direction }: EseParameter): Parameter {
  const type = dataType.replace(/\[.*/, 'ARRAY');
  return { name, type, direction: direction === 'INPUT' ? 'input' : 'output', required: false };
}

/** The members of an ENVI object that name a file, or hold the rasters that it is made from. */
const fileKeys = /^(url|input_rasters?)$/i;

type Upload = (paths: string[]) => Promise<string>;

/** The inputs, with each local file that the task is to read replaced by its URL on the server. */
async function withUploads(
  parameters: Parameter[],
  inputs: Values,
  upload: Upload,
): Promise<Values> {
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(inputs)) {
    const { kind } = typeInfo(findParameter(parameters, name)?.type ?? 'STRING');
    const isRead =
      (kind === 'uri' || kind === 'class') && !/^(out(put)?(_|$)|log_file$)/i.test(name);
    entries.push([
      name,
      isRead ? await mapElementsAsync(value, (item) => uploaded(item, upload)) : value,
    ]);
  }
  return Object.fromEntries(entries);
}

async function uploaded(value: unknown, upload: Upload): Promise<unknown> {
  if (isRecord(value)) {
    const members = { ...value };
    for (const key of Object.keys(value).filter((name) => fileKeys.test(name))) {
      members[key] = await mapElementsAsync(value[key], (item) => uploaded(item, upload));
    }
    return members;
  }
  if (typeof value !== 'string' || !existsSync(value)) return value;
  if (!statSync(value).isDirectory()) {
    const { inputFiles } = await import('@gpr/formats');
    return upload((await inputFiles(value)).filter(existsSync));
  }
  const files = readdirSync(value)
    .filter((name) => !name.startsWith('.'))
    .map((name) => join(value, name))
    .filter((path) => statSync(path).isFile());
  if (files.length === 0) throw new UsageError(`${value} has no files to upload.`);
  return (await upload(files)).replace(/\/[^/]*$/, '');
}
