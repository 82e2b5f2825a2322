import type { ProfileSource, StepCall } from '@gpr/core';
import { applySteps } from '@gpr/filters';
import { remember } from './remember';

/** A profile after some steps, ready to be read anywhere. */
export interface Stage {
  source: ProfileSource;
  /** Reading one trace costs as much as reading thousands, so a sparse draft saves nothing. */
  costly: boolean;
  /** Whether reading may have to wait for the file. */
  mayWait: () => boolean;
  /** A cheap stage of the same shape, for an overview of a profile too long to migrate whole. */
  sketch?: Stage;
}

/** The stage that the steps lead to. If one of them is refused, those before it still apply. */
export interface Outcome {
  stage: Stage;
  fault?: { index: number; message: string };
}

const COSTLY_STEPS = ['stolt', 'kirchhoff'];
const FILE_MEMORY = { chunkValues: 1 << 14, mostValues: 1 << 26 };
const MIGRATION_MEMORY = { chunkValues: 1 << 21, mostValues: 1 << 26 };

/**
 * The steps over one file. Each is a stage of its own, so that tuning one keeps what the steps
 * before it have worked out, such as a mean trace or a migration.
 */
export class Pipeline {
  readonly opened: Stage;
  #stages: readonly (Stage & { call: string })[] = [];

  constructor(file: ProfileSource) {
    const source = remember(file, FILE_MEMORY);
    this.opened = { source, costly: false, mayWait: () => !source.isWhole() };
  }

  async apply(calls: readonly StepCall[], signal?: AbortSignal): Promise<Outcome> {
    let stage = this.opened;
    for (const [index, call] of calls.entries()) {
      try {
        stage = await this.#stageAt(index, stage, call, signal);
      } catch (error) {
        signal?.throwIfAborted();
        return { stage, fault: { index, message: (error as Error).message } };
      }
    }
    return { stage };
  }

  async #stageAt(
    index: number,
    input: Stage,
    call: StepCall,
    signal?: AbortSignal,
  ): Promise<Stage> {
    const known = this.#stages[index];
    if (known?.call === JSON.stringify(call)) return known;
    const source = await applySteps(input.source, [call], { signal });
    signal?.throwIfAborted();
    const migrates = COSTLY_STEPS.includes(call.step);
    const stage = {
      call: JSON.stringify(call),
      source: migrates ? remember(source, MIGRATION_MEMORY) : source,
      costly: migrates || input.costly,
      mayWait: input.mayWait,
      sketch: sketchOf(source, migrates ? (input.sketch ?? input) : input.sketch),
    };
    this.#stages = [...this.#stages.slice(0, index), stage];
    return stage;
  }
}

function sketchOf({ profile }: ProfileSource, unmigrated: Stage | undefined): Stage | undefined {
  const { traces, samples } = unmigrated?.source.profile ?? {};
  const long = profile.traces * profile.samples > MIGRATION_MEMORY.chunkValues;
  return long && traces === profile.traces && samples === profile.samples ? unmigrated : undefined;
}
