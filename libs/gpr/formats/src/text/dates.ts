const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

/** `[year, month, day]`, maybe with `hour, minute, second`, in ISO 8601; undefined if impossible. */
export function isoDate(parts: readonly number[]): string | undefined {
  const [year = NaN, month = NaN, day = NaN, hour = 0, minute = 0, second = 0] = parts;
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  if (!real || year < 1900 || year > 2200 || minute > 59 || second > 59) return undefined;
  return date.toISOString().slice(0, parts.length > 3 ? 19 : 10);
}

/** Reads `2017-04-10`, `2025-Apr-04` or `10/06/2011` (month first), and a time if one is given. */
export function parseDate(date = '', time = ''): string | undefined {
  const yearFirst = /^(\d{4})[-/](\d\d?|[a-z]{3})[-/](\d\d?)$/i.exec(date)?.slice(1);
  const monthFirst = /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(date);
  const [year, month = '', day] = yearFirst ?? [monthFirst?.[3], monthFirst?.[1], monthFirst?.[2]];
  const monthNumber = MONTHS.indexOf(month.toLowerCase()) + 1 || Number(month);
  const parts = [Number(year), monthNumber, Number(day)];
  const clock = /^(\d\d?):(\d\d):(\d\d)/.exec(time)?.slice(1).map(Number) ?? [];
  return isoDate([...parts, ...clock]) ?? isoDate(parts);
}
