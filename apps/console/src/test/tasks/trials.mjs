import { defineTask } from '@tasks/registry';
import { setTimeout as sleep } from 'node:timers/promises';

const markup = '<img src=x onerror=alert(1)>';

export const shout = defineTask({
  name: 'shout',
  description: `Says ${markup}`,
  run: () => {
    console.log(`Printed ${markup}`);
    throw new Error(`Threw ${markup}`);
  },
});

export const linger = defineTask({
  name: 'linger',
  run: async (_, { progress }) => {
    progress(40, `Waits ${markup}`);
    await sleep(600_000);
  },
});

export const echo = defineTask({
  name: 'echo',
  inputs: {
    text: { type: 'STRING', required: true },
    big: { type: 'ULONG64' },
    share: { type: 'DOUBLE', min: 0, max: 1, step: 0.25, default: 0.5 },
    snow: { type: 'STRING', choiceList: ['dry', 'wet'], default: 'dry' },
  },
  outputs: { all: { type: 'JSON' } },
  run: (inputs) => ({ all: { ...inputs } }),
});
