import type { Reset } from '@ese/jobs';
import { taskResets } from '@tasks/registry';
import { availableParallelism } from 'node:os';

/** Reads one value of a server.cfg, or throws to say what it must be. */
export type Reader<Value> = (text: string) => Value;

function mustBe(expected: string): never {
  throw new RangeError(`it must be ${expected}`);
}

export function text(value: string): string {
  return value === '' ? mustBe('given a value') : value;
}

export function list(value: string): string[] {
  return value
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter((item) => item !== '');
}

/** Each is a name, with or without a port. One that is pasted as a URL stands for its host. */
export function hosts(value: string): string[] {
  return list(value).map((item) => {
    const host = item.replace(/^[a-z]+:\/\/|\/$/g, '');
    return /[/@]/.test(host) ? mustBe('host names, such as data.example.org:8080') : host;
  });
}

export function origins(value: string): string[] {
  return list(value).map((item) => {
    const origin = URL.parse(item)?.origin ?? 'null';
    return origin === 'null' ? mustBe('origins, such as https://maps.example.org') : origin;
  });
}

export function yesOrNo(value: string): boolean {
  if (/^(yes|true|on|1)$/i.test(value)) return true;
  return /^(no|false|off|0)$/i.test(value) ? false : mustBe('yes or no');
}

export function positive(value: string): number {
  const number = Number(value);
  return number > 0 && Number.isFinite(number) ? number : mustBe('a number above 0');
}

/** The first of a list, which the ENVI Services Engine allows. */
export function port(value: string): number {
  const number = Number(/^(\d+)(\s*,\s*\d+)*$/.exec(value)?.[1]);
  return number < 2 ** 16 ? number : mustBe('one port, from 0 to 65535');
}

/** Seconds, or undefined for no limit. */
export function timeLimit(value: string): number | undefined {
  if (value.toLowerCase() === 'unlimited') return undefined;
  const seconds = Number(text(value));
  if (!Number.isFinite(seconds)) mustBe('a number of seconds, or unlimited');
  return seconds > 0 ? seconds : undefined;
}

const unitMs = new Map([
  ['week', 604_800_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
]);

/** Milliseconds, from such as `2 days`. */
export function age(value: string): number {
  const [, count, unit = ''] = /^([\d.]+)\s*([a-z]+?)s?$/.exec(value.toLowerCase()) ?? [];
  const ms = Number(count) * (unitMs.get(unit) ?? NaN);
  return ms > 0 ? ms : mustBe('a number of days, hours or minutes, such as "2 days"');
}

export function workerCount(value: string): number {
  const cores = availableParallelism();
  if (value.toLowerCase() === 'same_as_cpu_count') return cores;
  if (value.toLowerCase() === 'half_of_cpu_count') return Math.max(1, Math.floor(cores / 2));
  return /^\d{1,3}$/.test(value)
    ? Number(value)
    : mustBe('half_of_cpu_count, same_as_cpu_count or a whole number below 1000');
}

export function reset(value: string): Reset {
  const found = taskResets.find((name) => name.toLowerCase() === value.toLowerCase());
  return found ?? mustBe(`one of ${taskResets.join(', ')}`);
}

/** An address without its final slash, or undefined if empty. */
export function optionalUrl(value: string): string | undefined {
  if (value === '') return undefined;
  const isWeb = /^https?:/i.test(value) && URL.canParse(value);
  return isWeb ? new URL(value).href.replace(/\/$/, '') : mustBe('an http or https URL');
}
