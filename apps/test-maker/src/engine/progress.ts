// A case in an endless loop can neither send a message nor be stopped by a timer of its own
// process. So a lane notes each case in a file, which costs microseconds, and its parent looks there.
import { openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';

export const TIME_LIMIT_S = 30;

/** For the lane: a function that notes what it is about to run. */
export function progressWriter(file: string): (place: string) => void {
  const descriptor = openSync(file, 'r+');
  let count = 0;
  return (place) => void writeSync(descriptor, `${count++}\0${place}\0`, 0);
}

export interface ProgressWatch {
  /** What the lane began last, if anything. */
  place: () => string | undefined;
  stop: () => void;
}

/** For the parent: calls back once the lane has noted nothing new for the time limit. */
export function watchProgress(file: string, onStall: () => void): ProgressWatch {
  writeFileSync(file, '');
  const read = (): string => readFileSync(file, 'utf8');
  let [last, seconds] = ['', 0];
  const timer = setInterval(() => {
    const now = read();
    [last, seconds] = [now, now === last ? seconds + 1 : 0];
    if (seconds === TIME_LIMIT_S) onStall();
  }, 1000);
  return { place: () => read().split('\0')[1], stop: () => clearInterval(timer) };
}
