import { isUtf8 } from 'node:buffer';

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
  for (const [index, { text, isGuessed }] of linesOf(bytes).entries()) {
    const content = text.replace(/(^|\s)#.*/, '').trim();
    if (isGuessed && /[^\t -~]/.test(content)) {
      warn(index + 1, `this is not UTF-8, and is read as Windows-1252: ${content}`);
    }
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

/** Editors on Windows save UTF-16, or their own code page, which no file names. */
function linesOf(bytes: Uint8Array): { text: string; isGuessed?: boolean }[] {
  const split = (text: string): string[] => text.split(/\r\n|\r|\n/);
  const utf16 = { fffe: 'utf-16le', feff: 'utf-16be' }[Buffer.from(bytes).toString('hex', 0, 2)];
  if (utf16) return split(new TextDecoder(utf16).decode(bytes)).map((text) => ({ text }));
  // Line by line, so that a stray byte in a comment spoils no path.
  return split(Buffer.from(bytes).toString('latin1')).map((characters) => {
    const line = Buffer.from(characters, 'latin1');
    const isGuessed = !isUtf8(line);
    return { text: new TextDecoder(isGuessed ? 'windows-1252' : 'utf-8').decode(line), isGuessed };
  });
}
