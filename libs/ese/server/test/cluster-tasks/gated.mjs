import { defineTask } from '@tasks/registry';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Notes its node's process, waits for the file `gate`, and writes twice `n` to a file. */
const doubling = {
  inputs: { n: { type: 'LONG', default: 0 }, gate: { type: 'STRING' } },
  outputs: { twice: { type: 'LONG' }, file: { type: 'ENVIURI' } },
  async run({ n, gate }, { progress, server }) {
    if (n < 0) throw new Error('No negatives.');
    const file = server.FilePath(`${n}.txt`);
    // As the radar tasks do, it refuses to replace a file.
    writeFileSync(file, String(2 * n), { flag: 'wx' });
    console.log(`Doubling ${n}.`);
    progress(40, 'At the gate');
    if (gate) appendFileSync(`${gate}.runs`, `${process.ppid}\n`);
    while (gate && !existsSync(gate)) await sleep(5);
    return { twice: 2 * n, file };
  },
};

export const once = defineTask({ name: 'gated_once', ...doubling });
export const again = defineTask({ name: 'gated_again', ...doubling, repeatable: true });

export const sum = defineTask({
  name: 'sum_files',
  inputs: { files: { type: 'ENVIURIARRAY', dimensions: ['*'] } },
  outputs: { total: { type: 'LONG' } },
  run: ({ files }) => ({
    total: files.reduce((sum, file) => sum + +readFileSync(file, 'utf8'), 0),
  }),
});

export const read = defineTask({
  name: 'read_url',
  inputs: { place: { type: 'JSON' } },
  outputs: { text: { type: 'STRING' } },
  run: ({ place }, { server }) => ({ text: readFileSync(server.URLToFile(place), 'utf8') }),
});
