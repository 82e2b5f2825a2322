import { fork, type ChildProcess } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { bundleWorker } from './bundle';
import type { FilePlan } from './file-plan';
import type { TypeFolder } from './workspace';

export interface Job {
  type: TypeFolder;
  bundleUrl: string;
}

/** A type's log, and its files or what is wrong with it. */
export type Verdict = { lines: string[] } & ({ files: FilePlan[] } | { fault: string });

/** Plans the types in a process for each core, and takes no more once one has failed. */
export async function planInLanes(jobs: readonly Job[], folder: string): Promise<Verdict[]> {
  const program = await bundleWorker('plan-type', folder);
  const verdicts: Verdict[] = [];
  let next = 0;
  const lane = async (): Promise<void> => {
    const child = fork(program, { execArgv: [], serialization: 'advanced' });
    while (next < jobs.length && !verdicts.some((verdict) => 'fault' in verdict)) {
      const taken = next++;
      verdicts[taken] = await ask(child, jobs[taken]!);
    }
    if (child.connected) child.disconnect();
  };
  await Promise.all(Array.from({ length: Math.min(jobs.length, availableParallelism()) }, lane));
  return verdicts;
}

/** The child answers with a verdict, or with the message of an error that nothing caught. */
function ask(child: ChildProcess, job: Job): Promise<Verdict> {
  return new Promise((resolve) => {
    const settle = (answer: Verdict | string): void => {
      child.off('message', settle).off('exit', ended);
      const fault = (why: string): string => `${job.type.makerFile} stopped the run: ${why}`;
      resolve(typeof answer === 'string' ? { lines: [], fault: fault(answer) } : answer);
    };
    const ended = (status: number | null, signal: string | null): void =>
      settle(`its process ended with ${signal ?? `status ${status!}`}.`);
    child.on('message', settle).on('exit', ended).send(job);
  });
}
