import type { TaskContext } from './context';

/** Pieces of a task's work that do not depend on each other, such as the files of a batch. */
export interface Parts {
  /** The name of the registry's {@link PartKind} that runs one somewhere else. */
  kind: string;
  /** Whether a part may run once more after the machine that had it went down. */
  repeatable: boolean;
  /** What all parts need, ready for `stringifyJson`. */
  common: unknown;
  /** What each part needs besides. */
  each: readonly unknown[];
  /** Does a part in this process. */
  runHere: (index: number) => Promise<void>;
  /** Takes the result of a part that was done somewhere else. */
  accept: (index: number, result: unknown) => void | Promise<void>;
}

/** Has every part done, here or elsewhere, in any order. It rejects at the first failure. */
export type Spread = (parts: Parts) => Promise<void>;

export interface PartKind {
  /** Resolves to a result that is ready for `stringifyJson`. */
  run: (common: never, own: never, context: TaskContext) => Promise<unknown>;
  /** In the task of this kind's name, an input whose files only its parts open. */
  filesOfParts?: string;
}
