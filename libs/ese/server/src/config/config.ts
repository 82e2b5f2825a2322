import { messageOf } from '@tasks/registry';
import { nearestNames } from '@tasks/validate';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { hostname, totalmem } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expand, parseConfigText, type ConfigEntry } from './config-text';
import * as read from './values';

/** Each setting's key in server.cfg, its default as it would be written there, and its reader. */
const settings = {
  master: ['master', hostname(), read.text],
  documentRoot: ['document_root', '${ese_work_dir}/docroot', read.text],
  logsRoot: ['logs_root', '${ese_work_dir}/logs', read.text],
  tasksRoot: ['tasks_root', '${ese_work_dir}/tasks', read.text],
  codeRoot: ['pro_code_root', '${ese_work_dir}/lib', read.text],
  configRoot: ['config_root', '${ese_work_dir}/bin', read.text],
  jobDatabase: ['job_database', '${ese_work_dir}/jobdb', read.text],
  reset: ['reset_after_each_task', 'closeEnvi', read.reset],
  host: ['listening_host', '127.0.0.1', read.text],
  port: ['listening_ports', '8181', read.port],
  listsFolders: ['enable_directory_listing', 'yes', read.yesOrNo],
  purgeAgeMs: ['purge_items_older_than', '2 days', read.age],
  syncWaitS: ['synch_execution_wait_time', '10', read.positive],
  timeLimitS: ['max_runtime', 'unlimited', read.timeLimit],
  workersOnMaster: ['workers_on_master_node', 'half_of_cpu_count', read.workerCount],
  workersOnNodes: ['workers_on_worker_nodes', 'same_as_cpu_count', read.workerCount],
  nodeRoutes: ['node_routes', '', read.list],
  allowedHosts: ['allowed_hosts', '', read.hosts],
  allowedOrigins: ['allowed_origins', '', read.origins],
  allowedFetchHosts: ['allowed_fetch_hosts', '', read.hosts],
  behindProxy: ['behind_proxy', 'no', read.yesOrNo],
  publicUrl: ['public_url', '', read.optionalUrl],
  maxQueuedJobs: ['max_queued_jobs', '10000', read.positive],
  maxUploadMb: ['max_upload_mb', '4096', read.positive],
  maxWorkerMemoryMb: [
    'max_worker_memory_mb',
    String(Math.round(totalmem() / 2 ** 21)),
    read.positive,
  ],
} as const satisfies Record<string, readonly [string, string, read.Reader<unknown>]>;

type Settings = { [Name in keyof typeof settings]: ReturnType<(typeof settings)[Name][2]> };

/** A server's settings. Folders are absolute paths. */
export interface ServerConfig extends Settings {
  workFolder: string;
  version: string;
  /** What was ignored in the file, for the error log. */
  warnings: string[];
}

export interface ConfigSources {
  /** Default: `bin/server.cfg` in the work folder, if it is there. */
  file?: string;
  /** Wins over the file's `ese_work_dir`, which wins over `ESE_WORK_DIR`. */
  workFolder?: string;
  /** Where none of those names one. Default: `gpr-server` in the current folder. */
  defaultWorkFolder?: string;
  /** What `/health` reports, and the nodes of a cluster must share. Default: `0.0.0`. */
  version?: string;
}

const paths = [
  'documentRoot',
  'logsRoot',
  'tasksRoot',
  'codeRoot',
  'configRoot',
  'jobDatabase',
] as const;

const renamed = new Map([
  ['engines_on_master_node', 'workers_on_master_node'],
  ['engines_on_worker_nodes', 'workers_on_worker_nodes'],
  ['distributed_fs', 'ese_work_dir'],
  ['envi_work_dir', 'ese_work_dir'],
]);

const meaningless = [
  ...['using_envi', 'num_idl_threads', 'num_tbb_threads', 'num_threads'],
  ...['purge_database_records_older_than', 'authentication_domain', 'data_root'],
];

/** Reads server.cfg. A key that is unknown or has a bad value gives a warning, and no more. */
export async function loadConfig(sources: ConfigSources = {}): Promise<ServerConfig> {
  const { version = '0.0.0', defaultWorkFolder = 'gpr-server' } = sources;
  const home = resolve(sources.workFolder ?? (process.env.ESE_WORK_DIR || defaultWorkFolder));
  const file = resolve(sources.file ?? join(home, 'bin', 'server.cfg'));
  const warnings: string[] = [];
  const warn = (line: number, message: string): void => {
    warnings.push(`${file}:${line}: ${message}`);
  };
  const entries = new Map<string, ConfigEntry>();
  if (sources.file !== undefined || existsSync(file)) {
    for (const entry of parseConfigText(await readConfigFile(file), warn)) {
      entries.set(renamed.get(entry.key) ?? entry.key, entry);
    }
  }
  const defaults = new Map<string, string>(
    Object.values(settings).map(([key, text]) => [key, text]),
  );
  defaults.set('ese_work_dir', home).set('version', version);
  const fixed = new Map<string, string>();
  const lookUp = (name: string): string | undefined => {
    const key = renamed.get(name) ?? name;
    return fixed.get(key) ?? entries.get(key)?.value ?? defaults.get(key);
  };
  const valueOf = <Value>(key: string, reader: read.Reader<Value>): Value => {
    const entry = entries.get(key);
    try {
      return reader(expand(lookUp(key)!, lookUp, [key]));
    } catch (error) {
      if (!entry) throw error;
      warn(entry.line, `${entry.key} = ${entry.value} is ignored: ${messageOf(error)}.`);
      entries.delete(key);
      return valueOf(key, reader);
    }
  };

  const workFolder =
    sources.workFolder === undefined
      ? resolve(dirname(file), valueOf('ese_work_dir', read.text))
      : home;
  fixed.set('ese_work_dir', workFolder);
  const values = Object.fromEntries(
    Object.entries(settings).map(([name, [key, , reader]]) => [
      name,
      valueOf<unknown>(key, reader),
    ]),
  ) as Settings;
  const absolute = Object.fromEntries(
    paths.map((name) => [name, resolve(workFolder, values[name])]),
  );
  for (const [key, entry] of entries) {
    const remark = remarkOn(key, entry.value, [...defaults.keys()], version);
    if (remark) warn(entry.line, remark);
  }
  return { ...values, ...absolute, workFolder, version, warnings };
}

function remarkOn(key: string, value: string, keys: string[], version: string): string | undefined {
  if (key === 'version' && value !== version) {
    return `the file is for version ${value}, and this server is ${version}.`;
  }
  if (key === 'listening_ports' && /^\d+\s*,/.test(value)) return 'only the first port is used.';
  if (keys.includes(key)) return undefined;
  if (meaningless.includes(key)) return `${key} has no meaning for this server, and is ignored.`;
  const [nearest] = nearestNames(key, keys);
  return `${key} is not a known key.${nearest ? ` Did you mean ${nearest}?` : ''}`;
}

async function readConfigFile(file: string): Promise<Uint8Array> {
  try {
    return await readFile(file);
  } catch (error) {
    throw new Error(`Cannot read the configuration ${file}: ${messageOf(error)}`, { cause: error });
  }
}
