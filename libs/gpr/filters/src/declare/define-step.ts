import type { Progress, Radargram } from '@gpr/core';
import { Workspace } from '@gpr/kernels';
import type { Parameter } from '@tasks/validate';
import { radargramOfStream, streamOfRadargram } from '../pipeline/in-memory';
import type { Stream, Work } from '../pipeline/stream';
import { runNow } from '../pipeline/work';
import { checkStep, planStep } from './plan-step';
import type { OptionsOf, Settings, ValuesOf } from './settings';

/** How a step describes itself. Its help, form, task and reference page all come from this. */
export interface Step {
  /** In snake case. */
  readonly name: string;
  readonly summary: string;
  readonly parameters: readonly Parameter[];
}

/** Filters a radargram in memory. It returns a new one, and leaves its input alone. */
export type StepFunction<Options> = (
  radargram: Radargram,
  ...options: object extends Options
    ? [options?: Options & Listeners]
    : [options: Options & Listeners]
) => Radargram;

interface Listeners {
  /** Hears what the step thinks suspect, such as migration before time zero is set. */
  onWarning?: (warning: string) => void;
}

/** A place in a profile. Both numbers count from 0, and may have fractions. */
export interface ProfilePoint {
  trace: number;
  sample: number;
}

/** What a step will make. */
export interface Plan {
  stream: Stream;
  /** Where a point of the input ends up, if anywhere. */
  movePoint: (point: ProfilePoint) => ProfilePoint | undefined;
}

export interface PlanContext<Measured> {
  warn: (warning: string) => void;
  /** Hears of a pass over the whole input that comes before the first result. */
  onProgress?: (progress: Progress) => void;
  /** What `measure` found. Absent in the trial plan that checks a recipe before any work. */
  measured?: Measured;
}

interface Behaviour<Values, Measured> {
  /** Set where the step makes sense on rows of elevation, with their gaps. */
  worksOnElevations?: true;
  /** A first pass over the data, for a step whose result's size depends on them. */
  measure?: (
    values: Values,
    input: Stream,
    workspace: Workspace,
    onProgress?: (progress: Progress) => void,
  ) => Work<Measured>;
  /**
   * Refuses what cannot be done, and describes the result. It reads no trace. A step that
   * leaves every sample in its place returns just the stream.
   */
  plan: (values: Values, input: Stream, context: PlanContext<Measured>) => Stream | Plan;
}

export type StepValues = Record<string, unknown>;
export type DefinedStep = Step & Behaviour<StepValues, unknown>;

interface Declaration<S extends Settings, Measured> extends Behaviour<ValuesOf<S>, Measured> {
  name: string;
  summary: string;
  /** By their names in camel case. */
  parameters: S;
}

const definitions = new WeakMap<object, DefinedStep>();

/** Declares a step, and returns its in-memory function. */
export function defineStep<S extends Settings, Measured = undefined>(
  declaration: Declaration<S, Measured>,
): StepFunction<OptionsOf<S>> {
  const parameters = Object.entries(declaration.parameters).map(([name, { parameter }]) => ({
    name: name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    ...parameter,
  }));
  // The values are checked against these very parameters before the step sees them.
  const step = { ...declaration, parameters } as DefinedStep;
  const filter = (radargram: Radargram, options: Listeners = {}): Radargram =>
    runInMemory(step, radargram, options);
  definitions.set(filter, step);
  return filter;
}

/** The declaration behind a function that {@link defineStep} returned. */
export function definitionOf(filter: object): DefinedStep {
  return definitions.get(filter)!;
}

function runInMemory(
  step: DefinedStep,
  radargram: Radargram,
  { onWarning, ...given }: Listeners,
): Radargram {
  const input = streamOfRadargram(radargram);
  const checked = checkStep(step, given);
  const warn = (warning: string): void => onWarning?.(warning);
  let measured: unknown;
  if (step.measure) {
    planStep(checked, input);
    measured = runNow(step.measure(checked.values, input, new Workspace()));
  }
  return radargramOfStream(planStep(checked, input, { warn, measured }).stream);
}
