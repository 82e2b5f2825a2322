import { writeFile } from 'node:fs/promises';
import { Worker } from 'node:worker_threads';

/** A pipe to the parent. The system closes it when the parent dies, in whatever way. */
export const lifelineFd = 4;

const watcher = `
  const { writeSync } = require('node:fs');
  const { Socket } = require('node:net');
  const { fd, memoryLimitMb } = require('node:worker_threads').workerData;
  const die = () => process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
  new Socket({ fd }).on('error', die).on('close', die).resume();
  setInterval(() => {
    if (process.memoryUsage.rss() < memoryLimitMb * 2 ** 20) return;
    writeSync(fd, 'ran out of memory: its limit is ' + memoryLimitMb + ' MB');
    die();
  }, 100);
`;

/**
 * Ends this process, and all that it started, when its parent is gone or it outgrows its memory.
 * A thread keeps the watch, since a task in a busy loop never lets the main one look.
 */
export function holdLifeline(memoryLimitMb: number): void {
  new Worker(watcher, { eval: true, workerData: { fd: lifelineFd, memoryLimitMb } }).unref();
  // Should Linux run short first, let it take a worker and not the server.
  if (process.platform === 'linux') {
    writeFile('/proc/self/oom_score_adj', '1000').catch(() => undefined);
  }
}
