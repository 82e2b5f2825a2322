import type { TaskRegistry } from '@tasks/registry';

/** One input of a workflow. */
export interface WorkflowInput {
  name: string;
  type: string;
  display_name?: string;
  description?: string;
  default?: unknown;
}

/** A step of a workflow. Which keys apply depends on its `type`; others are kept, and ignored. */
export interface WorkflowNode {
  id: string;
  type: string;
  display_name?: string;
  comment?: string;
  revision?: string;
  /** Its place on the canvas. Only a node that was read from a `.model` file needs one. */
  location?: readonly number[];
  /** For `inputparameters`. */
  parameters?: readonly WorkflowInput[];
  /** For `task`; for `anonymoustask`, a whole task definition. */
  task_name?: string | Readonly<Record<string, unknown>>;
  static_input?: Readonly<Record<string, unknown>>;
  /** For `arrayvalues`. */
  value?: readonly unknown[];
  data_type?: string;
  /** For `aggregator`: whether an array adds its elements one by one. Default: 1. */
  extract?: number | boolean;
  /** For `arrayextractor`, from 0. */
  indices?: readonly number[];
  /** For `rasterfile`, `roifile`, `spectrallibraryfile` and `stringfile`. */
  uris?: readonly string[] | null;
  [key: string]: unknown;
}

/** Lists of one length pair by position; several sources may share one target. */
export interface WorkflowEdge {
  from: string;
  from_parameters: readonly string[];
  to: string;
  to_parameters: readonly string[];
  [key: string]: unknown;
}

export interface Workflow {
  nodes: readonly WorkflowNode[];
  edges: readonly WorkflowEdge[];
  [key: string]: unknown;
}

/** Where tasks are looked up: all that checking and converting need of a registry. */
export type TaskCatalog = Pick<TaskRegistry, 'get'>;
