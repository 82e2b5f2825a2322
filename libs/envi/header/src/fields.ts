export type EnviValue = string | number | readonly (string | number)[];

/** Keys whose text is written in braces although it is not a list. */
const bracedText = new Set(['description', 'coordinate system string']);

/**
 * The fields of a `.hdr` file. Keys are in lower case with single spaces; values are trimmed and
 * have lost their braces. Throws an `Error` that gives the cause, but not the file.
 */
export function parseEnviHeader(text: string): Map<string, string> {
  const lines = text
    .replaceAll('\0', '')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '');
  if (!lines.some((line) => /^ENVI\b/i.test(line))) {
    throw new Error('it is not an ENVI header, whose first line is "ENVI"');
  }
  const fields = new Map<string, string>();
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const separator = line.indexOf('=');
    if (line.startsWith(';') || separator < 0) continue;
    const key = line.slice(0, separator).trim().toLowerCase().replace(/\s+/g, ' ');
    const parts = [line.slice(separator + 1).trim()];
    if (!parts[0]!.startsWith('{')) {
      fields.set(key, parts[0]!);
      continue;
    }
    while (!parts.at(-1)!.includes('}')) {
      if (++at === lines.length) throw new Error(`the "{" after "${key}" is never closed`);
      parts.push(lines[at]!);
    }
    const value = parts.join(' ');
    fields.set(key, value.slice(1, value.lastIndexOf('}')).trim());
  }
  return fields;
}

/** The items of a list value; none for a field that is absent or empty. */
export function enviList(value: string | undefined): string[] {
  return value ? value.split(',').map((item) => item.trim()) : [];
}

/** The text of a `.hdr` file. Characters that would end a value early are replaced. */
export function formatEnviHeader(fields: Readonly<Record<string, EnviValue | undefined>>): string {
  const lines = Object.entries(fields).flatMap(([key, value]) =>
    value === undefined ? [] : [`${plain(key).replaceAll('=', ' ')} = ${formatValue(key, value)}`],
  );
  return ['ENVI', ...lines, ''].join('\n');
}

function formatValue(key: string, value: EnviValue): string {
  if (typeof value === 'object') return `{${value.map(withoutCommas).join(', ')}}`;
  // Old versions of ENVI end a description at its first comma.
  const text = key === 'description' ? withoutCommas(value) : plain(value);
  return bracedText.has(key) ? `{${text}}` : text;
}

function plain(value: string | number): string {
  return String(value)
    .replace(/[\r\n]+/g, ' ')
    .replaceAll('{', '(')
    .replaceAll('}', ')');
}

function withoutCommas(value: string | number): string {
  return plain(value).replaceAll(',', ';');
}
