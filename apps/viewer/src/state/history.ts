/** A value with its earlier and undone versions. */
export interface History<Value> {
  past: readonly Value[];
  present: Value;
  future: readonly Value[];
  /** What the last change was a part of, such as one drag or the typing in one box. */
  gesture?: string;
}

const MOST_KEPT = 200;

export function startHistory<Value>(present: Value): History<Value> {
  return { past: [], present, future: [] };
}

/** Records a change. Changes in a row that name the same gesture are undone as one. */
export function record<Value>(
  history: History<Value>,
  present: Value,
  gesture?: string,
): History<Value> {
  const continued = gesture !== undefined && gesture === history.gesture;
  const past = continued ? history.past : [...history.past, history.present].slice(-MOST_KEPT);
  return { past, present, future: [], gesture };
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0]!, future: future.slice(1) };
}
