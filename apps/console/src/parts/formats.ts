const MISSING = '–';

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

/** In the two largest units that apply: `340 ms`, `12.5 s`, `3 min 20 s`, `26 h 5 min`. */
export function formatDuration(ms: number | null): string {
  if (ms === null) return MISSING;
  if (ms < 999.5) return `${Math.max(0, Math.round(ms))} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(1)} s`;
  const seconds = Math.round(ms / 1000);
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  const minutes = Math.round(seconds / 60);
  return `${formatCount(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}

/** `2027-01-31 14:05:09`, in the browser's time zone. */
export function formatTime(epochMs: number | null): string {
  if (epochMs === null) return MISSING;
  const offsetMs = new Date(epochMs).getTimezoneOffset() * 60_000;
  return new Date(epochMs - offsetMs).toISOString().slice(0, 19).replace('T', ' ');
}

/** As {@link formatTime}, without the date if that is the same as another time's. */
export function formatTimeBeside(epochMs: number | null, otherMs: number): string {
  const date = formatTime(otherMs).slice(0, 'YYYY-MM-DD '.length);
  return formatTime(epochMs).replace(date, '');
}

/** In powers of 1,024, as the server's limits are. */
export function formatBytes(bytes: number): string {
  const units = ['kB', 'MB', 'GB', 'TB'];
  const power = Math.min(Math.floor(Math.log2(bytes) / 10), units.length);
  return power < 1 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${units[power - 1]!}`;
}
