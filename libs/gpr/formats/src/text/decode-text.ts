const SNIFFED_BYTES = 512;

/**
 * The text of a file, however an instrument or an editor saved it: by its byte-order mark, else as
 * UTF-16 if it looks so, else as UTF-8 if it is valid, else as Latin-1. NULs are dropped.
 */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes).replaceAll('\0', '').replaceAll('\uFEFF', '');
  // DOS programs end a file with Ctrl+Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** The lines of a text that are not blank, trimmed. Any run of CR and LF ends a line. */
export function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
}

/** The text in a fixed-width field of a binary header, which ends at its first NUL. */
export function fieldText(bytes: Uint8Array, offset: number, length: number): string {
  const field = bytes.subarray(offset, offset + length);
  const end = field.indexOf(0);
  return oneLine(decodeText(end < 0 ? field : field.subarray(0, end)));
}

/** Text made fit for one line of a header or a terminal: control characters become spaces. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').trim();
}

function decode(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? wideEncoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes);
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** In UTF-16, Latin letters pair with a zero, always on the same side. Padding is two zeros. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  let [pairs, zeroFirst, zeroSecond] = [0, 0, 0];
  for (let i = 0; i + 1 < Math.min(bytes.length, SNIFFED_BYTES); i += 2) {
    if (bytes[i] === 0 && bytes[i + 1] === 0) continue;
    pairs++;
    if (bytes[i] === 0) zeroFirst++;
    if (bytes[i + 1] === 0) zeroSecond++;
  }
  if (zeroSecond > pairs / 2) return 'utf-16le';
  return zeroFirst > pairs / 2 ? 'utf-16be' : undefined;
}
