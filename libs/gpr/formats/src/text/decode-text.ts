const SNIFFED_BYTES = 512;

export interface DecodeOptions {
  /** For text that is not Unicode, and does not name its own. Default: Windows' Latin-1. */
  codePage?: string;
  /** Is called if that was needed. */
  onGuess?: () => void;
}

/**
 * The text of a file, however an instrument or an editor saved it: by its byte-order mark, else as
 * UTF-16 if it looks so, else as UTF-8 if it is valid, else in a code page. NULs are dropped.
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const text = decode(bytes, options).replaceAll('\0', '').replaceAll('\uFEFF', '');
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

function decode(bytes: Uint8Array, { codePage = 'windows-1252', onGuess }: DecodeOptions): string {
  const encoding = markedEncoding(bytes) ?? wideEncoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = declaredCodePage(bytes);
    if (!declared) onGuess?.();
    // Unless it streams, Node 20 takes Windows-1252 for ISO 8859-1, which has no €, š or dashes.
    return new TextDecoder(declared ?? codePage).decode(bytes, { stream: true });
  }
}

/** The one in an XML declaration, if it is known. */
function declaredCodePage(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    return undefined;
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
