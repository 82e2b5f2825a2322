import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A program and its arguments. */
export type CommandLine = readonly string[];

export interface Timing {
  /** The best wall time of the whole process. */
  seconds: number;
  /** The most resident memory in any round. */
  megabytes: number;
  /** The folder that it ran in, with the outputs of the last round. */
  folder: string;
}

const inTool = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const gpr = [process.execPath, inTool('../../dist/cli/gpr.cjs')];
export const python = ['/usr/bin/python3'];
export const baseline = [...python, inTool('baseline.py')];
export const plainCopy = [process.execPath, inTool('copy.js')];

/**
 * Times whole processes by turns, so that a slow spell of the machine falls on all alike. Each
 * starts in an empty folder, so give inputs by their full paths and outputs by their names.
 * The next race in the same folder removes this one's outputs.
 */
export function race<Name extends string>(
  folder: string,
  commands: Record<Name, CommandLine>,
  rounds = 7,
): Record<Name, Timing> {
  rmSync(join(folder, 'race'), { recursive: true, force: true });
  const timings: Partial<Record<Name, Timing>> = {};
  for (let round = 0; round < Number(process.env.GPR_BENCH_ROUNDS ?? rounds); round++) {
    for (const name of Object.keys(commands) as Name[]) {
      const { seconds, megabytes, ...place } = timeOnce(commands[name], join(folder, 'race', name));
      timings[name] = {
        ...place,
        seconds: Math.min(seconds, timings[name]?.seconds ?? Infinity),
        megabytes: Math.max(megabytes, timings[name]?.megabytes ?? 0),
      };
    }
  }
  return timings as Record<Name, Timing>;
}

/** The largest difference between two outputs of one name, in % of the second's largest value. */
export function disagreement(first: Timing, second: Timing, name: string, margin = 0): number {
  const paths = [first, second].map(({ folder }) => join(folder, name));
  const [program, ...args] = [...baseline, 'compare', ...paths, String(margin)];
  return 100 * Number(execFileSync(program, args, { encoding: 'utf8' }));
}

function timeOnce(command: CommandLine, folder: string): Timing {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const start = performance.now();
  const { status, stderr, error } = spawnSync('/usr/bin/time', ['--format=%M', ...command], {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (error)
    throw new Error('The benchmark needs GNU time (the Debian package time).', { cause: error });
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
  return { seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) * 0.001024, folder };
}
