import { scratchFolder } from '@tools/testing';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { watchProfiles } from './index';

const HEADER = 'SAMPLES:4\r\nFREQUENCY:1000\r\nTIMEWINDOW:4\r\nLAST TRACE:2\r\n';
const TRACE = new Uint8Array(8);

/** The first profile to be yielded. `moves` are made at the start, and then each time it waits. */
async function firstArrival(folder, moves, options) {
  const reasons = [];
  const arrivals = watchProfiles(folder, {
    signal: new AbortController().signal,
    intervalS: 0.002,
    onReady: () => moves.shift()?.(),
    onWaiting(reason) {
      reasons.push(reason);
      moves.shift()?.();
    },
    ...options,
  });
  const { value } = await arrivals.next();
  await arrivals.return();
  return { path: value, reasons };
}

function folderWithOldProfile() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'early.rd3'), new Uint8Array(16));
  writeFileSync(join(folder, 'early.rad'), HEADER);
  return folder;
}

it('waits for the header, and then for the rest of the data', async () => {
  const folder = folderWithOldProfile();
  const data = join(folder, 'line.rd3');
  expect(
    await firstArrival(folder, [
      () => writeFileSync(data, TRACE),
      () => writeFileSync(join(folder, 'line.rad'), HEADER),
      () => appendFileSync(data, TRACE),
    ]),
  ).toEqual({
    path: data,
    reasons: [expect.stringContaining('.rad'), expect.stringContaining('1 whole trace')],
  });
});

it('takes a recording that stays cut off, in the end', async () => {
  const folder = scratchFolder();
  const arrive = () => {
    writeFileSync(join(folder, 'line.rd3'), TRACE);
    writeFileSync(join(folder, 'line.rad'), HEADER);
  };
  const { path, reasons } = await firstArrival(folder, [arrive]);
  expect([path, reasons.length]).toEqual([join(folder, 'line.rd3'), 1]);
});

it('takes what was there only when asked to', async () => {
  const folder = folderWithOldProfile();
  expect((await firstArrival(folder, [], { existing: true })).path).toBe(join(folder, 'early.rd3'));
});
