const SIGNS = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

/** XML cannot hold most control characters at all, so they become spaces. */
export function escapeAttribute(text: string): string {
  return Object.entries(SIGNS).reduce(
    (escaped, [name, sign]) => escaped.replaceAll(sign, `&${name};`),
    text.replace(/\p{Cc}/gu, ' '),
  );
}

/** Resolves XML's own entities and numbered characters, and never those that a file defines. */
export function unescapeAttribute(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g, (whole, name: string) => {
    if (!name.startsWith('#')) return SIGNS[name as keyof typeof SIGNS];
    const code = Number(`0${name.slice(1)}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}
