export const modelSchema = 'envimodel_1.0';

export interface ModelNode {
  name: string;
  type: string;
  display_name: string;
  /** x and y on the canvas. */
  location: readonly number[];
  [key: string]: unknown;
}

export interface ModelEdge {
  from_node: string;
  from_parameters: readonly string[];
  to_node: string;
  to_parameters: readonly string[];
  [key: string]: unknown;
}

/** The JSON of a `.model` file, as ENVI Modeler saves it. */
export interface Model {
  schema: string;
  nodes: ModelNode[];
  edges: ModelEdge[];
}

/** The task that ENVI runs for an `arrayextractor`. */
export const extractorTask = 'ExtractElementFromArray';

/** The members that have a value. */
export function defined<Value extends object>(members: Value): Value {
  const entries = Object.entries(members).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries) as Value;
}
