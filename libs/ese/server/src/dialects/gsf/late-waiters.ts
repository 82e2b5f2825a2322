import { hasEnded, type JobSummary } from '@ese/jobs';

const mostRemembered = 10_000;
const mostRepeats = 6;
const repeatWindowMs = 5000;

interface Looks {
  /** The client saw the job unfinished, so its next look is the one that follows the event. */
  awaited: boolean;
  repeatTimes: number[];
}

/**
 * The GSF 3 client's `wait()` looks at a job once, fails to notice if it has ended, and then waits
 * for `JobCompleted`. This decides which looks at an ended job get that event again. Not all can:
 * a listener that looks at each job it hears of would then never stop.
 */
export class LateWaiters {
  private readonly looks = new Map<number, Looks>();

  shouldRepeat(job: JobSummary, fromGsfClient: boolean): boolean {
    const isFirst = !this.looks.has(job.id);
    const looks = this.looksAt(job.id);
    if (!isFirst && !fromGsfClient) return false;
    const wasAwaited = looks.awaited;
    looks.awaited = fromGsfClient && !hasEnded(job);
    if (!hasEnded(job) || wasAwaited) return false;
    const now = performance.now();
    looks.repeatTimes = looks.repeatTimes.filter((time) => time > now - repeatWindowMs);
    if (looks.repeatTimes.length >= mostRepeats) return false;
    looks.repeatTimes.push(now);
    return true;
  }

  private looksAt(id: number): Looks {
    const looks = this.looks.get(id) ?? { awaited: false, repeatTimes: [] };
    this.looks.set(id, looks);
    if (this.looks.size > mostRemembered) this.looks.delete(this.looks.keys().next().value!);
    return looks;
  }
}
