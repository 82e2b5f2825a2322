import { OptionError } from '../options';
import type { Reply } from '../reply';

export type Headers = Record<string, string>;

/** The defaults with the caller's headers over them, by lower-case name. */
export function mergeHeaders(defaults: Headers, given: Readonly<Headers> = {}): Headers {
  const merged = new Map(Object.entries(defaults));
  for (const [key, value] of Object.entries(given)) {
    const name = key.replace(/;$/, '').toLowerCase();
    if (name.length < key.length) merged.set(name, '');
    else if (value === '') merged.delete(name);
    else merged.set(name, value);
  }
  for (const [name, value] of merged) {
    // The value stays out of the message, as it may be a secret.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\uffff]/.test(value)) {
      const header = JSON.stringify(name.split(/[\r\n:]/)[0]);
      throw new OptionError(
        `The header ${header} has a line break or another forbidden character.`,
      );
    }
  }
  return Object.fromEntries(merged);
}

export function flattenHeaders(
  headers: Record<string, string | string[] | undefined>,
): Reply['headers'] {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.join(name === 'set-cookie' ? '\n' : ', ') : value,
    ]),
  );
}

/** What tells this revision of a resource from any other, in a form that `If-Range` takes. */
export function revisionOf(headers: Reply['headers']): string | undefined {
  return headers.etag?.startsWith('"') ? headers.etag : headers['last-modified'];
}

/** The first byte of a partial reply, and the size of the whole. */
export function contentRangeOf(headers: Reply['headers']): { start: number; size: number } {
  const [, start, size] =
    /^bytes (?:(\d+)-\d+|\*)\/(\d+)?/.exec(headers['content-range'] ?? '') ?? [];
  return { start: Number(start), size: Number(size) };
}
