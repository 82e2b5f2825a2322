import { setFlagsFromString } from 'node:v8';

/** Each of V8's flags as a short run wants it, and as Node 20 has it. */
const FLAGS = [
  // Otherwise a core is spent on optimising code that is about to end.
  ['--interrupt-budget=2000000', '--interrupt-budget=67584'],
  // Every kernel that runs at all is hot, so it is compiled once, and well.
  ['--no-liftoff', '--liftoff --wasm-tier-up --wasm-dynamic-tiering'],
  // Little is allocated, and touching new memory costs more than collecting the old.
  ['--semi-space-growth-factor=1', '--semi-space-growth-factor=2'],
] as const;

/** Saves a tenth of the time of a job that is over in a few tenths of a second. */
export function tuneForShortRun(): void {
  // Other versions have other flags.
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString(FLAGS.map(([short]) => short).join(' '));
  // Threads mean a longer run, and they start from Node's own code cache only under its flags.
  process.once('worker', () => setFlagsFromString(FLAGS.map(([, usual]) => usual).join(' ')));
}
