import { escape } from '../escape';
import { OptionError, type RequestOptions } from '../options';
import { bytesUpload, uploadOf, type Upload } from '../upload';
import { multipartBody } from './multipart';

export interface Body {
  upload: Upload;
  type: string;
}

/** The body that the options describe, and what they add to the query. */
export async function bodyAndQuery(
  method: string,
  options: RequestOptions,
): Promise<{ body?: Body; query: string }> {
  const form = encodeParams(options);
  const body = await explicitBody(options);
  if (body || options.params === undefined || !['POST', 'PUT'].includes(method)) {
    return { body, query: form };
  }
  return {
    body: { upload: bytesUpload(form), type: 'application/x-www-form-urlencoded' },
    query: '',
  };
}

async function explicitBody({ data, json, multipart }: RequestOptions): Promise<Body | undefined> {
  if ([data, json, multipart].filter((body) => body !== undefined).length > 1) {
    throw new OptionError('A request has one body. Give only one of data, json and multipart.');
  }
  if (multipart) return multipartBody(multipart);
  if (data !== undefined) return { upload: await uploadOf(data), type: 'application/octet-stream' };
  if (json === undefined) return undefined;
  try {
    const text = typeof json === 'string' ? json : JSON.stringify(json);
    return { upload: bytesUpload(text), type: 'application/json' };
  } catch (cause) {
    throw new OptionError('The json option cannot be written as JSON.', { cause });
  }
}

function encodeParams({ params = '', escape: isEscaped = true }: RequestOptions): string {
  if (typeof params === 'string') return params;
  if (Array.isArray(params)) return params.join('&');
  const encode = (text: string): string => (isEscaped ? escape(text) : text);
  return Object.entries(params)
    .flatMap(([key, values]) =>
      [values ?? []].flat().map((value) => `${encode(key)}=${encode(String(value))}`),
    )
    .join('&');
}
