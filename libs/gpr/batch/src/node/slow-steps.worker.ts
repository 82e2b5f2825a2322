import { GprError, type ProfileSource } from '@gpr/core';
import { applySteps, joinProfiles } from '@gpr/filters';
import { openProfile } from '@gpr/formats';
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import type { Batch, FromHelper, SourcePlan, ToHelper } from './on-threads';

const port = parentPort!;
const requests = on(port, 'message') as AsyncIterable<[ToHelper]>;
const spares: ArrayBuffer[] = [];
try {
  const source = await openPlan(workerData as SourcePlan);
  for await (const [message] of requests) {
    if (!('traces' in message)) {
      spares.push(message);
      continue;
    }
    const data = await read(source, message);
    port.postMessage({ data } satisfies FromHelper, [data.buffer]);
  }
} catch (error) {
  const code = error instanceof GprError ? error.code : undefined;
  port.postMessage({ message: (error as Error).message, code } satisfies FromHelper);
}

async function openPlan({ inputs, open, steps }: SourcePlan): Promise<ProfileSource> {
  const opened = await Promise.all(inputs.map((input) => openProfile(input, open)));
  return applySteps(opened.length > 1 ? joinProfiles(opened) : opened[0]!, steps);
}

async function read(source: ProfileSource, batch: Batch): Promise<Float32Array<ArrayBuffer>> {
  const { samples } = source.profile;
  const length = batch.traces * samples;
  const data = new Float32Array(spares.pop() ?? new ArrayBuffer(length * 4), 0, length);
  for await (const block of source.blocks(batch))
    data.set(block.data, (block.firstTrace - batch.firstTrace) * samples);
  return data;
}
