import type { BatchOptions, BatchProgress, BatchOutcome } from '@gpr/batch';
import type { StepCall } from '@gpr/core';
import { describeStep } from '@gpr/filters';
import { countOf } from '@gpr/formats';
import { basename } from 'node:path';
import { exitStatus } from '../failure';
import { percent, ProgressLine } from '../progress-line';

type Listeners = Pick<BatchOptions, 'onProgress' | 'onOutcome'>;

interface ReportOptions {
  json?: boolean;
  /** For steps that the user did not choose. */
  showSteps?: boolean;
}

/** Tells the user how a batch is going and how it went, and sets the exit status. */
export class BatchReport {
  readonly #progress = new ProgressLine();
  readonly #options: ReportOptions;

  constructor(options: ReportOptions) {
    this.#options = options;
  }

  async follow(run: (listeners: Listeners) => Promise<BatchOutcome[]>): Promise<void> {
    const outcomes = await run({
      onProgress: (progress) => this.#progress.show(progress.share, progressDetail(progress)),
      onOutcome: (outcome) => this.#print(outcome),
    }).finally(() => this.#progress.clear());
    const failed = outcomes.filter(({ error }) => error);
    if (failed.length === 0) return;
    if (outcomes.length > 1) {
      const names = failed.flatMap(({ inputs }) => inputs).join(', ');
      console.error(`error: ${failed.length} of ${outcomes.length} files failed: ${names}`);
    }
    const wrongUsage = outcomes.length === 1 && failed[0]!.error?.code === 'bad-parameter';
    process.exitCode = wrongUsage ? exitStatus.wrongUsage : exitStatus.failed;
  }

  #print(outcome: BatchOutcome): void {
    const { status, inputs, output, steps, traces = 0, samples = 0, warnings, error } = outcome;
    const source = inputs.join(' + ');
    this.#progress.clear();
    for (const warning of warnings) console.error(`warning: ${source}: ${warning}`);
    if (error) console.error(`error: ${error.message}`);
    if (this.#options.json) console.log(JSON.stringify(outcome));
    if (error || this.#options.json) return;
    const size = `${countOf(traces, 'trace')} × ${countOf(samples, 'sample')}`;
    const verb = status === 'planned' ? 'Would write' : 'Wrote';
    console.log(`${verb} ${output} from ${source}: ${size}`);
    if (steps.length > 0 && (this.#options.showSteps || status === 'planned')) {
      console.log(`  ${stepFlags(steps)}`);
    }
  }
}

/** Steps as they would be typed in a shell. */
export function stepFlags(steps: readonly StepCall[]): string {
  const quoted = (text: string): string =>
    /^[\w:=,.%+/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  return steps.map((call) => `-s ${quoted(describeStep(call))}`).join(' ');
}

function progressDetail({ files, filesDone, running }: BatchProgress): string {
  if (files === 1) return running.map(({ input }) => basename(input)).join();
  const inHand = running.map(({ input, share }) => `${basename(input)} ${percent(share)}`);
  return [`${filesDone} of ${files} done`, ...inHand].join(' · ');
}
