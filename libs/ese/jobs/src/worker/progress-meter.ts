import type { Progress } from '../job';

const burst = 200;
const intervalMs = 50;

/**
 * Passes on a task's progress. Each report costs the server a write to disk, so past a first
 * burst they are thinned to twenty a second, keeping the newest.
 */
export class ProgressMeter {
  latest: Progress = { progress: 0, message: '' };
  private sentCount = 0;
  private sentAt = 0;
  private held?: NodeJS.Timeout;

  constructor(private readonly send: (progress: Progress) => void) {}

  /** A value that is not a number leaves the percentage as it was, and shows in the message. */
  readonly report = (value: unknown, text: unknown = ''): void => {
    const percent = typeof value === 'symbol' ? NaN : Number(value);
    const message = String(text);
    this.latest = Number.isNaN(percent)
      ? { progress: this.latest.progress, message: message || String(value) }
      : { progress: Math.min(100, Math.max(0, percent)), message };
    if (this.sentCount < burst || performance.now() - this.sentAt >= intervalMs) this.sendLatest();
    else this.held ??= setTimeout(() => this.sendLatest(), intervalMs);
  };

  flush(): void {
    if (this.held) this.sendLatest();
  }

  private sendLatest(): void {
    clearTimeout(this.held);
    this.held = undefined;
    this.sentCount++;
    this.sentAt = performance.now();
    this.send(this.latest);
  }
}
