import type { TaskDefinition, TaskOptions, TaskRegistry, Values } from '@tasks/registry';
import { stringifyJson } from '@tasks/validate';
import { exitStatus } from './failure';
import { dyingOnInterrupt } from './interrupts';
import { ProgressLine } from './progress-line';
import { printWarnings } from './reports/warnings';

const LINGER_MS = 200;

/**
 * Runs a task as the process's last act, and prints the text that it gives. A task is anybody's
 * code, so what it prints goes to standard error, and it cannot pass off leaving early as success.
 */
export async function hostTask(
  prepare: () => Promise<TaskDefinition>,
  run: (task: TaskDefinition, options: TaskOptions) => Promise<string>,
  interrupted: AbortSignal,
): Promise<void> {
  const progress = new ProgressLine();
  const print = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  let name = 'The task';
  const leftEarly = (): void => {
    if (interrupted.aborted) return;
    console.error(`error: ${name} ended without finishing.`);
    process.exitCode = exitStatus.failed;
  };
  const crashed = (error: unknown): void => {
    console.error(`error: ${name}: ${error instanceof Error ? error.message : String(error)}`);
    process.off('exit', leftEarly).exit(exitStatus.failed);
  };
  process.once('exit', leftEarly).once('uncaughtException', crashed);
  try {
    const task = await prepare();
    name = task.name;
    const text = await run(task, {
      signal: interrupted,
      aroundUnabortable: dyingOnInterrupt,
      onProgress: (percent, message) => progress.show(shareOf(percent), message),
      onWarning(message) {
        progress.clear();
        console.error(`warning: ${message}`);
      },
    });
    progress.clear();
    await new Promise((flushed) => print(`${text}\n`, flushed));
  } finally {
    progress.clear();
    process.off('exit', leftEarly);
    // A timer or socket that the task left open must not keep the caller waiting.
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}

/** Dehydrated outputs as the command prints them: one JSON object, with keys in lower case. */
export function outputsText(outputs: Values): string {
  const entries = Object.entries(outputs).map(([key, value]) => [key.toLowerCase(), value]);
  return stringifyJson(Object.fromEntries(entries));
}

/** Somebody who has written a task of one of these names would expect it to run. */
export function warnOfHiddenTasks(registry: TaskRegistry, names: Iterable<string>): void {
  for (const name of new Set(names)) {
    const remedy = `the built-in task ${name} hides it. Rename it, or give its path.`;
    printWarnings(registry.hiddenFiles(name).map((file) => `${file}: ${remedy}`));
  }
}

function shareOf(percent: number): number {
  return Math.min(1, Math.max(0, percent / 100 || 0));
}
