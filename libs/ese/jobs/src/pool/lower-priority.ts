import { writeFileSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';

/** Five steps of `nice` leave a worker a quarter of a core that the server also wants. */
const NICER_BY = 5;
/** Linux lets ordinary users change one session's priority in so long. */
const SESSION_TURN_MS = 100;

/** So that the server answers at once while jobs fill every core. `pid` must lead its own session. */
export function lowerPriority(pid: number): void {
  try {
    setPriority(pid, Math.min(getPriority() + NICER_BY, constants.priority.PRIORITY_LOW));
    // Linux may share the cores out by session first, and only then by process.
    writeFileSync(`/proc/${pid}/autogroup`, String(NICER_BY), { flag: 'r+' });
  } catch (error) {
    // Other systems have no such file, and a sandbox may forbid either. Jobs run all the same.
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN')
      setTimeout(lowerPriority, SESSION_TURN_MS, pid).unref();
  }
}
