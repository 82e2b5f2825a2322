import { formatTime } from '../parts/formats';

/** From `from` up to but not including `to`, in epoch milliseconds. */
export interface Span {
  from: number;
  to: number;
}

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
const MOST_STEPS = 62;
const roundStepsMs = [
  ...[1, 5, 15, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 3, 6, 12].map((hours) => hours * HOUR_MS),
  ...[1, 7].map((days) => days * DAY_MS),
];

/** Each ends with the current minute, hour or day, so that its steps begin at round times. */
export const presets = {
  'Last hour': (now: Date) => ending(new Date(now).setSeconds(60, 0), HOUR_MS),
  'Last 24 hours': (now: Date) => ending(new Date(now).setMinutes(60, 0, 0), DAY_MS),
  'Last 7 days': (now: Date) => ending(new Date(now).setHours(24, 0, 0, 0), 7 * DAY_MS),
  'Last 30 days': (now: Date) => ending(new Date(now).setHours(24, 0, 0, 0), 30 * DAY_MS),
};

function ending(to: number, lengthMs: number): Span {
  return { from: to - lengthMs, to };
}

/** Into how many bars to divide a span. */
export function stepCount({ from, to }: Span): number {
  const counts = roundStepsMs.map((stepMs) => Math.ceil((to - from) / stepMs));
  return counts.find((count) => count <= MOST_STEPS) ?? MOST_STEPS;
}

/** To the minute, in the browser's time zone. */
export function formatMinute(epochMs: number): string {
  return formatTime(epochMs).slice(0, -':00'.length);
}
