import { fork, type ChildProcess } from 'node:child_process';
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { bundleTypes, bundleUrlOf, bundleWorker } from './bundle';
import type { FilePlan } from './file-plan';
import { TIME_LIMIT_S, watchProgress } from './progress';
import type { Scratch } from './scratch';
import type { TypeFolder } from './workspace';

export interface Job {
  type: TypeFolder;
  bundleUrl: string;
  progressFile: string;
}

/** A type's log, and its files or what is wrong with it. */
export type Verdict = { lines: string[] } & ({ files: FilePlan[] } | { fault: string });

/** Spares a fifth of the time: most code here ends before its optimised form would be ready. */
const V8_FLAGS = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=1000000', '--min-semi-space-size=16', '--single-threaded-gc']
  : [];

/** Plans the types in a process for each core, and takes no more once one has failed. */
export async function planInLanes(
  types: readonly TypeFolder[],
  { build, cases }: Scratch,
): Promise<Verdict[]> {
  const program = await bundleWorker('plan-type', build);
  const count = Math.min(types.length, availableParallelism());
  // They start up while the types are bundled.
  const lanes = Array.from({ length: count }, () => startLane(program, cases));
  // Not a request to end, as a type's set-up may have left a timer or a server running.
  const stop = (): void => lanes.forEach((lane) => lane.kill('SIGKILL'));
  process.prependOnceListener('exit', stop);
  const verdicts: Verdict[] = [];
  // The largest go first, so that the lanes end together.
  const waiting = types.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  const work = async (lane: ChildProcess): Promise<void> => {
    while (waiting.length > 0 && !verdicts.some((verdict) => 'fault' in verdict)) {
      const type = waiting.pop()!;
      const progressFile = join(build, `${type.name}.progress`);
      verdicts[types.indexOf(type)] = await ask(lane, {
        type,
        bundleUrl: bundleUrlOf(type, build),
        progressFile,
      });
    }
  };
  try {
    await bundleTypes(types, build);
    await Promise.all(lanes.map(work));
    return verdicts;
  } finally {
    stop();
  }
}

function sizeOf({ suiteFiles }: TypeFolder): number {
  return suiteFiles.reduce((bytes, file) => bytes + statSync(file).size, 0);
}

function startLane(program: string, temporaryFolder: string): ChildProcess {
  const env = { ...process.env, TMPDIR: temporaryFolder };
  return fork(program, { execArgv: V8_FLAGS, serialization: 'advanced', env });
}

/** The lane answers with a verdict, or with the message of an error that nothing caught. */
function ask(lane: ChildProcess, job: Job): Promise<Verdict> {
  return new Promise((resolve) => {
    const progress = watchProgress(job.progressFile, () =>
      settle(`it did not end within ${TIME_LIMIT_S} s.`),
    );
    const settle = (answer: Verdict | string): void => {
      progress.stop();
      lane.off('message', settle).off('exit', ended);
      const fault = (why: string): string =>
        `${progress.place() ?? job.type.makerFile} stopped the run: ${why}`;
      resolve(typeof answer === 'string' ? { lines: [], fault: fault(answer) } : answer);
    };
    const ended = (status: number | null, signal: string | null): void =>
      settle(`its process ended with ${signal ?? `status ${status!}`}.`);
    lane.on('message', settle).on('exit', ended).send(job);
  });
}
