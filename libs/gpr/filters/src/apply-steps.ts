import type { ProfileSource, RunOptions, StepCall } from '@gpr/core';
import type { Plan, ProfilePoint } from './declare/define-step';
import { checkStep, planStep } from './declare/plan-step';
import { runReading, sourceOfStream, streamOfSource } from './pipeline/streamed';
import { findDefinition } from './step-list';

/** What steps make of a source. */
export interface ProcessedSource extends ProfileSource {
  /**
   * Where a point of the input lies in the result, which may be outside it. Migration moves no
   * point. Undefined for one that `moveout` finds earlier than any echo could be.
   */
  movePoint: (point: ProfilePoint) => ProfilePoint | undefined;
}

/**
 * The streaming form of the steps: a source whose traces are computed as they are read, in bounded
 * memory. Every step is checked before any trace is read. Closing the result closes `source`.
 *
 * `onProgress` follows each pass that a step makes over its whole input: the picking of time zero,
 * which happens here, and the total mean, which waits for the first read.
 *
 * @example
 * const filtered = await applySteps(await openProfile('line7.rd3'), [
 *   { step: 'subtract_mean_trace', parameters: { window_length: 60 } },
 *   { step: 'dc_removal' },
 * ]);
 * await writeProfile('line7.npy', filtered);
 */
export async function applySteps(
  source: ProfileSource,
  calls: readonly StepCall[],
  { signal, onProgress }: RunOptions = {},
): Promise<ProcessedSource> {
  const recipe = calls.map((call) => checkStep(findDefinition(call.step), call.parameters));
  let stream = streamOfSource(source);
  // A trial plan first, so that a fault in the last step does not wait for the first to measure.
  if (recipe.some(({ step }) => step.measure)) {
    recipe.reduce((input, checked) => planStep(checked, input).stream, stream);
  }

  const warnings = [...source.warnings];
  const warn = (warning: string): void => void warnings.push(warning);
  const plans: Plan[] = [];
  for (const checked of recipe) {
    const { step, values } = checked;
    const { measure } = step;
    const measured =
      measure &&
      (await runReading((workspace) => measure(values, stream, workspace, onProgress), signal));
    plans.push(planStep(checked, stream, { warn, onProgress, measured }));
    ({ stream } = plans.at(-1)!);
  }
  const { files } = source;
  return Object.assign(sourceOfStream(stream, { warnings, files, close: () => source.close() }), {
    movePoint: (point: ProfilePoint) =>
      plans.reduce<ProfilePoint | undefined>((at, { movePoint }) => at && movePoint(at), point),
  });
}
