import { messageOf } from '@tasks/registry';
import { parseJson } from '@tasks/validate';
import { fork, type ChildProcess } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { JobError } from '../errors';
import type { JobOrder, Outcome, Progress } from '../job';
import { readLogTail } from '../log-tail';
import type { WorkerLogKind } from '../queue/queue';
import { lifelineFd } from '../worker/lifeline';
import type {
  FromWorker,
  NodeServices,
  Posting,
  ServiceAnswer,
  ServiceCall,
  TaskListing,
  ToWorker,
  WorkerSettings,
} from '../worker/protocol';
import { lowerPriority } from './lower-priority';

export interface WorkerLaunch {
  /** A script that calls `serveTasks`. */
  script: string | URL;
  settings: WorkerSettings;
  logsFolder: string;
}

/** What goes with a job on a node of a cluster. */
export interface OnNode {
  posting: Posting;
  services: NodeServices;
}

export interface RunListeners {
  onStart: () => void;
  onProgress: (progress: Progress) => void;
}

export function logPath(stem: string, kind: WorkerLogKind): string {
  return kind === 'error' ? `${stem}.error.log` : `${stem}.log`;
}

/** The parent's handle on one worker. Tasks are only ever loaded on the far side of it. */
export class WorkerProcess {
  /** Resolves, with the cause in words, when the process is gone. */
  readonly exited: Promise<string>;
  hasStarted = false;
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly ready: Promise<void>;
  private onMessage?: (message: FromWorker) => void;
  private onExit?: (cause: string) => void;
  private lastWords = '';

  constructor(
    { script, settings }: WorkerLaunch,
    private readonly logStem: string,
  ) {
    const logs = (['output', 'error'] as const).map((kind) =>
      openSync(logPath(logStem, kind), 'a'),
    );
    // A task has no business with the server's token, nor with the password to Redis.
    const { GPR_TOKEN, GPR_QUEUE, ...env } = process.env;
    this.child = fork(script, [JSON.stringify(settings)], {
      env,
      execArgv: [],
      stdio: ['ignore', ...logs, 'ipc', 'pipe'],
      // A process group of its own, so that what a task starts is killed with it.
      detached: process.platform !== 'win32',
    });
    for (const log of logs) closeSync(log);
    this.exited = this.watchExit();
    this.ready = new Promise((resolve) => {
      this.child.on('message', (message: FromWorker | null) => {
        if (message?.type === 'ready') {
          this.hasStarted = true;
          lowerPriority(this.child.pid!);
          resolve();
        } else if (message) this.onMessage?.(message);
      });
    });
  }

  get pid(): number | undefined {
    return this.isAlive ? this.child.pid : undefined;
  }

  get isReady(): boolean {
    return this.isAlive && this.hasStarted;
  }

  /** Runs one job. Aborting `stop`, with the reason as text, kills the process. */
  async run(
    order: JobOrder,
    stop: AbortSignal,
    { onStart, onProgress }: RunListeners,
    onNode?: OnNode,
  ): Promise<Outcome> {
    const kill = (): void => void this.kill();
    stop.addEventListener('abort', kill);
    if (stop.aborted) kill();
    const question = { type: 'run', order, posting: onNode?.posting } as const;
    const reply = await this.ask(question, 'ended', onStart, (message) => {
      if (message.type === 'progress') onProgress(message.progress);
      if (message.type === 'call' && onNode) void this.serve(message, onNode.services);
    });
    stop.removeEventListener('abort', kill);
    if (stop.aborted) {
      await this.exited;
      return { state: 'canceled', error: String(stop.reason) };
    }
    if (typeof reply === 'string') return { state: 'failed', error: `The worker ${reply}.` };
    if (reply.spent) await this.kill();
    return reply.outcome;
  }

  /** The tasks in an uploaded folder, or with none, all the others. */
  async listTasks(taskFolder?: string): Promise<TaskListing> {
    const reply = await this.ask({ type: 'list', taskFolder }, 'listed');
    if (typeof reply === 'string') throw new Error(`The worker that loads tasks ${reply}.`);
    return parseJson(reply.listingJson, 'The list of tasks') as TaskListing;
  }

  async kill(): Promise<void> {
    if (this.isAlive) this.killGroup();
    this.isAlive = false;
    await this.exited;
  }

  /** Resolves to the reply, or to the cause of death if that comes first. */
  private ask<Type extends FromWorker['type']>(
    question: ToWorker,
    replyType: Type,
    onSent?: () => void,
    onMessage?: (message: FromWorker) => void,
  ): Promise<Extract<FromWorker, { type: Type }> | string> {
    return new Promise((resolve) => {
      this.onExit = resolve;
      this.onMessage = (message) => {
        onMessage?.(message);
        if (message.type !== replyType) return;
        this.onMessage = this.onExit = undefined;
        resolve(message as Extract<FromWorker, { type: Type }>);
      };
      void this.ready.then(() => {
        if (!this.isAlive) return;
        // A send fails only if the process is dying, and its exit says more.
        this.child.send(question, () => undefined);
        onSent?.();
      });
    });
  }

  private async serve({ id, service, args }: ServiceCall, services: NodeServices): Promise<void> {
    const answer: ServiceAnswer = { type: 'answer', id };
    try {
      answer.value = await (services[service] as (...given: unknown[]) => Promise<unknown>)(
        ...args,
      );
    } catch (error) {
      const code = error instanceof JobError ? error.code : 'transfer-failed';
      answer.error = { code, message: messageOf(error) };
    }
    if (this.isAlive) this.child.send(answer, () => undefined);
  }

  private async watchExit(): Promise<string> {
    const lifeline = this.child.stdio[lifelineFd] as Readable | undefined;
    lifeline?.on('data', (words: Buffer) => (this.lastWords += words.toString()));
    lifeline?.on('error', () => undefined);
    this.child.on('exit', () => {
      this.isAlive = false;
      this.killGroup();
    });
    const ending = await new Promise<string>((resolve) => {
      this.child.on('error', ({ message }) => resolve(`could not start: ${message}`));
      this.child.on('close', (code, signal) => {
        resolve(signal ? `was killed by ${signal}` : `exited with status ${String(code)}`);
      });
    });
    this.isAlive = false;
    const cause = this.lastWords || (await this.diagnose(ending));
    this.onExit?.(cause);
    return cause;
  }

  private async diagnose(ending: string): Promise<string> {
    const errorLog = logPath(this.logStem, 'error');
    const aborted = /SIGABRT|SIGTRAP|status 134/.test(ending);
    if (aborted && (await readLogTail(errorLog, 8192)).includes('out of memory')) {
      return 'ran out of memory';
    }
    return this.hasStarted ? ending : `${ending} as it started; see ${errorLog}`;
  }

  private killGroup(): void {
    const { pid } = this.child;
    if (pid === undefined) return;
    try {
      process.kill(-pid, 'SIGKILL');
    } catch {
      // The group is gone already, or this system has none.
      this.child.kill('SIGKILL');
    }
  }
}
