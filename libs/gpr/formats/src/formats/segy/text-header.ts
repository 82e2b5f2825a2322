import { decodeText } from '../../text/decode-text';

const [LINES, LINE_LENGTH] = [40, 80];

/** Runs of characters that are consecutive in EBCDIC, by the code of the first. */
const EBCDIC_RUNS = {
  0x40: ' ',
  0x4b: '.<(+',
  0x5c: '*);',
  0x60: '-/',
  0x6b: ',%_>?',
  0x7a: ':#@\'="',
  0x81: 'abcdefghi',
  0x91: 'jklmnopqr',
  0xa2: 'stuvwxyz',
  0xc1: 'ABCDEFGHI',
  0xd1: 'JKLMNOPQR',
  0xe2: 'STUVWXYZ',
  0xf0: '0123456789',
};

/** Each character at its code; those that headers have no use for are spaces. */
function ebcdicTable(): string[] {
  const table = new Array<string>(256).fill(' ');
  for (const [code, run] of Object.entries(EBCDIC_RUNS))
    table.splice(Number(code), run.length, ...run.split(''));
  return table;
}

export function decodeTextHeader(bytes: Uint8Array): string {
  const table = ebcdicTable();
  const isEbcdic = table[bytes[0]!] === 'C';
  return isEbcdic ? Array.from(bytes, (code) => table[code]).join('') : decodeText(bytes);
}

/** Forty numbered lines of 80 characters in EBCDIC, ending as revision 2 requires. */
export function encodeTextHeader(lines: readonly string[]): Uint8Array {
  const all = Array.from({ length: LINES - 2 }, (_, i) => lines[i] ?? '');
  const text = [...all, 'SEG-Y_REV2.0', 'END TEXTUAL HEADER']
    .map((line, i) =>
      `C${String(i + 1).padStart(2)} ${line}`.padEnd(LINE_LENGTH).slice(0, LINE_LENGTH),
    )
    .join('');
  const table = ebcdicTable();
  return Uint8Array.from(text, (char) => table.indexOf(char, 0x40));
}
