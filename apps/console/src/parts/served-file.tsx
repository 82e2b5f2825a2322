import { download, showError } from '@web/ui';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { urlOf } from '../server/addresses';
import { requestFile } from '../server/request';
import { token } from '../server/token';
import { useReply } from '../server/use-reply';
import { Trouble } from './trouble';

interface ServedFile {
  name: string;
  /** From the server's root, as in a URL. */
  path: string;
}

/** Saves a file. A link cannot carry the token but in its URL, where the history would keep it. */
export function FileLink({ name, path }: ServedFile): JSX.Element {
  function saveWithToken(event: Event): void {
    if (token.peek() === undefined) return;
    event.preventDefault();
    requestFile(path).then((content) => download(new File([content], name)), showError);
  }
  return (
    <a href={urlOf(path)} download={name} onClick={saveWithToken}>
      {name}
    </a>
  );
}

export function isPicture(name: string): boolean {
  return /\.(png|jpe?g)$/i.test(name);
}

export function Picture({ name, path }: ServedFile): JSX.Element {
  const { value: content, error } = useReply(() => requestFile(path), [path]);
  const source = useMemo(() => content && URL.createObjectURL(content), [content]);
  useEffect(() => (source ? () => URL.revokeObjectURL(source) : undefined), [source]);
  return source ? <img class="picture" src={source} alt={name} /> : <Trouble error={error} />;
}
