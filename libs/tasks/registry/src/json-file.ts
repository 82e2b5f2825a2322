import { jsonTooLarge, JsonError, MAX_JSON_BYTES, parseJson } from '@tasks/validate';
import { readFileSync, statSync } from 'node:fs';
import { messageOf } from './errors';

const causes = new Map([
  ['ENOENT', 'no such file'],
  ['EISDIR', 'a folder, not a file'],
  ['EACCES', 'no permission to read it'],
]);

/** Reads a JSON file as `parseJson` reads text, in whichever encoding an editor saved it. */
export function readJsonFile(path: string): unknown {
  try {
    if (statSync(path).size > MAX_JSON_BYTES) throw jsonTooLarge(path);
    return decodeJson(readFileSync(path), path);
  } catch (error) {
    if (error instanceof JsonError) throw error;
    const cause = causes.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
    throw new JsonError(`${path}: ${cause}.`, { cause: error });
  }
}

/** Reads a stream to its end as JSON, and gives up as soon as it is past the size limit. */
export async function readJsonStream(
  stream: AsyncIterable<Uint8Array>,
  source: string,
): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_JSON_BYTES) throw jsonTooLarge(source);
    chunks.push(chunk);
  }
  return decodeJson(Buffer.concat(chunks), source);
}

function decodeJson(bytes: Uint8Array, source: string): unknown {
  return parseJson(decode(bytes, source), source);
}

function decode(bytes: Uint8Array, source: string): string {
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even without its mark.
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeWestern(bytes, source);
  }
}

/** What Western text has not: a run of accents, a Japanese lead byte, or a piece of UTF-8. */
const NOT_WESTERN = /[\x80-\xff]{3}|[\x81-\x83\x8d\x8f\x90\x9d]|[\xc2-\xc5][\x80-\xbf]/;

/** Older Windows editors save in a code page. Only the Western one can be told from its bytes. */
function decodeWestern(bytes: Uint8Array, source: string): string {
  const raw = Buffer.from(bytes).toString('latin1');
  const doubt = raw.search(NOT_WESTERN);
  // Node 20 decodes Windows-1252 as Latin-1, but for streamed input.
  if (doubt < 0) return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const line = raw.slice(0, doubt).split('\n').length;
  throw new JsonError(
    `${source}: line ${line}: the encoding is unknown or mixed. Save it as UTF-8.`,
  );
}
