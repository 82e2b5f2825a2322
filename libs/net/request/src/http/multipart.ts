import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import { escape } from '../escape';
import type { Part, RequestOptions } from '../options';
import { bytesUpload, uploadOf, type Upload } from '../upload';
import { mergeHeaders, type Headers } from './headers';

/** A `multipart/form-data` body, in which files are read only as they are sent. */
export async function multipartBody(
  fields: NonNullable<RequestOptions['multipart']>,
): Promise<{ upload: Upload; type: string }> {
  const boundary = randomUUID();
  const pieces: Upload[] = [];
  for (const [name, parts] of Object.entries(fields)) {
    for (const part of [parts].flat()) {
      const { headers, content } = describePart(name, part);
      const lines = Object.entries(headers).map(
        ([key, value]) => `${capitalise(key)}: ${value}\r\n`,
      );
      const head = bytesUpload(`--${boundary}\r\n${lines.join('')}\r\n`);
      pieces.push(head, await uploadOf(content), bytesUpload('\r\n'));
    }
  }
  pieces.push(bytesUpload(`--${boundary}--\r\n`));
  const length = pieces.reduce((sum, piece) => sum + (piece.length ?? NaN), 0);
  const upload: Upload = {
    length: Number.isNaN(length) ? undefined : length,
    async *open() {
      for (const piece of pieces) yield* piece.open();
    },
  };
  return { upload, type: `multipart/form-data; boundary=${boundary}` };
}

function describePart(
  name: string,
  given: Part,
): { headers: Headers; content: NonNullable<RequestOptions['data']> } {
  const part = typeof given !== 'object' || ArrayBuffer.isView(given) ? { value: given } : given;
  const content = 'file' in part ? { file: part.file } : part.value;
  const isText = typeof content === 'string';
  // Servers take a part with no file name for text, which would damage bytes.
  const filename = part.filename ?? ('file' in part ? basename(part.file) : isText ? '' : name);
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, escape)}"`;
  const defaults: Headers = {
    'content-disposition': `form-data; name=${quote(name)}${filename && `; filename=${quote(filename)}`}`,
  };
  if (part.mimetype ?? !isText)
    defaults['content-type'] = part.mimetype ?? 'application/octet-stream';
  return { headers: mergeHeaders(defaults, part.headers), content };
}

function capitalise(name: string): string {
  return name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}
