import { escape, unescape } from '@net/request';

/** Transfers need a server, and so have specs of their own. */
export interface Input {
  call: 'escape' | 'unescape';
  text: string;
}

export function run({ call, text }: Input): string {
  return { escape, unescape }[call](text);
}
