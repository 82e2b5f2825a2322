import { signal, type ReadonlySignal } from '@preact/signals';
import { failedWith, requestJson, type RequestOptions } from './request';
import { token } from './token';

/** An action that waits for the user to give the admin token. */
export interface TokenQuestion {
  answer: (given: boolean) => void;
}

const question = signal<TokenQuestion | undefined>(undefined);

export const tokenQuestion: ReadonlySignal<TokenQuestion | undefined> = question;

/** One of the admin routes. */
export function askAdmin<Reply>(path: string, options?: RequestOptions): Promise<Reply> {
  return requestJson(`ese/admin/api/${path}`, options);
}

/** Whether a token gets past a route's guard. */
export async function opens(path: string, candidate: string): Promise<boolean> {
  try {
    await askAdmin(path, { token: candidate });
    return true;
  } catch (error) {
    if (failedWith(401, error)) return false;
    throw error;
  }
}

/**
 * Resolves once the admin token is held, and aborts if the user declines to give it. It comes
 * before a change, rather than after a refusal, so that no upload is sent twice.
 */
export async function becomeAdmin(): Promise<void> {
  const held = token.peek();
  if (held !== undefined && (await opens('token', held))) return;
  const given = await new Promise<boolean>((answer) => (question.value = { answer }));
  question.value = undefined;
  if (!given) throw new DOMException('The admin token was not given.', 'AbortError');
}
