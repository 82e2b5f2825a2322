import { messageOf } from '@tasks/registry';
import { EventEmitter } from 'node:events';
import { JobError } from './errors';
import { cancelled, hasEnded, type Job, type JobRequest, type Outcome, type Progress } from './job';
import type { JobQueue, Ledger } from './queue/queue';
import type { JobStore } from './store/job-store';

export interface JobsOptions {
  store: JobStore;
  queue: JobQueue;
  /** Past this many jobs that have not ended, new ones are refused. */
  maxUnfinished: number;
  warn: (message: string) => void;
}

/** Each is emitted only once the store holds what it tells of. */
interface JobEvents {
  accepted: [id: number];
  started: [id: number];
  /** Its node went down, and it is about to be offered again. */
  requeued: [id: number];
  progress: [id: number, progress: Progress];
  ended: [job: Job];
}

const unfinishedStates = ['queued', 'running', 'canceling'] as const;
const largestKeptInputs = 4096;

/** The life of jobs, from submission to their one end, on any queue. */
export class Jobs extends EventEmitter<JobEvents> {
  readonly store: JobStore;
  readonly queue: JobQueue;
  private readonly waiters = new Map<number, ((job: Job) => void)[]>();
  /** The requests of unfinished jobs, where they are small: each spares three reads of the store. */
  private readonly requests = new Map<number, JobRequest>();
  private unfinishedCount: number;
  private starting?: Promise<void>;

  constructor(private readonly options: JobsOptions) {
    super();
    this.store = options.store;
    this.queue = options.queue;
    this.unfinishedCount = this.store.count({ states: unfinishedStates });
  }

  /** Takes up what the last run left unfinished, and starts running jobs. */
  start(): Promise<void> {
    this.starting = this.queue.open(this.ledger());
    return this.starting;
  }

  /** Resolves to the new job's id once the job would survive a crash. */
  async submit(request: JobRequest): Promise<number> {
    await this.starting;
    const { maxUnfinished } = this.options;
    if (this.unfinishedCount >= maxUnfinished) {
      throw new JobError('queue-full', `The queue is full, at ${maxUnfinished} jobs. Try later.`);
    }
    this.unfinishedCount++;
    const id = await this.store.add(request).catch((error: unknown) => {
      this.unfinishedCount--;
      throw error;
    });
    if (request.inputsJson.length <= largestKeptInputs) this.requests.set(id, request);
    this.emit('accepted', id);
    this.queue.add(id, false);
    return id;
  }

  /** Cancels a queued or running job. One that has ended stays as it is. */
  async cancel(id: number, reason = cancelled): Promise<void> {
    const state = await this.store.cancel(id, reason);
    if (state) this.queue.cancel(id);
    if (state === 'canceled') this.announceEnd(id);
  }

  /** Resolves to the job when it has ended. */
  whenEnded(id: number): Promise<Job> {
    const job = this.requests.has(id) ? undefined : this.stored(id);
    if (job && hasEnded(job)) return Promise.resolve(job);
    return new Promise((resolve) => {
      this.waiters.set(id, [...(this.waiters.get(id) ?? []), resolve]);
    });
  }

  private ledger(): Ledger {
    const { store, warn } = this.options;
    return {
      warn,
      unfinished: () => store.list({ states: unfinishedStates }),
      order: (id) => ({ ...this.requestOf(id), id }),
      started: async (id, place) => {
        // Redis may have a ticket left from another work folder's job.
        const request = this.requests.get(id) ?? store.get(id)?.request;
        const started = request !== undefined && (await store.start(id, place, request.repeatable));
        if (started) this.emit('started', id);
        return started;
      },
      progressed: (id, progress) => {
        store.setProgress(id, progress).then(
          (applied) => applied && this.emit('progress', id, progress),
          (error: unknown) => warn(`Job ${id}'s progress was not recorded: ${messageOf(error)}`),
        );
      },
      ended: (id, outcome) => this.end(id, outcome),
      interrupted: async (id, reason) => {
        const { request, state } = this.stored(id);
        if (state === 'queued') return;
        if (request.repeatable && (await store.requeue(id))) {
          this.emit('requeued', id);
          this.queue.add(id, true);
        } else await this.end(id, { state: 'failed', error: reason }, reason);
      },
    };
  }

  private async end(id: number, outcome: Outcome, message?: string): Promise<void> {
    if (await this.store.end(id, outcome, message)) this.announceEnd(id);
  }

  private announceEnd(id: number): void {
    const job = this.stored(id);
    this.unfinishedCount--;
    this.requests.delete(id);
    this.emit('ended', job);
    for (const resolve of this.waiters.get(id) ?? []) resolve(job);
    this.waiters.delete(id);
  }

  private requestOf(id: number): JobRequest {
    return this.requests.get(id) ?? this.stored(id).request;
  }

  private stored(id: number): Job {
    const job = this.store.get(id);
    if (!job) throw new RangeError(`There is no job ${id}.`);
    return job;
  }
}
