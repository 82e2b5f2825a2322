export interface ConfigEntry {
  key: string;
  value: string;
  line: number;
}

/** The `key = value` lines of a server.cfg. Keys are put in lower case. */
export function parseConfigText(
  bytes: Uint8Array,
  warn: (line: number, message: string) => void,
): ConfigEntry[] {
  const entries: ConfigEntry[] = [];
  for (const [index, text] of decode(bytes)
    .split(/\r\n|\r|\n/)
    .entries()) {
    const content = text.replace(/(^|\s)#.*/, '').trim();
    if (content === '') continue;
    const [, key, value] = /^(\w+)\s*=\s*(.*)$/.exec(content) ?? [];
    if (key === undefined || value === undefined) {
      warn(index + 1, 'this is not a "key = value" line, and is ignored.');
    } else {
      entries.push({ key: key.toLowerCase(), value: unquote(value), line: index + 1 });
    }
  }
  return entries;
}

/** Replaces each `${key}`, also within what replaces it. Throws if one is unknown or circular. */
export function expand(
  text: string,
  lookUp: (key: string) => string | undefined,
  within: readonly string[] = [],
): string {
  return text.replace(/\$\{(\w+)\}/g, (reference, name: string) => {
    const key = name.toLowerCase();
    const value = lookUp(key);
    if (value === undefined) throw new RangeError(`${reference} is not defined`);
    if (within.includes(key)) throw new RangeError(`${reference} refers to itself`);
    return expand(value, lookUp, [...within, key]);
  });
}

function unquote(value: string): string {
  return /^("[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}

/** Editors on Windows save UTF-16 or their own code page. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
