const QUIET_START_MS = 250;
const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const ERASE_LINE = '\r\x1b[K';

/** One line of progress on standard error, if that is a terminal and the work is not over at once. */
export class ProgressLine {
  #nextDraw = Date.now() + QUIET_START_MS;
  #drawn = false;

  /** `share` is from 0 to 1. */
  show(share: number, detail: string): void {
    if (Date.now() < this.#nextDraw || !process.stderr.isTTY) return;
    this.#nextDraw = Date.now() + REDRAW_MS;
    const bar = '█'.repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const line = `${bar} ${percent(share).padStart(4)}  ${detail.replace(/\p{Cc}/gu, '?')}`;
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.#drawn = true;
  }

  /** Call it before printing anything else, and at the end. */
  clear(): void {
    if (this.#drawn) process.stderr.write(ERASE_LINE);
    this.#drawn = false;
  }
}

export function percent(share: number): string {
  return `${Math.floor(share * 100)}%`;
}
