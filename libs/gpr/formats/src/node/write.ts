import { sourceOf, type ProfileSource, type Radargram, type RunOptions } from '@gpr/core';
import { existsSync, rmSync } from 'node:fs';
import { outputFiles, requireWriter, writeOutput } from '../writing/output';
import { checkOutputs, checkReplaceable, type OverwriteOptions } from './check-outputs';
import { Draft } from './draft';

export interface WriteOptions extends OverwriteOptions, RunOptions {}

export interface WriteResult {
  /** The paths of the data file, and then of its header and sidecars. */
  files: readonly string[];
  /** What the format could not hold, and how amplitudes were scaled. */
  warnings: readonly string[];
}

/**
 * Streams a source to a file in the format that the extension chooses, with its header and its
 * `.gpr.json` sidecar. They appear whole or not at all. The source is left open.
 *
 * @example
 * await writeProfile('line7.sgy', await openProfile('line7.rd3'), { overwrite: true });
 */
export async function writeProfile(
  path: string,
  source: ProfileSource,
  options: WriteOptions = {},
): Promise<WriteResult> {
  requireWriter(path);
  checkOutputs([path], {
    ...options,
    inputs: [...(options.inputs ?? []), ...(source.files ?? [])],
  });
  let warnings: readonly string[] = [];
  const files = await writeTogether(outputFiles(path), options, async (draft) => {
    const output = await writeOutput(path, source, draft(path), options);
    for (const [file, text] of output.texts) await draft(file).write(Buffer.from(text), 0);
    warnings = output.warnings;
  });
  return { files, warnings };
}

/**
 * Writes a radargram that is in memory; see {@link writeProfile}.
 *
 * @example
 * await writeRadargram('line7.bin', { data, samples, traces, sampleIntervalNs: 0.1 });
 */
export async function writeRadargram(
  path: string,
  radargram: Radargram,
  options: WriteOptions = {},
): Promise<WriteResult> {
  return writeProfile(path, sourceOf(radargram), options);
}

type Piece = string | Uint8Array;

/** Writes any file so that it appears whole or not at all. Text is UTF-8, and may come in pieces. */
export async function writeWhole(
  path: string,
  content: Piece | Iterable<Piece> | AsyncIterable<Piece>,
  options: OverwriteOptions & Pick<RunOptions, 'signal'> = {},
): Promise<void> {
  checkOutputs([path], options);
  const pieces = typeof content === 'string' || ArrayBuffer.isView(content) ? [content] : content;
  await writeTogether([path], options, async (draft) => {
    const sink = draft(path);
    let offset = 0;
    for await (const piece of pieces) {
      options.signal?.throwIfAborted();
      const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
      await sink.write(bytes, offset);
      offset += bytes.length;
    }
  });
}

/**
 * Lets `fill` write drafts of some of `paths`, and publishes them once all are whole. Those it does
 * not write are removed, so that an older output's GPS file cannot pass for the new one's.
 */
async function writeTogether(
  paths: readonly string[],
  { overwrite = false, signal }: WriteOptions,
  fill: (draft: (path: string) => Draft) => Promise<void>,
): Promise<string[]> {
  const drafts: Draft[] = [];
  try {
    signal?.throwIfAborted();
    await fill((path) => drafts[drafts.push(new Draft(path)) - 1]!);
    for (const draft of drafts) await draft.close();
    signal?.throwIfAborted();
    for (const path of paths) checkReplaceable(path, overwrite);
    publish(drafts);
    const written = drafts.map(({ path }) => path);
    for (const path of paths) if (!written.includes(path)) rmSync(path, { force: true });
    return written;
  } finally {
    for (const draft of drafts) await draft.discard();
  }
}

/** The data goes last, so it is never there without its header. No signal can come in between. */
function publish(drafts: readonly Draft[]): void {
  const fresh = drafts.filter(({ path }) => !existsSync(path));
  try {
    for (const draft of drafts.toReversed()) draft.publish();
  } catch (error) {
    for (const { path } of fresh) rmSync(path, { force: true });
    throw error;
  }
}
