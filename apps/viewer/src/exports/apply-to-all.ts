import { outputName } from '@gpr/batch/browser';
import { download, messageOf } from '@web/ui';
import { isServed, type Entry } from '../files/entry';
import { ask } from '../files/local-server';
import { entries, opened, result } from '../state/store';
import type { Run } from './in-worker';
import { encoded, figureStyle } from './outputs';

export interface Destination {
  /** Made beside the profiles. Only `gpr view` can write there. */
  folder: string;
  /** A name pattern, such as `{stem}.bin`. */
  name: string;
  overwrite: boolean;
}

/** What became of one profile. */
export interface FileOutcome {
  output: string;
  warnings: readonly string[];
  error?: { message: string };
}

type BatchRun = Run & { onOutcome: (outcome: FileOutcome) => void };

/** The profiles that came the same way as the open one. */
export function siblings(): Entry[] {
  return entries.value.filter((entry) => isServed(entry) === isServed(opened.value!.entry));
}

/** Applies the steps to each of the {@link siblings}. One that fails does not stop the rest. */
export function applyToAll(destination: Destination, run: BatchRun): Promise<void> {
  return isServed(opened.value!.entry) ? onServer(destination, run) : inPage(destination.name, run);
}

/** The server answers with a line of JSON for each piece of news, and stops if we hang up. */
async function onServer(destination: Destination, run: BatchRun): Promise<void> {
  const request = { ...destination, steps: result.value!.calls, figure: figureStyle() };
  const { signal } = run;
  const reply = await ask('api/apply', { method: 'POST', body: JSON.stringify(request), signal });
  const reader = reply.body!.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (unread + part.value).split('\n');
    unread = lines.pop()!;
    for (const line of lines) {
      const news = JSON.parse(line) as { share?: number; outcome?: FileOutcome; fault?: string };
      if (news.fault) throw new Error(news.fault);
      if (news.outcome) run.onOutcome(news.outcome);
      else run.onShare(news.share ?? 0);
    }
  }
}

async function inPage(pattern: string, { signal, onShare, onOutcome }: BatchRun): Promise<void> {
  const [inputs, steps] = [siblings(), result.value!.calls];
  const outputs = inputs.map(({ name }, index) => outputName(pattern, name, index + 1));
  const twice = outputs.find((output, index) => outputs.indexOf(output) !== index);
  if (twice) throw new Error(`Two profiles would be saved as ${twice}. Put {n} in the names.`);
  for (const [index, entry] of inputs.entries()) {
    const output = outputs[index]!;
    const run = { signal, onShare: (share: number) => onShare((index + share) / inputs.length) };
    try {
      const { files, warnings } = await encoded({ entry, reading: {}, steps }, output, run);
      files.forEach(download);
      onOutcome({ output, warnings });
    } catch (error) {
      signal.throwIfAborted();
      onOutcome({ output, warnings: [], error: { message: messageOf(error) } });
    }
  }
}
