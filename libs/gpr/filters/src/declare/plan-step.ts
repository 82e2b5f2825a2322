import { GprError, type Profile, type StepCall } from '@gpr/core';
import { MemoryLimitError, type Workspace } from '@gpr/kernels';
import { checkValues } from '@tasks/validate';
import type { Reader, Stream } from '../pipeline/stream';
import type { DefinedStep, Plan, PlanContext, StepValues } from './define-step';
import { refusal } from './limits';

/** A step with legal values. */
export interface CheckedStep {
  step: DefinedStep;
  /** As the history records it: every value, defaults too, by its name in snake case. */
  call: Required<StepCall>;
  /** The same values in camel case. */
  values: StepValues;
}

export function checkStep(step: DefinedStep, given: Readonly<StepValues> = {}): CheckedStep {
  const parameters = checkValues(step.name, step.parameters, given);
  const values = Object.entries(parameters).map(([name, value]) => {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw refusal(`${step.name}: ${name} is ${value}, but must be a finite number.`);
    }
    return [name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()), value] as const;
  });
  return { step, call: { step: step.name, parameters }, values: Object.fromEntries(values) };
}

/** Adds a step to a stream and to its history. Its errors and warnings get the step's name. */
export function planStep(
  { step, call, values }: CheckedStep,
  input: Stream,
  context?: PlanContext<unknown>,
): Plan {
  const warn = (warning: string): void => context?.warn(`${step.name}: ${warning}`);
  try {
    if (input.profile.elevationAxis && !step.worksOnElevations) {
      throw refusal(
        'It works on times, but the rows are now elevations. Put it before topography.',
      );
    }
    const planned = step.plan(values, input, { ...context, warn });
    const { stream, movePoint }: Plan =
      'stream' in planned ? planned : { stream: planned, movePoint: (point) => point };
    const history = [...(input.profile.history ?? []), call];
    const profile = withoutUnset({ ...stream.profile, history });
    const open = (workspace: Workspace): Reader => openWithinLimit(step, stream, workspace);
    return { stream: { ...stream, profile, open }, movePoint };
  } catch (error) {
    if (!(error instanceof GprError)) throw error;
    throw new GprError(error.code, `${step.name}: ${error.message}`);
  }
}

function openWithinLimit(step: DefinedStep, stream: Stream, workspace: Workspace): Reader {
  try {
    return stream.open(workspace);
  } catch (error) {
    if (!(error instanceof MemoryLimitError)) throw error;
    throw new GprError(
      'over-limit',
      `${step.name}: ${error.message} Keep fewer samples with subset, or fewer traces with stack.`,
    );
  }
}

export function withoutUnset(profile: Profile): Profile {
  const entries = Object.entries(profile).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as unknown as Profile;
}
