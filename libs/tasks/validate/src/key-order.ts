/** JavaScript lists keys such as "10" first, by value. These records were given in another order. */
const keyOrders = new WeakMap<object, readonly string[]>();

/** Notes the order in which a record's keys were given, if it is not JavaScript's. */
export function noteKeyOrder(record: object, keys: readonly string[]): void {
  if (Object.keys(record).some((key, i) => key !== keys[i])) keyOrders.set(record, keys);
}

/** A record's keys as they were given, and then any that have been added since. */
export function keysOf(record: object): string[] {
  const given = keyOrders.get(record)?.filter((key) => Object.hasOwn(record, key));
  return given ? [...new Set([...given, ...Object.keys(record)])] : Object.keys(record);
}

/** A plain record whose order {@link keysOf} knows. */
export function recordOf<Value>(
  entries: readonly (readonly [string, Value])[],
): Record<string, Value> {
  const record = Object.fromEntries(entries);
  noteKeyOrder(
    record,
    entries.map(([key]) => key),
  );
  return record;
}

/** A record that shows its order to `Object.keys` too, and so to a task's routine. */
export function orderedRecord(
  entries: readonly (readonly [string, unknown])[],
): Record<string, unknown> {
  const record = recordOf(entries);
  return keyOrders.has(record) ? new Proxy<typeof record>(record, { ownKeys: keysOf }) : record;
}
