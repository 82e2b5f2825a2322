/** Encodes every UTF-8 byte but `A-Z a-z 0-9 - . _ ~` as `%NN`. */
export function escape(text: string): string {
  const encode = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(/[^\w.~-]+/g, (run) => Array.from(Buffer.from(run), encode).join(''));
}

/** Decodes each `%NN`. A `+`, or a `%` that starts no such code, stays as it is. */
export function unescape(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
}
