import type { JobSummary, Jobs } from '@ese/jobs';
import type { FastifyReply } from 'fastify';
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { HttpError } from './errors';

const replayMs = 5000;
const heartbeatMs = 15_000;
const mostListeners = 1000;
const largestBacklogBytes = 8 * 2 ** 20;

/** Server-sent events for every job. The GSF clients never poll, so they depend on these. */
export class EventStream {
  private readonly listeners = new Set<ServerResponse>();
  private readonly completions: { at: number; frame: string }[] = [];
  private readonly heartbeat = setInterval(() => this.broadcast(':\n\n'), heartbeatMs).unref();

  follow(jobs: Jobs): void {
    jobs.on('accepted', (jobId) => this.broadcast(frameOf('JobAccepted', { jobId })));
    jobs.on('started', (jobId) => this.broadcast(frameOf('JobStarted', { jobId })));
    jobs.on('progress', (jobId, progress) => {
      this.broadcast(frameOf('JobProgress', { jobId, ...progress }));
    });
    jobs.on('ended', (job) => this.announceEnd(job));
  }

  announceEnd({ id, state }: JobSummary): void {
    const frame = frameOf('JobCompleted', { jobId: id, success: state === 'finished' });
    this.forgetOldCompletions();
    this.completions.push({ at: performance.now(), frame });
    this.broadcast(frame);
  }

  /** The clients submit without waiting for their stream, so it starts with the latest endings. */
  open(reply: FastifyReply): void {
    if (this.listeners.size >= mostListeners) {
      throw new HttpError(429, `The server has its limit of ${mostListeners} event streams open.`);
    }
    reply.headers({
      'content-type': 'text/event-stream',
      'cache-control': 'no-store',
      'x-accel-buffering': 'no',
    });
    const { raw } = reply.hijack();
    raw.writeHead(200, reply.getHeaders() as OutgoingHttpHeaders);
    this.forgetOldCompletions();
    raw.write(`:\n\n${this.completions.map(({ frame }) => frame).join('')}`);
    this.listeners.add(raw);
    raw.on('close', () => this.listeners.delete(raw));
  }

  close(): void {
    clearInterval(this.heartbeat);
    for (const listener of this.listeners) listener.end();
    this.listeners.clear();
  }

  private broadcast(frame: string): void {
    for (const listener of this.listeners) {
      if (listener.writableLength > largestBacklogBytes) listener.destroy();
      else listener.write(frame);
    }
  }

  private forgetOldCompletions(): void {
    const oldest = performance.now() - replayMs;
    while ((this.completions[0]?.at ?? Infinity) < oldest) this.completions.shift();
  }
}

function frameOf(event: string, data: object): string {
  return `event: ${event}\ndata: ${JSON.stringify(data)}\n\n`;
}
