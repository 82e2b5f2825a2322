import type { StepCall } from '@gpr/core';
import type { OpenOptions } from '@gpr/formats';
import { shownPath } from '@gpr/formats/browser';
import type { PngOptions } from '@gpr/render';

/** What is done to every input of a batch. */
export interface Processing {
  steps?: readonly StepCall[];
  /** Chooses steps to suit each profile. `steps` then follow those. */
  auto?: boolean;
  /** How inputs are opened. */
  open?: OpenOptions;
  /** For outputs that end in `.png`. */
  figure?: PngOptions;
  /** Allows an existing output to be replaced. An input never is. */
  overwrite?: boolean;
}

/** The making of one output. It is plain data, so it can be posted to a worker. */
export interface Job extends Processing {
  /** Several are joined end to end. */
  inputs: readonly string[];
  output: string;
  /** Files of layers, picked on the input, to draw over a figure. */
  picks: readonly string[];
  /** How many threads a slow step may use. Default: 1. */
  threads?: number;
}

export interface Failure {
  /** Names the file, the cause and the remedy. */
  message: string;
  code?: string;
}

/** What became of one output. */
export interface BatchOutcome {
  /** One, unless they were joined. */
  inputs: readonly string[];
  output: string;
  /** `planned` is success in a dry run. */
  status: 'done' | 'planned' | 'failed';
  /** With those that were chosen automatically. */
  steps: readonly StepCall[];
  /** The size of the result, unless it failed. */
  traces?: number;
  samples?: number;
  warnings: readonly string[];
  error?: Failure;
  seconds: number;
}

export function isFigure(output: string): boolean {
  return /\.png$/i.test(output);
}

/** A job's inputs as they may be shown and logged: a URL loses its login and query. */
export function shownInputs({ inputs }: Job): string[] {
  return inputs.map((input) => shownPath(input));
}

/** The outcome of a job that threw. Its message names a file, whatever the error did. */
export function failedOutcome(job: Job, error: unknown): BatchOutcome {
  const { output, steps = [] } = job;
  const inputs = shownInputs(job);
  const { message = String(error), code } = Object(error) as Partial<Failure>;
  const namesFile = [...inputs, output].some((path) => message.includes(path));
  return {
    ...{ inputs, output, status: 'failed', steps, warnings: [], seconds: 0 },
    error: { message: namesFile ? message : `${inputs.join(' + ')}: ${message}`, code },
  };
}
